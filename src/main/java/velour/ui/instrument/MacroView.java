package velour.ui.instrument;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.function.BiConsumer;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import velour.edit.MacroEdits;
import velour.song.Macro;
import velour.song.MacroType;
import velour.ui.kit.PaintedPanel;
import velour.ui.kit.ThemeColor;

/** A macro as bars to draw with the mouse, above a lane for its loop and one for its release. */
final class MacroView extends PaintedPanel {
    private static final int FEWEST_STEPS = 16;

    /** What the view spans. It holds still during a drag, or the bars would move from under the mouse. */
    private record Scale(int steps, int low, int high) {
        static Scale of(MacroType type, Macro macro) {
            int steps = Math.min(
                    Macro.MAX_LENGTH, Math.max(FEWEST_STEPS, (macro.values().size() / 8 + 1) * 8 + 4));
            if (type.min() == 0) {
                return new Scale(steps, 0, type.max());
            }
            int unit = type == MacroType.ARPEGGIO ? 12 : 50;
            int widest = macro.values().stream().mapToInt(Math::abs).max().orElse(0);
            // One unit of headroom, so that drawing at the edge widens the range for the next stroke.
            int reach = Math.min(type.max(), (widest / unit + 1) * unit);
            return new Scale(steps, -reach, reach);
        }
    }

    private final BiConsumer<Macro, Object> change;
    private MacroType type = MacroType.VOLUME;
    private Macro macro = Macro.NONE;
    private Scale scale = Scale.of(type, macro);
    private @Nullable Object drag;
    private @Nullable Point pointer;

    MacroView(BiConsumer<Macro, Object> change) {
        super(
                "Macro",
                "Drag to draw, right-click to end the macro there. Click the lanes below to set the loop and the release");
        this.change = change;
        setFocusable(false); // the field below it does all of this from the keyboard
        MacroMouse mouse = new MacroMouse();
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
    }

    void show(MacroType shownType, Macro shown) {
        if (shownType != type || !shown.equals(macro)) {
            type = shownType;
            macro = shown;
            scale = drag == null ? Scale.of(type, macro) : scale;
            repaint();
        }
    }

    private int lane() {
        return UIScale.scale(14);
    }

    private int barsBottom() {
        return getHeight() - 2 * lane() - UIScale.scale(2);
    }

    private int xOf(int step) {
        return step * getWidth() / scale.steps();
    }

    private int stepAt(int x) {
        return Math.max(0, Math.min(scale.steps() - 1, x * scale.steps() / getWidth()));
    }

    private int yOf(int value) {
        int top = UIScale.scale(4);
        return barsBottom() - (value - scale.low()) * (barsBottom() - top) / (scale.high() - scale.low());
    }

    private int valueAt(int y) {
        double share = (double) (barsBottom() - y) / (barsBottom() - yOf(scale.high()));
        return (int) Math.round(scale.low() + (scale.high() - scale.low()) * Math.max(0, Math.min(1, share)));
    }

    @Override
    protected void paintContent(Graphics2D g) {
        g.setColor(ThemeColor.BEAT.color());
        for (int step = 0; step < scale.steps(); step += 8) {
            g.fillRect(xOf(step), 0, xOf(step + 4) - xOf(step), barsBottom());
        }
        g.setColor(ThemeColor.LINE.color());
        g.fillRect(0, yOf(0), getWidth(), 1);
        int size = macro.values().size();
        for (int step = 0; step < size; step++) {
            int y = yOf(macro.values().get(step));
            int width = Math.max(1, xOf(step + 1) - xOf(step) - 1);
            g.setColor(ThemeColor.ACCENT.color(0.45));
            g.fillRect(xOf(step), Math.min(y, yOf(0)), width, Math.abs(y - yOf(0)));
            g.setColor(ThemeColor.ACCENT.color());
            g.fillRect(xOf(step), y - UIScale.scale(1), width, UIScale.scale(2));
        }
        paintLane(g, 2, "loop", macro.loop(), macro.loop() < macro.release() ? macro.release() : size, ThemeColor.GOOD);
        paintLane(g, 1, "release", macro.release(), size, ThemeColor.DANGER);
        String reading = pointer == null || pointer.y > barsBottom()
                ? scale.low() + " to " + scale.high()
                : "tick " + stepAt(pointer.x) + ": " + valueAt(pointer.y);
        label(g, reading, g.getFontMetrics().getAscent() + UIScale.scale(2));
    }

    private void paintLane(Graphics2D g, int fromBottom, String name, int from, int to, ThemeColor themeColor) {
        int y = getHeight() - fromBottom * lane();
        g.setColor(ThemeColor.BEAT.color());
        g.fillRect(0, y, getWidth(), lane() - 1);
        if (from != Macro.NO_MARK) {
            g.setColor(themeColor.color(0.35));
            g.fillRect(xOf(from), y, xOf(to) - xOf(from), lane() - 1);
            g.setColor(themeColor.color());
            g.fillRect(xOf(from) - UIScale.scale(1), y, UIScale.scale(2), lane() - 1);
        }
        label(g, name, y + lane() - UIScale.scale(4));
    }

    private void label(Graphics2D g, String text, int baseline) {
        g.setColor(ThemeColor.MUTED.color());
        g.drawString(text, getWidth() - g.getFontMetrics().stringWidth(text) - UIScale.scale(4), baseline);
    }

    private final class MacroMouse extends MouseAdapter {
        private Point last = new Point();

        @Override
        public void mousePressed(MouseEvent event) {
            int step = stepAt(event.getX());
            if (SwingUtilities.isRightMouseButton(event)) {
                change.accept(MacroEdits.shorten(macro, step), new Object());
            } else if (event.getY() >= getHeight() - lane()) {
                change.accept(MacroEdits.toggleRelease(macro, step), new Object());
            } else if (event.getY() >= getHeight() - 2 * lane()) {
                change.accept(MacroEdits.toggleLoop(macro, step), new Object());
            } else {
                drag = new Object();
                last = event.getPoint();
                mouseDragged(event);
            }
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            if (drag != null) {
                change.accept(
                        MacroEdits.draw(
                                macro, stepAt(last.x), valueAt(last.y), stepAt(event.getX()), valueAt(event.getY())),
                        drag);
                last = event.getPoint();
            }
            mouseMoved(event);
        }

        @Override
        public void mouseReleased(MouseEvent event) {
            drag = null;
            scale = Scale.of(type, macro);
            repaint();
        }

        @Override
        public void mouseMoved(MouseEvent event) {
            pointer = event.getPoint();
            repaint();
        }

        @Override
        public void mouseExited(MouseEvent event) {
            pointer = null;
            repaint();
        }
    }
}
