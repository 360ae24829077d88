package velour.edit;

import java.util.ArrayList;
import java.util.List;
import velour.song.Cell;
import velour.song.Pattern;
import velour.song.Row;
import velour.song.Song;

/**
 * A rectangle of a pattern, with all four edges inside it. Across, it counts fields from the left of the row:
 * {@link CellFields#PER_CELL} for each channel, shown or not.
 */
public record Block(int top, int bottom, int left, int right) {
    /** Gives the new content of a cell. */
    interface CellSource {
        Cell at(int row, int channel);
    }

    /** Returns the block with these corners. One that reaches a channel's last shown field takes its hidden ones. */
    static Block between(Song song, Caret a, Caret b) {
        Caret first = across(a) <= across(b) ? a : b;
        Caret last = across(a) <= across(b) ? b : a;
        boolean toEnd = last.field() == CellFields.shown(song, last.position(), last.channel()) - 1;
        return new Block(
                Math.min(a.row(), b.row()),
                Math.max(a.row(), b.row()),
                across(first),
                toEnd ? (last.channel() + 1) * CellFields.PER_CELL - 1 : across(last));
    }

    static Block ofCell(Caret caret) {
        int left = caret.channel() * CellFields.PER_CELL;
        return new Block(caret.row(), caret.row(), left, left + CellFields.PER_CELL - 1);
    }

    private static int across(Caret caret) {
        return caret.channel() * CellFields.PER_CELL + caret.field();
    }

    public int height() {
        return bottom - top + 1;
    }

    public int firstChannel() {
        return left / CellFields.PER_CELL;
    }

    public int lastChannel() {
        return right / CellFields.PER_CELL;
    }

    public boolean covers(int channel, int field) {
        int across = channel * CellFields.PER_CELL + field;
        return across >= left && across <= right;
    }

    /** Returns the block with all the fields of each cell that it touches. */
    Block wholeCells() {
        return new Block(
                top, bottom, firstChannel() * CellFields.PER_CELL, (lastChannel() + 1) * CellFields.PER_CELL - 1);
    }

    Block withRows(int newTop, int newBottom) {
        return new Block(newTop, newBottom, left, right);
    }

    /** Returns {@code target} with the fields that the block covers in a channel taken from {@code source}. */
    Cell merge(int channel, Cell source, Cell target) {
        Cell merged = target;
        for (int field = 0; field < CellFields.PER_CELL; field++) {
            if (covers(channel, field)) {
                merged = CellFields.copy(source, merged, field);
            }
        }
        return merged;
    }

    /** Returns the pattern with this block's fields, and no others, filled anew. */
    Pattern fill(Pattern pattern, CellSource source) {
        List<Row> rows = new ArrayList<>(pattern.rows());
        for (int row = top; row <= Math.min(bottom, pattern.length() - 1); row++) {
            for (int channel = firstChannel(); channel <= lastChannel(); channel++) {
                Cell cell = merge(channel, source.at(row, channel), pattern.cell(row, channel));
                if (!cell.equals(pattern.cell(row, channel))) {
                    rows.set(row, rows.get(row).withCell(channel, cell));
                }
            }
        }
        return pattern.withRows(rows);
    }
}
