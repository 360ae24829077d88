package velour.ui.grid;

import java.awt.Graphics2D;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.Set;
import javax.swing.BoundedRangeModel;
import javax.swing.KeyStroke;
import velour.edit.Caret;
import velour.song.Song;
import velour.ui.kit.PaintedPanel;
import velour.ui.kit.Widgets;
import velour.ui.session.Session;

/** The pattern, with the caret's row in the middle. */
public final class GridView extends PaintedPanel {
    private static final int NOT_PINNED = -1;

    private final Session session;
    private final BoundedRangeModel scroll;
    private GridGeometry geometry;
    private Caret shownCaret = Caret.START;
    private Song shownSong;
    /** The row that stays in the middle while the mouse is down, so that nothing slides from under it. */
    private int pinnedRow = NOT_PINNED;

    GridView(Session session, BoundedRangeModel scroll) {
        super("Pattern", "");
        this.session = session;
        this.scroll = scroll;
        this.geometry = measure();
        this.shownSong = session.editor.song();
        setToolTipText(null); // the status bar explains the field, without covering its neighbours
        takeFocus();
        setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, Set.of(KeyStroke.getKeyStroke("ctrl TAB")));
        setFocusTraversalKeys(
                KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, Set.of(KeyStroke.getKeyStroke("ctrl shift TAB")));
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                refresh();
            }
        });
        session.listen(this::refresh);
        Widgets.onRestyle(this, this::refresh);
    }

    /** Returns where a row and column of this pattern are drawn. */
    public Rectangle boundsOf(Caret place) {
        int x = geometry.columnX(place.channel(), place.column()) - scroll();
        return new Rectangle(x, rowY(place.row()), geometry.columnWidth(place.column()), geometry.rowHeight);
    }

    /** Returns the place in this pattern that is drawn at a point, or nearest to it. */
    Caret caretAt(Point point) {
        int x = point.x + scroll();
        int channel = geometry.channelAt(x);
        return session.editor
                .caret()
                .atRow(rowAt(point.y))
                .atColumn(channel, geometry.columnAt(channel, x))
                .within(session.editor.song());
    }

    GridGeometry geometry() {
        return geometry;
    }

    int scroll() {
        return scroll.getValue();
    }

    int rowY(int row) {
        return (getHeight() - geometry.rowHeight) / 2 + (row - middleRow()) * geometry.rowHeight;
    }

    int rowAt(int y) {
        return Math.floorDiv(y - rowY(0), geometry.rowHeight);
    }

    int middleRow() {
        return pinnedRow == NOT_PINNED ? session.editor.caret().row() : pinnedRow;
    }

    void pin(int row) {
        pinnedRow = Math.max(0, Math.min(session.editor.pattern().length() - 1, row));
    }

    void unpin() {
        pinnedRow = NOT_PINNED;
        repaint();
    }

    private GridGeometry measure() {
        return GridGeometry.of(this, session.editor);
    }

    @SuppressWarnings("ReferenceEquality") // an edit always makes a new song
    private void refresh() {
        int oldCharWidth = geometry.charWidth;
        geometry = measure();
        Caret caret = session.editor.caret();
        int value = scroll();
        // The user may scroll away from the caret, but never types blind.
        boolean acted = caret.channel() != shownCaret.channel()
                || caret.column() != shownCaret.column()
                || session.editor.song() != shownSong
                || geometry.charWidth != oldCharWidth;
        if (acted && getWidth() > 0) {
            value = scrollShowing(caret);
        }
        int total = Math.max(getWidth(), geometry.edge(geometry.channels()) + 1);
        scroll.setRangeProperties(
                Math.max(0, Math.min(value, total - getWidth())), getWidth(), 0, total, scroll.getValueIsAdjusting());
        if (!session.transport.isFollowed()) {
            getAccessibleContext()
                    .setAccessibleDescription("Row " + caret.row() + ", channel " + (caret.channel() + 1) + ": "
                            + caret.cell(session.editor.song()));
        }
        shownCaret = caret;
        shownSong = session.editor.song();
        repaint();
    }

    /** Shows the caret's whole channel; only its column under a held mouse, or when the channel does not fit. */
    private int scrollShowing(Caret caret) {
        int left = geometry.edge(caret.channel());
        int right = geometry.edge(caret.channel() + 1) + 1;
        if (pinnedRow != NOT_PINNED || right - left > getWidth() - geometry.gutter) {
            left = geometry.columnX(caret.channel(), caret.column()) - geometry.margin();
            right = left + geometry.columnWidth(caret.column()) + 2 * geometry.margin();
        }
        return Math.min(Math.max(scroll(), right - getWidth()), left - geometry.gutter);
    }

    @Override
    protected void paintContent(Graphics2D g) {
        new GridPainter(g, this, session).paint();
    }
}
