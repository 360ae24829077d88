package velour.machine;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import velour.signal.BitStream;
import velour.song.Song;

/**
 * An export that asks a machine for a program.
 *
 * @param extension the kind of file, in lower case and without its dot
 * @param song the music; empty if it is a finished stream, which only {@code desktopBits} gives
 * @param channelMask the channels to play: channel {@code n}, from 0, is bit {@code n}
 * @param loops the passes of the loop to add
 * @param bitRate the bits a second, if the user has asked for a rate
 * @param desktopBits gives the music at a bit rate as the desktop plays it, with those channels and loops
 */
public record ProgramRequest(
        String extension,
        Optional<Song> song,
        int channelMask,
        int loops,
        OptionalInt bitRate,
        IntFunction<BitStream> desktopBits) {}
