package velour.io.importer;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Builds Beepola files. A column is hex bytes, with {@code ..} for empty. */
final class Bbsong {
    private final String engine;
    private final List<String> patterns = new ArrayList<>();
    private final List<String> extensions = new ArrayList<>();
    private String layout = "LoopStart=0\0Length=1\0\0";
    private String more = "";

    Bbsong(String engine) {
        this.engine = engine;
    }

    /** The columns are notes 1, notes 2, drums, extra 1 and extra 2; those left off are empty. */
    Bbsong pattern(int tempo, String... columns) {
        int rows = column(columns[0]).length();
        StringBuilder text = new StringBuilder("PatternName=\0" + int32(rows) + int32(tempo));
        for (int i = 0; i < 5; i++) {
            text.append(i < columns.length ? column(columns[i]) : (i == 2 ? "\0" : "\u00FF").repeat(rows));
        }
        patterns.add(text.toString());
        return this;
    }

    /** Adds the next pattern's skews of channel 1 and notes of channel 3. */
    Bbsong extension(String skews, String notes) {
        int rows = column(notes).length();
        extensions.add(
                int32(rows) + "\4\4\4" + "\0".repeat(3 * rows) + column(skews) + "\0".repeat(2 * rows) + column(notes));
        return this;
    }

    Bbsong layout(int loop, int... order) {
        layout = "LoopStart=" + loop + "\0Length=" + order.length + "\0" + new String(order, 0, order.length);
        return this;
    }

    /** Takes multiple, detune and phase for each instrument. */
    Bbsong phasers(int... values) {
        StringBuilder text = new StringBuilder("Length=" + (values.length / 3) + "\0");
        for (int i = 0; i < values.length; i += 3) {
            text.append((char) values[i]).append(int32(values[i + 1])).append((char) values[i + 2]);
        }
        return with(":P1INSTR", text.toString());
    }

    Bbsong with(String name, String body) {
        more += chunk(name, body);
        return this;
    }

    byte[] file() {
        String text = "BBSONG\0" + "0001\0"
                + chunk(":INFO", "Title=Caf\u00E9 \u0080\0Author=Velour\0Engine=" + engine + "\0")
                + chunk(":LAYOUT", layout)
                + chunk(":PATTERNDATA", counted(patterns))
                + (extensions.isEmpty() ? "" : chunk(":EXTPATTERNDATA", "ChannelCount=3\0" + counted(extensions)))
                + more;
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Two patterns at two tempos, with every kind of column and chunk. */
    static byte[] full(String engine) {
        return new Bbsong(engine)
                .pattern(14, "12 .. 82 14", "1E 22 .. 25", "81 00 88 00", "01 .. .. ..", "00 01 .. ..")
                .pattern(16, "06 65", "82 2A", "84 89")
                .extension("00 04 00 08", "0B .. 82 ..")
                .extension("00 00", ".. 0D")
                .layout(1, 0, 1, 0)
                .phasers(1, 14, 0, 0, 5, 0)
                .file();
    }

    private static String counted(List<String> patterns) {
        return "PatternCount=" + patterns.size() + "\0" + String.join("", patterns);
    }

    private static String chunk(String name, String body) {
        return name + "\0" + body + ":END\0";
    }

    private static String column(String hex) {
        return new String(HexFormat.ofDelimiter(" ").parseHex(hex.replace("..", "FF")), StandardCharsets.ISO_8859_1);
    }

    private static String int32(int value) {
        return new String(Smf.bytes(value, value >> 8, value >> 16, value >> 24), StandardCharsets.ISO_8859_1);
    }
}
