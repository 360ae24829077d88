package velour.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import velour.io.disk.FileNames;
import velour.io.disk.InputFiles;
import velour.io.sound.SoundHeader;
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
        if (OneBitFile.isOne(file)) {
            return new OfStream(OneBitFile.read(file));
        }
        byte[] bytes = InputFiles.read(file);
        if (OneBitFile.startsLikeOne(bytes)) {
            throw new FileProblem(file, "a .1bit stream is read twice, so it cannot come from a pipe; save it first");
        }
        try {
            return new OfSong(SongFile.parse(bytes, file.toString()));
        } catch (FileProblem e) {
            // It is neither, and its first bytes or its name say which complaint will help.
            Optional<ImportFormat> foreign = ImportFormat.of(bytes);
            if (foreign.isPresent()) {
                throw new FileProblem(
                        file, "this is " + foreign.get().title() + "; make a song of it first, with 'velour import'");
            }
            if (SoundHeader.isSound(Arrays.copyOf(bytes, SoundHeader.MAGIC_BYTES))) {
                throw new FileProblem(
                        file,
                        "this is a sound file, not a song or a .1bit stream; 'velour analyze' reads one, though not from a pipe");
            }
            throw FileNames.extension(file).equals("1bit") ? OneBitFile.notOne(file) : e;
        }
    }
}
