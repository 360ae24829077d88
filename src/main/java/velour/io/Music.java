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
            // It is neither, and its name says which complaint will help.
            throw FileNames.extension(file).equals("1bit") ? OneBitFile.notOne(file) : e;
        }
    }
}
