package velour.io.songjson;

import java.util.List;
import velour.io.FileProblem;
import velour.io.json.JsonFault;
import velour.io.json.JsonReader;
import velour.io.json.JsonText;
import velour.io.json.JsonValue;
import velour.song.Instrument;
import velour.song.TextFormat;

/** The whole of a {@code .velins} file: a version and a list of instruments. */
public final class InstrumentListJson {
    /** Later versions of the format add nothing to instruments. */
    private static final int VERSION = 1;

    private InstrumentListJson() {}

    /** Reads the instruments of an instrument file, or of a song; {@code name} stands for the file in errors. */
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

    public static byte[] write(List<Instrument> instruments) {
        List<String> lines = instruments.stream().map(InstrumentJson::write).toList();
        return JsonText.document(
                List.of(JsonText.field("velour", VERSION), JsonText.field("instruments", JsonText.lines(lines, 2))));
    }
}
