package velour.song;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * A run of rows across all channels.
 *
 * @param name any text
 * @param rows 1 to 256
 */
public record Pattern(String name, List<Row> rows) {
    /** The most rows. */
    public static final int MAX_ROWS = 256;

    public Pattern {
        TextFormat.checkRange("the number of rows", rows.size(), 1, MAX_ROWS);
        rows = List.copyOf(rows);
    }

    /** Returns an unnamed pattern of empty rows. */
    public static Pattern empty(int length) {
        return new Pattern("", Collections.nCopies(length, Row.EMPTY));
    }

    /** Returns an unnamed pattern of rows written as in a song file. */
    public static Pattern of(String... rows) {
        return new Pattern("", Stream.of(rows).map(Row::parse).toList());
    }

    /** Returns the number of rows. */
    public int length() {
        return rows.size();
    }

    /** Returns one cell. */
    public Cell cell(int row, int channel) {
        return rows.get(row).cell(channel);
    }

    /** Returns how many effect columns a channel uses here. */
    public int effectColumns(int channel) {
        int used = 0;
        for (Row row : rows) {
            used = Math.max(used, row.cell(channel).effects().size());
        }
        return used;
    }

    public Pattern withName(String name) {
        return new Pattern(name, rows);
    }

    public Pattern withRows(List<Row> rows) {
        return new Pattern(name, rows);
    }

    public Pattern withCell(int row, int channel, Cell cell) {
        return withRows(Lists.set(rows, row, rows.get(row).withCell(channel, cell)));
    }
}
