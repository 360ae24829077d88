package velour.io.importer.beepola;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import velour.io.importer.beepola.BeepolaFile.BeepolaPattern;
import velour.io.importer.beepola.BeepolaFile.Column;
import velour.io.importer.beepola.BeepolaFile.Phaser;
import velour.io.importer.common.ByteReader;
import velour.io.importer.common.ImportLosses;
import velour.io.importer.common.ImportRefusal;
import velour.song.Credits;
import velour.song.Order;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.TextFormat;

/** Reads {@code .bbsong} files: chunks from {@code :NAME} to {@code :END}, of NUL-ended strings and raw bytes. */
final class BeepolaReader {
    private static final String END = ":END\0";
    private static final int LONGEST_STRING = 4096;
    private static final int MOST_CHUNKS = 256;

    private final ByteReader in;
    private final Map<String, String> info = new HashMap<>();
    private final List<Integer> order = new ArrayList<>();
    private final List<BeepolaPattern> patterns = new ArrayList<>();
    private final List<Phaser> phasers = new ArrayList<>();
    private final Set<String> chunks = new HashSet<>();
    private final ImportLosses losses = new ImportLosses();
    private int loop;

    private BeepolaReader(byte[] bytes) {
        in = new ByteReader(bytes, "the Beepola header");
    }

    static BeepolaFile read(byte[] bytes) {
        return new BeepolaReader(bytes).file();
    }

    private BeepolaFile file() {
        string();
        String version = string();
        if (!version.equals("0001")) {
            throw new ImportRefusal(
                    "this is version " + TextFormat.quote(version) + " of Beepola's format; only 0001 is known");
        }
        // Padding may follow the last chunk.
        while (in.has(0, ":") || (in.left() > 0 && !chunks.contains(":PATTERNDATA"))) {
            chunk();
        }
        String engine = info.getOrDefault("Engine", "").strip().toUpperCase(Locale.ROOT);
        for (String needed :
                List.of(":LAYOUT", ":PATTERNDATA", BeepolaEngine.of(engine).chunk())) {
            if (!chunks.contains(needed)) {
                throw new ImportRefusal("the file is cut off or damaged: it has no " + needed + " chunk");
            }
        }
        for (int number : order) {
            if (number >= patterns.size()) {
                throw new ImportRefusal("the layout plays pattern " + number + ", but the file has only "
                        + TextFormat.count(patterns.size(), "pattern"));
            }
        }
        Credits credits = new Credits(info.getOrDefault("Title", ""), info.getOrDefault("Author", ""), "");
        return new BeepolaFile(credits, engine.isEmpty() ? "SFX" : engine, order, loop, patterns, phasers, losses);
    }

    private void chunk() {
        String name = string();
        if (!name.startsWith(":") || !chunks.add(name) || chunks.size() > MOST_CHUNKS) {
            throw in.damaged("found " + TextFormat.quote(name) + " where a new chunk should start");
        }
        in.enter("the " + TextFormat.quote(name) + " chunk");
        switch (name) {
            case ":INFO" -> info();
            case ":LAYOUT" -> layout();
            case ":PATTERNDATA" -> patterns();
            case ":P1INSTR" -> phasers();
            case ":EXTPATTERNDATA" -> extensions();
            default ->
                losses.add("Skipped %s named " + TextFormat.quote(name) + ", whose meaning is not known.", "chunk");
        }
        in.skip(in.distanceTo(END) + END.length());
    }

    private void info() {
        while (!in.has(0, END)) {
            String[] pair = string().split("=", 2);
            if (pair.length == 2 && List.of("Title", "Author", "Engine").contains(pair[0])) {
                info.put(pair[0], pair[1]);
            }
        }
    }

    private void layout() {
        loop = number("LoopStart", Integer.MAX_VALUE);
        for (int left = number("Length", Order.MAX_LENGTH); left > 0; left--) {
            order.add(in.next());
        }
    }

    private void patterns() {
        for (int left = number("PatternCount", Song.MAX_PATTERNS); left > 0; left--) {
            String name = value("PatternName");
            int rows = rows();
            int tempo = in.littleInt();
            List<Column> notes = columns(2, rows);
            Column drums = new Column(in.take(rows));
            patterns.add(new BeepolaPattern(name, rows, tempo, drums, notes, columns(2, rows), List.of(), List.of()));
        }
    }

    private void phasers() {
        for (int left = number("Length", Song.MAX_INSTRUMENTS); left > 0; left--) {
            phasers.add(new Phaser(in.next(), in.littleInt(), in.next()));
        }
    }

    private void extensions() {
        int channels = number("ChannelCount", Song.MAX_CHANNELS - 1);
        int count = number("PatternCount", Song.MAX_PATTERNS);
        for (int number = 0; number < count; number++) {
            int rows = rows();
            in.skip(channels);
            List<Column> detunes = columns(channels, rows);
            List<Column> skews = columns(channels, rows);
            List<Column> more = columns(channels - 2, rows);
            if (number < patterns.size()) {
                BeepolaPattern old = patterns.get(number);
                List<Column> notes =
                        Stream.concat(old.notes().stream(), more.stream()).toList();
                patterns.set(
                        number,
                        new BeepolaPattern(
                                old.name(), old.rows(), old.tempo(), old.drums(), notes, old.extras(), detunes, skews));
            }
        }
    }

    private int rows() {
        int rows = in.littleInt();
        if (rows < 0 || rows > Pattern.MAX_ROWS) {
            throw in.damaged("a pattern has " + rows + " rows; the limit is " + Pattern.MAX_ROWS);
        }
        return rows;
    }

    private List<Column> columns(int count, int rows) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Column(in.take(rows)))
                .toList();
    }

    private int number(String key, int limit) {
        String text = value(key).strip();
        if (!text.matches("-?[0-9]{1,9}")) {
            throw in.damaged(key + " is " + TextFormat.quote(text) + ", not a number of up to nine digits");
        }
        if (Integer.parseInt(text) > limit) {
            throw in.damaged(key + " is " + text + "; the limit is " + limit);
        }
        return Math.max(0, Integer.parseInt(text));
    }

    private String value(String key) {
        String text = string();
        if (!text.startsWith(key + "=")) {
            throw in.damaged("found " + TextFormat.quote(text) + " where " + key + " should be");
        }
        return text.substring(key.length() + 1);
    }

    private String string() {
        int length = in.distanceTo("\0");
        if (length > LONGEST_STRING) {
            throw in.damaged("a text is " + length + " bytes long; the limit is " + LONGEST_STRING);
        }
        String text = new String(in.take(length), Charset.forName("windows-1252"));
        in.skip(1);
        return text;
    }
}
