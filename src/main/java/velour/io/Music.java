package velour.io;

import java.nio.file.Path;
import velour.signal.BitStream;
import velour.song.Song;

/** What can be played or exported: a song, or a finished stream of bits. */
public sealed interface Music {
    /** A song. */
    record OfSong(Song song) implements Music {}

    /** A stream, such as a {@code .1bit} file holds. */
    record OfStream(BitStream stream) implements Music {}

    /** Reads a song or a {@code .1bit} file, known by its content. */
    static Music read(Path file) throws FileProblem {
        return OneBitFile.isOne(file) ? new OfStream(OneBitFile.read(file)) : new OfSong(SongFile.read(file));
    }
}
