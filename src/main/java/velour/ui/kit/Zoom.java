package velour.ui.kit;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JDialog;

/** The size of everything in every window, in percent, on top of the display's own scale. */
public final class Zoom {
    public static final int USUAL = 100;
    /** The sizes that zooming in and out goes through. */
    public static final List<Integer> STEPS = List.of(70, 80, 90, USUAL, 110, 125, 150, 175, 200, 250, 300);

    private static final int SMALLEST_WIDTH = 780;
    private static final int SMALLEST_HEIGHT = 440;

    private Zoom() {}

    /** Returns the smallest main window in which nothing is clipped, at the present zoom. */
    public static Dimension smallestWindow() {
        return UIScale.scale(new Dimension(SMALLEST_WIDTH, SMALLEST_HEIGHT));
    }

    /** Returns the zoom in force. */
    public static int current() {
        return Math.round(USUAL * UIScale.getZoomFactor());
    }

    /** Returns the step after the zoom in force, or for a negative direction the one before; at an end, that end. */
    public static int next(int direction) {
        IntStream steps = STEPS.stream().mapToInt(Integer::intValue);
        return (direction > 0
                        ? steps.filter(step -> step > current()).min()
                        : steps.filter(step -> step < current()).max())
                .orElse(current());
    }

    /** Returns the largest zoom at which a window's screen holds the main window. */
    public static int largest(Window window) {
        Rectangle screen = Dialogs.usableScreen(window);
        Dimension needed = smallestWindow();
        double most = current() * Math.min(screen.getWidth() / needed.width, screen.getHeight() / needed.height);
        return STEPS.stream().filter(step -> step <= Math.max(USUAL, most)).reduce(USUAL, Math::max);
    }

    /** Zooms every window, but no further than the main window's screen allows. */
    public static void apply(int percent, Window main) {
        if (percent != current() && UIScale.setZoomFactor(Math.min(percent, largest(main)) / (float) USUAL)) {
            FlatLaf.updateUI();
            Stream.of(Window.getWindows())
                    .filter(window -> window instanceof JDialog && window.isShowing())
                    .forEach(dialog -> Dialogs.fit((JDialog) dialog));
        }
    }
}
