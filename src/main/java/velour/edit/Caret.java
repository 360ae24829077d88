package velour.edit;

import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import velour.song.Cell;
import velour.song.Notes;
import velour.song.Pattern;
import velour.song.Song;

/** The editing cursor: an order position, a row of its pattern, a channel, and a column as {@link CellFields} counts. */
public record Caret(int position, int row, int channel, int column) {
    public static final Caret START = new Caret(0, 0, 0, 0);

    public int field() {
        return CellFields.ofColumn(column);
    }

    public Caret atPosition(int position) {
        return new Caret(position, row, channel, column);
    }

    public Caret atRow(int row) {
        return new Caret(position, row, channel, column);
    }

    public Caret atColumn(int channel, int column) {
        return new Caret(position, row, channel, column);
    }

    public Cell cell(Song song) {
        return song.patternAt(position).cell(row, channel);
    }

    /** Returns what this channel last had in a field, reading back along the order from here. */
    public int latest(Song song, ToIntFunction<Cell> field, int initial) {
        for (int p = position; p >= 0; p--) {
            Pattern pattern = song.patternAt(p);
            for (int r = p == position ? row : pattern.length() - 1; r >= 0; r--) {
                int value = field.applyAsInt(pattern.cell(r, channel));
                if (value != Cell.NONE && value != Notes.RELEASE) {
                    return value;
                }
            }
        }
        return initial;
    }

    /** Returns the song with the cell here changed. */
    Song change(Song song, UnaryOperator<Cell> change) {
        return song.withPattern(
                song.order().at(position), song.patternAt(position).withCell(row, channel, change.apply(cell(song))));
    }

    /** Returns the nearest place that the song has. */
    public Caret within(Song song) {
        int p = clamp(position, song.order().length());
        int c = clamp(channel, song.channels().size());
        return new Caret(p, clamp(row, song.patternAt(p).length()), c, clamp(column, columns(song, p, c)));
    }

    /** Moves down, or up, through the order; it wraps at the ends of the song. */
    public Caret down(Song song, int rows) {
        int p = position;
        int r = row + rows;
        while (r < 0) {
            p = Math.floorMod(p - 1, song.order().length());
            r += song.patternAt(p).length();
        }
        while (r >= song.patternAt(p).length()) {
            r -= song.patternAt(p).length();
            p = (p + 1) % song.order().length();
        }
        return new Caret(p, r, channel, column);
    }

    /** Moves one column right, or left; it wraps at the sides. */
    public Caret sideways(Song song, int direction) {
        int next = column + direction;
        if (next >= 0 && next < columns(song, position, channel)) {
            return atColumn(channel, next);
        }
        int c = Math.floorMod(channel + direction, song.channels().size());
        return atColumn(c, direction > 0 ? 0 : columns(song, position, c) - 1);
    }

    /** Moves one field right, or left; it stops at the sides. */
    public Caret fieldSideways(Song song, int direction) {
        int next = field() + direction;
        if (next >= 0 && next < CellFields.shown(song, position, channel)) {
            return atColumn(channel, CellFields.firstColumn(next));
        }
        int c = channel + direction;
        return c < 0 || c >= song.channels().size()
                ? this
                : atColumn(c, direction > 0 ? 0 : columns(song, position, c) - 1);
    }

    /** Moves to the note of the next channel, or of the one before. */
    public Caret channelSideways(Song song, int direction) {
        return atColumn(Math.floorMod(channel + direction, song.channels().size()), 0);
    }

    private static int columns(Song song, int position, int channel) {
        return CellFields.firstColumn(CellFields.shown(song, position, channel));
    }

    private static int clamp(int index, int count) {
        return Math.max(0, Math.min(count - 1, index));
    }
}
