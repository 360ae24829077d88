package velour.io.songjson;

import java.util.List;
import java.util.Optional;
import velour.io.FileProblem;
import velour.io.json.JsonFault;
import velour.io.json.JsonReader;
import velour.io.json.JsonValue;
import velour.song.Cell;
import velour.song.Channel;
import velour.song.Credits;
import velour.song.Instrument;
import velour.song.Mix;
import velour.song.Order;
import velour.song.Pattern;
import velour.song.Row;
import velour.song.Song;
import velour.song.TextFormat;
import velour.song.Timing;

/** Makes a song of JSON, or says where it goes wrong. */
public final class SongReader {
    /** The newest format version. A file is saved with the oldest version that can hold it. */
    private static final int VERSION = 2;

    private static final List<String> KEYS = List.of(
            "velour",
            "title",
            "author",
            "comment",
            "bitRate",
            "tickRate",
            "speed",
            "rowsPerBeat",
            "rowsPerBar",
            "seed",
            "channels",
            "instruments",
            "patterns",
            "order",
            "loop");

    /** The beats in a bar, where a file gives no {@code rowsPerBar}. */
    private static final int BEATS_PER_BAR = 4;

    private SongReader() {}

    /** Reads a song from a file's bytes; {@code name} stands for the file in errors. */
    public static Song parse(byte[] bytes, String name) throws FileProblem {
        try {
            return read(JsonReader.parse(bytes, "a Velour song"));
        } catch (JsonFault e) {
            throw e.in(name);
        }
    }

    static Song read(JsonValue json) {
        checkVersion(json, KEYS);
        Optional<List<Channel>> channels = json.optional("channels").map(SongReader::channels);
        int width = channels.map(List::size).orElse(Song.MAX_CHANNELS);
        List<Instrument> instruments = counted(json.required("instruments"), 0, Song.MAX_INSTRUMENTS)
                .each(i -> "instrument " + TextFormat.hex(i), InstrumentJson::read);
        List<Pattern> patterns = counted(json.required("patterns"), 1, Song.MAX_PATTERNS)
                .each(i -> "pattern " + i, pattern -> pattern(pattern, width));
        return new Song(
                new Credits(json.text("title"), json.text("author"), json.text("comment")),
                timing(json),
                json.optional("seed")
                        .map(seed -> seed.whole(Long.MIN_VALUE, Long.MAX_VALUE))
                        .orElse(1L),
                channels.orElseGet(() -> Song.of(instruments, patterns).channels()),
                instruments,
                patterns,
                order(json, patterns.size()));
    }

    /** The version comes before the keys, since a newer format may have keys of its own. */
    static void checkVersion(JsonValue json, List<String> keys) {
        Optional<JsonValue> version = json.optional("velour");
        if (version.isPresent() && version.get().whole(1, Integer.MAX_VALUE) > VERSION) {
            throw new JsonFault(
                    version.get().line(),
                    "the file has format version " + version.get().node().asText()
                            + ", and this Velour reads up to version " + VERSION
                            + "; a newer Velour is needed to open it");
        }
        json.allowOnly(keys);
        if (version.isEmpty()) {
            throw new JsonFault(
                    json.line(), "\"velour\" is missing; the file starts with its format version: \"velour\": 1");
        }
    }

    private static JsonValue counted(JsonValue list, int min, int max) {
        int count = list.items().size();
        if (count < min || count > max) {
            throw new JsonFault(
                    list.line(),
                    list.name() + " has " + TextFormat.count(count, "item") + "; it must have " + min + " to " + max);
        }
        return list;
    }

    private static Timing timing(JsonValue json) {
        int rowsPerBeat = json.optional("rowsPerBeat")
                .map(rows -> rows.whole(1, Timing.MAX_ROWS_PER_BEAT))
                .orElse(Timing.DEFAULT.rowsPerBeat());
        Timing timing = Timing.DEFAULT
                .withRowsPerBeat(rowsPerBeat)
                .withRowsPerBar(json.optional("rowsPerBar")
                        .map(rows -> rows.whole(1, Pattern.MAX_ROWS))
                        .orElse(BEATS_PER_BAR * rowsPerBeat))
                .withBitRate(json.optional("bitRate")
                        .map(rate -> rate.whole(Song.MIN_BIT_RATE, Song.MAX_BIT_RATE))
                        .orElse(Timing.DEFAULT.bitRate()))
                .withSpeed(json.optional("speed").map(SongReader::speed).orElse(Timing.DEFAULT.speed()));
        return json.optional("tickRate")
                .map(rate -> rate.build(() -> timing.withTickRate(rate.number())))
                .orElse(timing);
    }

    private static List<Integer> speed(JsonValue json) {
        List<JsonValue> steps =
                json.isList() ? counted(json, 1, Pattern.MAX_ROWS).items() : List.of(json);
        return steps.stream().map(step -> step.whole(1, Timing.MAX_SPEED)).toList();
    }

    private static List<Channel> channels(JsonValue json) {
        return counted(json, 1, Song.MAX_CHANNELS).each(i -> "channel " + (i + 1), SongReader::channel);
    }

    private static Channel channel(JsonValue json) {
        json.allowOnly(List.of("name", "mix", "effectColumns"));
        return new Channel(
                json.text("name"),
                json.optional("mix").map(mix -> mix.choice(Mix.class)).orElse(Mix.XOR),
                json.optional("effectColumns")
                        .map(count -> count.whole(1, Cell.MAX_EFFECTS))
                        .orElse(1));
    }

    private static Pattern pattern(JsonValue json, int channels) {
        json.allowOnly(List.of("name", "rows"));
        JsonValue rows = counted(json.required("rows"), 1, Pattern.MAX_ROWS);
        return new Pattern(json.text("name"), rows.each(i -> "row " + i, row -> row(row, channels)));
    }

    private static Row row(JsonValue json, int channels) {
        Row row = json.build(() -> Row.parse(json.text()));
        if (row.cells().size() > channels) {
            throw new JsonFault(
                    json.line(),
                    "channel " + row.cells().size() + ": there is a cell here, but the song has only "
                            + TextFormat.count(channels, "channel"));
        }
        return row;
    }

    private static Order order(JsonValue json, int patterns) {
        List<Integer> numbers = counted(json.required("order"), 1, Order.MAX_LENGTH)
                .each(i -> "order position " + i, item -> patternNumber(item, patterns));
        return new Order(
                numbers,
                json.nullable("loop")
                        .map(loop -> loop.whole(0, numbers.size() - 1))
                        .orElse(Order.NO_LOOP));
    }

    private static int patternNumber(JsonValue item, int patterns) {
        return item.named("the pattern number").whole(0, patterns - 1);
    }
}
