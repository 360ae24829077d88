package velour.io.importer.common;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import velour.engine.SongStream;
import velour.song.Order;
import velour.song.Pattern;
import velour.song.Row;
import velour.song.Song;
import velour.song.TextFormat;

/**
 * Collects patterns in playing order, and shares those that are equal.
 *
 * @hidden
 */
public final class PatternPool {
    private final Map<List<Row>, Integer> numbers = new HashMap<>();
    private final List<Pattern> patterns = new ArrayList<>();
    private final List<Integer> order = new ArrayList<>();

    /** Adds a position to the order. A shared pattern keeps its first name. */
    public void play(Pattern pattern) {
        order.add(keep(pattern));
    }

    /** Returns a pattern's number, adding it if it is new. */
    public int keep(Pattern pattern) {
        Integer number = numbers.putIfAbsent(pattern.rows(), patterns.size());
        if (number != null) {
            return number;
        }
        patterns.add(pattern);
        return patterns.size() - 1;
    }

    public List<Pattern> patterns() {
        return patterns;
    }

    public Order order(int loop) {
        return new Order(order, loop);
    }

    /** Returns a sentence about a song's size. */
    public static String describe(Song song) {
        long seconds = Math.round(SongStream.of(song).seconds());
        return String.format(
                Locale.ROOT,
                "The song lasts %d:%02d and has %s, %s and %s in %s.",
                seconds / 60,
                seconds % 60,
                TextFormat.count(song.channels().size(), "channel"),
                TextFormat.count(song.instruments().size(), "instrument"),
                TextFormat.count(song.patterns().size(), "pattern"),
                TextFormat.count(song.order().length(), "position"));
    }
}
