package velour.ui.grid;

import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import javax.swing.BoundedRangeModel;
import javax.swing.SwingUtilities;
import velour.edit.Block;
import velour.edit.Caret;
import velour.ui.action.Actions;
import velour.ui.action.EditorCommand;
import velour.ui.session.Session;

/** Clicks place the caret, drags select, and the wheel moves through the song or, with Ctrl, zooms. */
final class GridMouse extends MouseAdapter {
    private static final int ROWS_A_NOTCH = 2;

    private final Session session;
    private final Actions actions;
    private final GridView view;
    private final BoundedRangeModel scroll;
    /** Touchpads scroll by fractions of a notch. */
    private double rowsOwed;

    private Caret pressedAt = Caret.START;

    GridMouse(Session session, Actions actions, GridView view, BoundedRangeModel scroll) {
        this.session = session;
        this.actions = actions;
        this.view = view;
        this.scroll = scroll;
    }

    @Override
    public void mousePressed(MouseEvent event) {
        view.requestFocusInWindow();
        if (!SwingUtilities.isLeftMouseButton(event) || event.isPopupTrigger()) {
            return;
        }
        Caret target = view.caretAt(event.getPoint());
        pressedAt = target;
        view.pin(view.middleRow());
        if (event.isShiftDown()) {
            session.editor.selectTo(target);
        } else {
            session.editor.moveTo(target);
        }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        if (!SwingUtilities.isLeftMouseButton(event)) {
            return;
        }
        view.pin(view.middleRow() + (event.getY() < 0 ? -1 : event.getY() > view.getHeight() ? 1 : 0));
        Caret target = view.caretAt(event.getPoint());
        if (session.editor.selection().isPresent()) {
            session.editor.selectTo(target);
        } else if (!target.equals(pressedAt)) {
            session.editor.moveTo(pressedAt); // playback may have taken the caret on since the press
            session.editor.selectTo(target.atPosition(pressedAt.position()));
        }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        view.unpin();
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        if (event.isControlDown() || event.isMetaDown()) {
            if (event.getWheelRotation() != 0) {
                actions.run(event.getWheelRotation() < 0 ? EditorCommand.ZOOM_IN : EditorCommand.ZOOM_OUT);
            }
        } else if (event.isShiftDown()) {
            scroll.setValue(
                    scroll.getValue() + (int) (event.getPreciseWheelRotation() * 6 * view.geometry().charWidth));
        } else {
            rowsOwed += event.getPreciseWheelRotation() * ROWS_A_NOTCH;
            int rows = (int) rowsOwed;
            rowsOwed -= rows;
            if (session.transport.isFollowed()) {
                session.transport.setFollowing(false); // or the view would spring back at the next row
            }
            session.editor.moveTo(session.editor.caret().down(session.editor.song(), rows));
        }
    }

    /** A right click outside the selection first moves the caret there. */
    void prepareMenu(Point point) {
        Caret target = view.caretAt(point);
        Block block = session.editor.block();
        if (target.row() < block.top()
                || target.row() > block.bottom()
                || !block.covers(target.channel(), target.field())) {
            session.editor.moveTo(target);
        }
    }
}
