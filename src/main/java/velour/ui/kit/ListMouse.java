package velour.ui.kit;

import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Optional;
import java.util.function.IntConsumer;
import javax.swing.JList;
import javax.swing.SwingUtilities;

/** The mouse in a list: a click selects, Shift extends the selection, and a drag carries the selected rows. */
final class ListMouse extends MouseAdapter {
    private static final int NONE = -1;

    private final JList<?> list;
    private final IntConsumer dropped;
    private int pressedRow = NONE;
    /** The rows that were selected at the press, and how far they have been carried. */
    private int first;

    private int last;
    private int offset;

    ListMouse(JList<?> list, IntConsumer dropped) {
        this.list = list;
        this.dropped = dropped;
    }

    /** Returns where the rows would land, while they are being carried. */
    Optional<Rectangle> dropBounds() {
        return offset == 0 ? Optional.empty() : Optional.ofNullable(list.getCellBounds(first + offset, last + offset));
    }

    @Override
    public void mousePressed(MouseEvent event) {
        list.requestFocusInWindow();
        int row = list.locationToIndex(event.getPoint());
        if (row < 0 || !SwingUtilities.isLeftMouseButton(event) || event.isPopupTrigger()) {
            return;
        }
        if (event.isShiftDown()) {
            list.setSelectionInterval(Math.max(0, list.getAnchorSelectionIndex()), row);
            return;
        }
        if (!list.isSelectedIndex(row)) {
            list.setSelectedIndex(row);
        }
        pressedRow = row;
        first = list.getMinSelectionIndex();
        last = list.getMaxSelectionIndex();
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        if (pressedRow != NONE) {
            int row = list.locationToIndex(event.getPoint());
            offset = Math.max(-first, Math.min(list.getModel().getSize() - 1 - last, row - pressedRow));
            list.ensureIndexIsVisible(row);
            list.repaint();
        }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        int row = pressedRow;
        int carried = offset;
        pressedRow = NONE;
        offset = 0;
        list.repaint();
        if (carried != 0) {
            list.setSelectionInterval(last, first); // playback may have taken the selection on since the press
            dropped.accept(first + carried);
        } else if (row != NONE && first != last) {
            list.setSelectedIndex(row);
        }
    }
}
