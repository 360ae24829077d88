package velour.ui.grid;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.RoundRectangle2D;
import velour.edit.Block;
import velour.edit.Caret;
import velour.edit.CellFields;
import velour.engine.Place;
import velour.song.Cell;
import velour.song.Notes;
import velour.song.Pattern;
import velour.song.Song;
import velour.ui.kit.Theme;
import velour.ui.kit.ThemeColor;
import velour.ui.session.Session;

/** Paints one frame of the grid. The patterns before and after this one show dimly above and below it. */
final class GridPainter {
    private final Graphics2D g;
    private final GridView view;
    private final Session session;
    private final GridGeometry geometry;
    private final Song song;
    private final Caret caret;
    private final Pattern pattern;
    private final int firstRow;
    private final int lastRow;

    GridPainter(Graphics2D g, GridView view, Session session) {
        this.g = g;
        this.view = view;
        this.session = session;
        this.geometry = view.geometry();
        this.song = session.editor.song();
        this.caret = session.editor.caret();
        this.pattern = session.editor.pattern();
        this.firstRow = view.rowAt(0);
        this.lastRow = view.rowAt(view.getHeight());
    }

    void paint() {
        g.setFont(geometry.font);
        paintRows();
        g.clipRect(geometry.gutter, 0, view.getWidth(), view.getHeight());
        g.translate(-view.scroll(), 0);
        session.editor.selection().ifPresent(this::paintSelection);
        paintCaret();
        CellPainter cells = new CellPainter(g, geometry, song);
        g.setColor(ThemeColor.LINE.color());
        g.fillRect(geometry.edge(0), 0, 1, view.getHeight());
        int lastChannel = geometry.channelAt(view.scroll() + view.getWidth());
        for (int channel = geometry.channelAt(view.scroll() + geometry.gutter); channel <= lastChannel; channel++) {
            paintChannel(cells, channel);
            g.setColor(ThemeColor.LINE.color());
            g.fillRect(geometry.edge(channel + 1), 0, 1, view.getHeight());
        }
    }

    private void paintRows() {
        boolean typing = session.isEditing() && view.isFocusOwner();
        int playing = session.transport
                .playing()
                .filter(place -> place.position() == caret.position())
                .map(Place::row)
                .orElse(-1);
        int width = geometry.edge(geometry.channels()) - view.scroll();
        for (int row = Math.max(0, firstRow); row <= Math.min(lastRow, pattern.length() - 1); row++) {
            ThemeColor themeColor = song.timing().startsBar(row)
                    ? ThemeColor.BAR
                    : song.timing().startsBeat(row) ? ThemeColor.BEAT : ThemeColor.BACKGROUND;
            themeColor = row == playing ? ThemeColor.PLAY_ROW : themeColor;
            themeColor = row != caret.row() ? themeColor : typing ? ThemeColor.EDIT_ROW : ThemeColor.CARET_ROW;
            if (themeColor != ThemeColor.BACKGROUND) {
                g.setColor(themeColor.color());
                g.fillRect(0, view.rowY(row), width, geometry.rowHeight);
            }
            g.setColor((themeColor == ThemeColor.BACKGROUND ? ThemeColor.MUTED : ThemeColor.TEXT).color());
            g.drawString(
                    CellPainter.hex(row), geometry.gutter / 2 - geometry.charWidth, view.rowY(row) + geometry.baseline);
        }
    }

    private void paintSelection(Block block) {
        int lastField = Math.min(block.right() % CellFields.PER_CELL, geometry.fields(block.lastChannel()) - 1);
        int left = geometry.fieldX(block.firstChannel(), block.left() % CellFields.PER_CELL) - geometry.margin();
        int right =
                geometry.fieldX(block.lastChannel(), lastField) + geometry.fieldWidth(lastField) + geometry.margin();
        g.setColor(ThemeColor.SELECTION.color());
        g.fillRect(left, view.rowY(block.top()), right - left, block.height() * geometry.rowHeight);
    }

    private void paintCaret() {
        int pad = UIScale.scale(1);
        Shape box = new RoundRectangle2D.Double(
                geometry.columnX(caret.channel(), caret.column()) - 1.5 * pad,
                view.rowY(caret.row()) + 0.5 * pad,
                geometry.columnWidth(caret.column()) + 3.0 * pad,
                geometry.rowHeight - pad,
                4.0 * pad,
                4.0 * pad);
        ThemeColor themeColor =
                !view.isFocusOwner() ? ThemeColor.MUTED : session.isEditing() ? ThemeColor.DANGER : ThemeColor.ACCENT;
        Graphics2D smooth = Theme.smooth(g);
        smooth.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        smooth.setColor(themeColor.color(view.isFocusOwner() ? 0.25 : 0));
        smooth.fill(box);
        smooth.setColor(themeColor.color());
        smooth.setStroke(new BasicStroke(pad));
        smooth.draw(box);
        smooth.dispose();
    }

    /** Paints down each field in turn, since every change of colour is a request to the display. */
    private void paintChannel(CellPainter cells, int channel) {
        boolean muted = session.transport.mutes.isMuted(channel);
        String typedDigits = channel == caret.channel() ? session.editor.typedDigits() : "";
        Cell[] shown = new Cell[lastRow - firstRow + 1];
        int[] instruments = new int[shown.length];
        read(channel, shown, instruments);
        for (int field = 0; field < geometry.fields(channel); field++) {
            for (int row = firstRow; row <= lastRow; row++) {
                boolean dim = muted || row < 0 || row >= pattern.length();
                if (row == caret.row() && field == caret.field() && !typedDigits.isEmpty()) {
                    cells.paintTypedDigits(typedDigits, channel, field, view.rowY(row));
                } else {
                    cells.paint(
                            shown[row - firstRow], channel, field, view.rowY(row), instruments[row - firstRow], dim);
                }
            }
        }
    }

    /** Fills in a channel's cells that are in sight, and the instrument that each plays with. */
    private void read(int channel, Cell[] shown, int[] instruments) {
        int instrument = Cell.NONE;
        for (int row = Math.min(0, firstRow); row <= lastRow; row++) {
            boolean outside = row < 0 || row >= pattern.length();
            Cell cell = outside ? neighbour(row, channel) : pattern.cell(row, channel);
            instrument = outside || cell.instrument() == Cell.NONE ? instrument : cell.instrument();
            if (instrument == Cell.NONE && !outside && Notes.isPitched(cell.note())) {
                // Only when a note needs it: for an empty channel this would search the whole song.
                instrument = caret.atRow(0).atColumn(channel, 0).latest(song, Cell::instrument, 0);
            }
            if (row >= firstRow) {
                shown[row - firstRow] = cell;
                instruments[row - firstRow] = instrument;
            }
        }
    }

    private Cell neighbour(int row, int channel) {
        int position = caret.position() + (row < 0 ? -1 : 1);
        if (position < 0 || position >= song.order().length()) {
            return Cell.EMPTY;
        }
        Pattern other = song.patternAt(position);
        int index = row < 0 ? other.length() + row : row - pattern.length();
        return index >= 0 && index < other.length() ? other.cell(index, channel) : Cell.EMPTY;
    }
}
