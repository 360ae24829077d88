package velour.io;

import java.nio.file.Path;
import velour.io.disk.AtomicFiles;
import velour.io.disk.InputFiles;
import velour.io.songjson.SongReader;
import velour.io.songjson.SongWriter;
import velour.song.Song;

/** Reads and writes {@code .velour} files. The same song always saves to the same bytes. */
public final class SongFile {
    /** The extension, without its dot. */
    public static final String EXTENSION = "velour";

    private SongFile() {}

    /** Reads a song. */
    public static Song read(Path file) throws FileProblem {
        return parse(InputFiles.read(file), file.toString());
    }

    /** Reads a song from a file's bytes; {@code name} stands for the file in errors. */
    public static Song parse(byte[] bytes, String name) throws FileProblem {
        return SongReader.parse(bytes, name);
    }

    /** Saves a song. If that fails, the old file is still whole. */
    public static void write(Song song, Path file) throws FileProblem {
        byte[] bytes = toBytes(song);
        if (bytes.length > InputFiles.MAX_BYTES) {
            throw new FileProblem(file, "the song would be over 64 MB and could not be opened again; remove samples");
        }
        AtomicFiles.write(file, out -> out.write(bytes));
    }

    /** Returns the bytes that {@link #write} saves. */
    public static byte[] toBytes(Song song) {
        return SongWriter.write(song);
    }
}
