package velour.edit;

import java.util.List;
import java.util.function.UnaryOperator;
import velour.song.Cell;
import velour.song.Order;
import velour.song.Pattern;
import velour.song.Row;
import velour.song.Song;
import velour.song.Words;

/** Changes to whole patterns. */
public final class PatternEdits {
    private PatternEdits() {}

    /** Adds a pattern to the song, and to the order at a position. */
    public static Song add(Song song, int position, Pattern pattern) {
        int number = song.patterns().size();
        return OrderEdits.insert(song.withPatterns(Lists.inserted(song.patterns(), number, pattern)), position, number);
    }

    public static Pattern resize(Pattern pattern, int rows) {
        Words.checkRange("the number of rows", rows, 1, Pattern.MAX_ROWS);
        return pattern.withRows(Lists.resized(pattern.rows(), rows, Row.EMPTY));
    }

    /** Removes a pattern, and every position that plays it. The only pattern is emptied instead. */
    public static Song delete(Song song, int number) {
        if (song.patterns().size() == 1) {
            return song.withPattern(0, Pattern.empty(song.patterns().get(0).length()));
        }
        Song without = song;
        for (int position = song.order().length() - 1; position >= 0; position--) {
            if (song.order().at(position) == number) {
                without = without.order().length() > 1
                        ? OrderEdits.remove(without, position)
                        : OrderEdits.set(without, 0, number == 0 ? 1 : 0);
            }
        }
        List<Integer> renumbered = without.order().patterns().stream()
                .map(n -> n > number ? n - 1 : n)
                .toList();
        return without.withOrder(new Order(renumbered, without.order().loop()))
                .withPatterns(Lists.removed(song.patterns(), number));
    }

    /** Returns the patterns of a song with the cells of each row changed. Rows that stay the same are shared. */
    static List<Pattern> withEachRow(Song song, UnaryOperator<List<Cell>> change) {
        UnaryOperator<Row> changeRow = row -> {
            Row changed = new Row(
                    change.apply(Lists.resized(row.cells(), song.channels().size(), Cell.EMPTY)));
            return changed.equals(row) ? row : changed;
        };
        return song.patterns().stream()
                .map(pattern ->
                        pattern.withRows(pattern.rows().stream().map(changeRow).toList()))
                .toList();
    }
}
