package velour.edit;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import velour.song.Cell;
import velour.song.Order;
import velour.song.Pattern;
import velour.song.Row;
import velour.song.Song;
import velour.song.TextFormat;

/** Changes to whole patterns. */
public final class PatternEdits {
    private PatternEdits() {}

    /** Adds a pattern to the song, and to the order at a position. */
    public static RearrangedSong add(Song song, int position, Pattern pattern) {
        int number = song.patterns().size();
        return OrderEdits.insert(
                song.withPatterns(ListEdits.inserted(song.patterns(), number, pattern)), position, List.of(number));
    }

    public static Pattern resize(Pattern pattern, int rows) {
        TextFormat.checkRange("the number of rows", rows, 1, Pattern.MAX_ROWS);
        return pattern.withRows(ListEdits.resized(pattern.rows(), rows, Row.EMPTY));
    }

    /** Removes a pattern, and every position that plays it. The only pattern is emptied instead. */
    public static RearrangedSong delete(Song song, int number) {
        if (song.patterns().size() == 1) {
            return new RearrangedSong(
                    song.withPattern(0, Pattern.empty(song.patterns().get(0).length())), List.of());
        }
        Song other = song.order().patterns().stream().allMatch(played -> played == number)
                ? OrderEdits.set(song, 0, number == 0 ? 1 : 0)
                : song;
        RearrangedSong without =
                OrderEdits.remove(other, position -> other.order().at(position) == number);
        return new RearrangedSong(keep(without.song(), kept -> kept != number), without.changes());
    }

    /** Removes the patterns that are not in the order. */
    public static Song removeUnused(Song song) {
        return keep(song, song.order().patterns()::contains);
    }

    private static Song keep(Song song, IntPredicate number) {
        List<Integer> kept = IntStream.range(0, song.patterns().size())
                .filter(number)
                .boxed()
                .toList();
        return song.withOrder(new Order(
                        song.order().patterns().stream().map(kept::indexOf).toList(),
                        song.order().loop()))
                .withPatterns(kept.stream().map(song.patterns()::get).toList());
    }

    /** Returns the patterns of a song with the cells of each row changed. Rows that stay the same are shared. */
    static List<Pattern> withEachRow(Song song, UnaryOperator<List<Cell>> change) {
        UnaryOperator<Row> changeRow = row -> {
            Row changed = new Row(
                    change.apply(ListEdits.resized(row.cells(), song.channels().size(), Cell.EMPTY)));
            return changed.equals(row) ? row : changed;
        };
        return song.patterns().stream()
                .map(pattern ->
                        pattern.withRows(pattern.rows().stream().map(changeRow).toList()))
                .toList();
    }
}
