package velour.ui.grid;

import java.awt.Font;
import java.awt.FontMetrics;
import javax.swing.JComponent;
import velour.edit.CellFields;
import velour.edit.Editor;
import velour.song.Song;
import velour.ui.kit.Theme;

/** Where everything in the grid is, in pixels. Painting and the mouse both ask here, so they cannot disagree. */
final class GridGeometry {
    private static final int[] CHARACTERS = {3, 2, 1, 4, 4, 4, 4};
    private static final int FONT_SIZE = 13;
    /** The room between fields, in eighths of a character. */
    private static final int ROOMY_GAP = 7;

    private static final int TIGHT_GAP = 5;

    final Font font;
    final int charWidth;
    final int rowHeight;
    /** From the top of a row to the baseline of its text. */
    final int baseline;
    /** The width of the row numbers, which do not scroll. */
    final int gutter;

    private final int gap;
    /** The room at each side of a channel. */
    private final int padding;

    private final int[] fields;
    /** Each channel's left edge before scrolling, and the right edge of the last. */
    private final int[] edges;

    /** Measures the editor's pattern for a view. Fields stand closer together if the channels would not fit. */
    static GridGeometry of(JComponent view, Editor editor) {
        GridGeometry roomy = new GridGeometry(view, editor, ROOMY_GAP);
        return roomy.edge(roomy.channels()) < view.getWidth() ? roomy : new GridGeometry(view, editor, TIGHT_GAP);
    }

    private GridGeometry(JComponent view, Editor editor, int gapEighths) {
        Song song = editor.song();
        font = Theme.mono(FONT_SIZE);
        FontMetrics metrics = view.getFontMetrics(font);
        charWidth = metrics.charWidth('0');
        rowHeight = Math.round(font.getSize2D() * 1.36f);
        baseline = (rowHeight + Math.round(font.getSize2D() * 0.73f)) / 2; // centres the capitals
        gap = charWidth * gapEighths / 8;
        padding = gapEighths == ROOMY_GAP ? gap + gap / 2 : gap;
        gutter = 2 * charWidth + 2 * padding;
        fields = new int[song.channels().size()];
        edges = new int[fields.length + 1];
        edges[0] = gutter;
        for (int channel = 0; channel < fields.length; channel++) {
            fields[channel] = editor.channels().isCollapsed(channel)
                    ? 1
                    : CellFields.shown(song, editor.caret().position(), channel);
            edges[channel + 1] = fieldX(channel, fields[channel]) - gap + padding;
        }
    }

    int channels() {
        return fields.length;
    }

    int fields(int channel) {
        return fields[channel];
    }

    /** Returns a channel's left edge; for one past the last channel, the width of it all. */
    int edge(int channel) {
        return edges[channel];
    }

    int fieldX(int channel, int field) {
        int x = edges[channel] + padding;
        for (int i = 0; i < field; i++) {
            x += fieldWidth(i) + gap;
        }
        return x;
    }

    int fieldWidth(int field) {
        return CHARACTERS[field] * charWidth;
    }

    /** Returns the margin that a highlight has on each side of a field. */
    int margin() {
        return (gap + 1) / 2;
    }

    int columnX(int channel, int column) {
        int field = CellFields.ofColumn(column);
        return fieldX(channel, field) + (column - CellFields.firstColumn(field)) * charWidth;
    }

    int columnWidth(int column) {
        return column == 0 ? fieldWidth(CellFields.NOTE) : charWidth;
    }

    int channelAt(int x) {
        int channel = 0;
        while (channel + 1 < fields.length && x >= edges[channel + 1]) {
            channel++;
        }
        return channel;
    }

    int columnAt(int channel, int x) {
        int column = CellFields.firstColumn(fields[channel]) - 1;
        while (column > 0
                && x < (columnX(channel, column - 1) + columnWidth(column - 1) + columnX(channel, column)) / 2) {
            column--;
        }
        return column;
    }
}
