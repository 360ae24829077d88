package velour.ui.kit;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import javax.swing.JPanel;

/** A component that paints itself on the theme's background. */
public abstract class PaintedPanel extends JPanel {
    protected PaintedPanel(String name, String tooltip) {
        super(null);
        Widgets.describe(this, name, tooltip);
    }

    @Override
    protected final void paintComponent(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, Theme.textSmoothing());
        g.setColor(ThemeColor.BACKGROUND.color());
        g.fillRect(0, 0, getWidth(), getHeight());
        g.setFont(Theme.small());
        paintContent(g);
        g.dispose();
    }

    protected abstract void paintContent(Graphics2D g);

    /** Lets it take the focus, which it then shows by painting again. */
    protected final void takeFocus() {
        setFocusable(true);
        addFocusListener(new FocusListener() {
            @Override
            public void focusGained(FocusEvent event) {
                repaint();
            }

            @Override
            public void focusLost(FocusEvent event) {
                repaint();
            }
        });
    }
}
