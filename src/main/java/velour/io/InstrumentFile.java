package velour.io;

import java.nio.file.Path;
import java.util.List;
import velour.io.disk.AtomicFiles;
import velour.io.disk.InputFiles;
import velour.io.songjson.InstrumentListJson;
import velour.song.Instrument;

/** Reads and writes {@code .velins} files: instruments as a song file holds them, without the song. */
public final class InstrumentFile {
    /** The extension, without its dot. */
    public static final String EXTENSION = "velins";

    private InstrumentFile() {}

    /** Reads the instruments of an instrument file, or of a song. */
    public static List<Instrument> read(Path file) throws FileProblem {
        return parse(InputFiles.read(file), file.toString());
    }

    /** Reads instruments from a file's bytes; {@code name} stands for the file in errors. */
    public static List<Instrument> parse(byte[] bytes, String name) throws FileProblem {
        return InstrumentListJson.parse(bytes, name);
    }

    /** Saves instruments. If that fails, the old file is still whole. */
    public static void write(List<Instrument> instruments, Path file) throws FileProblem {
        byte[] bytes = InstrumentListJson.write(instruments);
        AtomicFiles.write(file, out -> out.write(bytes));
    }
}
