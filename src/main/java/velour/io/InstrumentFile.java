package velour.io;

import java.nio.file.Path;
import java.util.List;
import velour.song.Instrument;
import velour.song.TextFormat;

/** Reads and writes {@code .velins} files: instruments as a song file holds them, without the song. */
public final class InstrumentFile {
    /** The extension, without its dot. */
    public static final String EXTENSION = "velins";

    /** Later versions of the format add nothing to instruments. */
    private static final int VERSION = 1;

    private InstrumentFile() {}

    /** Reads the instruments of an instrument file, or of a song. */
    public static List<Instrument> read(Path file) throws FileProblem {
        return parse(InputFiles.read(file), file.toString());
    }

    /** Reads instruments from a file's bytes; {@code name} stands for the file in errors. */
    public static List<Instrument> parse(byte[] bytes, String name) throws FileProblem {
        try {
            JsonValue json = JsonReader.parse(bytes, "a Velour instrument file");
            if (json.optional("patterns").isPresent()) {
                return SongReader.read(json).instruments();
            }
            SongReader.checkVersion(json, List.of("velour", "instruments"));
            return json.required("instruments").each(i -> "instrument " + TextFormat.hex(i), InstrumentJson::read);
        } catch (JsonFault e) {
            throw e.in(name);
        }
    }

    /** Saves instruments. If that fails, the old file is still whole. */
    public static void write(List<Instrument> instruments, Path file) throws FileProblem {
        List<String> lines = instruments.stream().map(InstrumentJson::write).toList();
        byte[] bytes = JsonText.document(
                List.of(JsonText.field("velour", VERSION), JsonText.field("instruments", JsonText.lines(lines, 2))));
        AtomicFiles.write(file, out -> out.write(bytes));
    }
}
