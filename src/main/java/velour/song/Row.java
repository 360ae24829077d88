package velour.song;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * One row of a pattern.
 *
 * @param cells one a channel, from the left; empty ones at the end are dropped
 */
public record Row(List<Cell> cells) {
    /** The row that says nothing. */
    public static final Row EMPTY = new Row(List.of());

    public Row {
        int used = cells.size();
        while (used > 0 && cells.get(used - 1).isEmpty()) {
            used--;
        }
        cells = List.copyOf(cells.subList(0, used));
    }

    /** Reads cells parted by bars, such as {@code "A-4 00 F | C-2 01"}. An error names the channel, from 1. */
    public static Row parse(String text) {
        List<Cell> cells = new ArrayList<>();
        for (String cell : text.split("\\|", Song.MAX_CHANNELS + 2)) {
            try {
                cells.add(Cell.parse(cell));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("channel " + (cells.size() + 1) + ": " + e.getMessage(), e);
            }
        }
        return new Row(cells);
    }

    /** Returns a channel's cell, which is empty past the last one used. */
    public Cell cell(int channel) {
        return channel < cells.size() ? cells.get(channel) : Cell.EMPTY;
    }

    public Row withCell(int channel, Cell cell) {
        return new Row(Lists.padAndSet(cells, channel, cell, Cell.EMPTY));
    }

    /** Returns the row as a song file writes it, given each channel's number of effect columns. */
    public String format(int[] effectColumns) {
        StringJoiner text = new StringJoiner(" | ");
        for (int channel = 0; channel < effectColumns.length; channel++) {
            text.add(cell(channel).format(effectColumns[channel]));
        }
        return text.toString();
    }
}
