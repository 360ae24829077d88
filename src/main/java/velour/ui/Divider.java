package velour.ui;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Cursor;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.function.IntSupplier;
import javax.swing.JPanel;
import velour.ui.kit.UiText;
import velour.ui.kit.Widgets;
import velour.ui.session.Session;
import velour.ui.session.SidePanel;

/** The strip between two panels. Dragging it resizes one of them, and a double click gives that its usual size. */
final class Divider extends JPanel {
    /** The way in which a drag makes the panel larger. */
    enum Growth {
        RIGHT(1, 0),
        LEFT(-1, 0),
        DOWN(0, 1),
        UP(0, -1);

        private final int x;
        private final int y;

        Growth(int x, int y) {
            this.x = x;
            this.y = y;
        }
    }

    /** {@code size} gives the panel's present size, in pixels at a zoom of 100%. */
    Divider(Session session, SidePanel panel, Growth growth, IntSupplier size) {
        Widgets.describe(this, UiText.title(panel) + " divider", "Drag to resize; double-click for the usual size");
        setCursor(Cursor.getPredefinedCursor(growth.x == 0 ? Cursor.N_RESIZE_CURSOR : Cursor.E_RESIZE_CURSOR));
        MouseAdapter mouse = new MouseAdapter() {
            private Point start = new Point();
            private int startSize;

            @Override
            public void mousePressed(MouseEvent event) {
                start = event.getLocationOnScreen();
                startSize = size.getAsInt();
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                int moved = growth.x * (event.getXOnScreen() - start.x) + growth.y * (event.getYOnScreen() - start.y);
                session.settings.set(
                        panel.size, panel.clamp(startSize + UIScale.unscale(moved))); // saved at the release
                revalidate();
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                session.set(
                        panel.size,
                        event.getClickCount() == 2 ? panel.size.initial() : session.settings.get(panel.size));
            }
        };
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
    }
}
