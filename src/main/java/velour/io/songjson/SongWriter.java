package velour.io.songjson;

import static velour.io.json.JsonText.field;
import static velour.io.json.JsonText.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import velour.io.json.JsonText;
import velour.song.Channel;
import velour.song.Mix;
import velour.song.Order;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.TextFormat;
import velour.song.Timing;

/** Lays a song out a row to a line, so that it reads like a tracker and diffs well. */
public final class SongWriter {
    private SongWriter() {}

    public static byte[] write(Song song) {
        List<String> fields = new ArrayList<>();
        Timing timing = song.timing();
        boolean ownBeat = timing.rowsPerBeat() != Timing.DEFAULT.rowsPerBeat()
                || timing.rowsPerBar() != Timing.DEFAULT.rowsPerBar();
        fields.add(field("velour", ownBeat ? 2 : 1));
        fields.add(field("title", quote(song.credits().title())));
        fields.add(field("author", quote(song.credits().author())));
        if (!song.credits().comment().isEmpty()) {
            fields.add(field("comment", quote(song.credits().comment())));
        }
        List<Integer> speed = timing.speed();
        fields.add(field("bitRate", timing.bitRate()));
        fields.add(field("tickRate", TextFormat.of(timing.tickRate())));
        fields.add(field("speed", speed.size() == 1 ? speed.get(0) : speed));
        if (ownBeat) {
            fields.add(field("rowsPerBeat", timing.rowsPerBeat()));
            fields.add(field("rowsPerBar", timing.rowsPerBar()));
        }
        fields.add(field("seed", song.seed()));
        fields.add(list("channels", song.channels(), SongWriter::channel));
        fields.add(list("instruments", song.instruments(), InstrumentJson::write));
        fields.add(list("patterns", song.patterns(), pattern -> pattern(pattern, song.channels())));
        fields.add(field("order", song.order().patterns()));
        if (song.order().loop() != Order.NO_LOOP) {
            fields.add(field("loop", song.order().loop()));
        }
        return JsonText.document(fields);
    }

    private static <T> String list(String key, List<T> items, Function<T, String> writer) {
        return field(key, JsonText.lines(items.stream().map(writer).toList(), 2));
    }

    private static String channel(Channel channel) {
        List<String> fields = new ArrayList<>(List.of(field("name", quote(channel.name()))));
        if (channel.mix() != Mix.XOR) {
            fields.add(field("mix", quote(TextFormat.of(channel.mix()))));
        }
        if (channel.effectColumns() > 1) {
            fields.add(field("effectColumns", channel.effectColumns()));
        }
        return JsonText.object(fields);
    }

    private static String pattern(Pattern pattern, List<Channel> channels) {
        int[] columns = new int[channels.size()];
        Arrays.setAll(columns, i -> Math.max(channels.get(i).effectColumns(), pattern.effectColumns(i)));
        List<String> rows = pattern.rows().stream()
                .map(row -> '"' + row.format(columns) + '"')
                .toList();
        return JsonText.object(List.of(field("name", quote(pattern.name())), field("rows", JsonText.lines(rows, 4))));
    }
}
