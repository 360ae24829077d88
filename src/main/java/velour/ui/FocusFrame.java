package velour.ui;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.beans.PropertyChangeListener;
import java.util.Objects;
import javax.swing.BorderFactory;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import velour.ui.kit.PaintedPanel;
import velour.ui.kit.ThemeColor;
import velour.ui.kit.Widgets;

/** A panel's outline, which lights up while the keys go to it. A click anywhere inside gives it the keys. */
final class FocusFrame extends JPanel {
    private static final String FOCUS_OWNER = "permanentFocusOwner";

    /** What takes the keys, unless a control that was clicked takes them itself. */
    final JComponent home;

    private final PropertyChangeListener focusListener = event -> showFocus();
    private boolean lit;

    FocusFrame(JComponent content, JComponent home) {
        super(new BorderLayout());
        this.home = home;
        setOpaque(false); // the content and the outline cover it
        add(content);
        Widgets.onRestyle(this, this::outline);
        giveKeysOnClick(this, home);
    }

    /** Makes a click on any part that takes no focus give the keys to a control. */
    static void giveKeysOnClick(JComponent panel, JComponent home) {
        Widgets.setKeysHome(panel, home);
        MouseAdapter click = new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                // A right click or a double click may have opened a menu or a dialog, which needs the focus.
                if (SwingUtilities.isLeftMouseButton(event) && event.getClickCount() == 1) {
                    home.requestFocusInWindow();
                }
            }
        };
        panel.addMouseListener(click);
        listenToInertParts(panel, click);
    }

    private static void listenToInertParts(JComponent parent, MouseAdapter click) {
        for (Component child : parent.getComponents()) {
            // A drop-down's list closes when it loses the focus.
            if (child instanceof JComponent part && !(part instanceof JComboBox<?>)) {
                if (part instanceof PaintedPanel
                        || part instanceof JLabel
                        || !part.isFocusable()
                        || !part.isRequestFocusEnabled()) {
                    part.addMouseListener(click);
                }
                listenToInertParts(part, click);
            }
        }
    }

    /** Tells whether the keys go to it, or will when the window is active again. */
    boolean hasKeys() {
        return lit;
    }

    @Override
    public void addNotify() {
        super.addNotify();
        KeyboardFocusManager.getCurrentKeyboardFocusManager().addPropertyChangeListener(FOCUS_OWNER, focusListener);
    }

    @Override
    public void removeNotify() {
        KeyboardFocusManager.getCurrentKeyboardFocusManager().removePropertyChangeListener(FOCUS_OWNER, focusListener);
        super.removeNotify();
    }

    private void showFocus() {
        Component owner = KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner();
        if (owner != null && Objects.equals(SwingUtilities.getRootPane(owner), getRootPane())) {
            lit = isAncestorOf(owner);
            outline();
        }
    }

    private void outline() {
        setBorder(
                BorderFactory.createLineBorder((lit ? ThemeColor.ACCENT : ThemeColor.LINE).color(), UIScale.scale(1)));
    }
}
