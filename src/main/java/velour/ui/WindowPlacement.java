package velour.ui;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JFrame;
import velour.ui.kit.Dialogs;
import velour.ui.kit.Zoom;

/** Puts the window where it was last time, if that is still on a screen. */
final class WindowPlacement {
    private static final Dimension FIRST_SIZE = new Dimension(1400, 860);

    private WindowPlacement() {}

    static void restore(JFrame frame, List<Integer> saved) {
        GraphicsEnvironment screens = GraphicsEnvironment.getLocalGraphicsEnvironment();
        Rectangle usable = screens.getMaximumWindowBounds();
        keepLargeEnough(frame);
        Rectangle bounds = saved.isEmpty()
                ? new Rectangle()
                : new Rectangle(saved.get(0), saved.get(1), saved.get(2), saved.get(3));
        Optional<Rectangle> screen = Stream.of(screens.getScreenDevices())
                .map(device -> device.getDefaultConfiguration().getBounds())
                .filter(area -> !bounds.isEmpty() && area.contains(bounds.getCenterX(), bounds.y + UIScale.scale(20)))
                .findFirst();
        if (screen.isPresent()) {
            frame.setBounds(new Rectangle(bounds.getLocation(), fit(bounds.getSize(), screen.get())));
            frame.setExtendedState(saved.get(4) == 1 ? Frame.MAXIMIZED_BOTH : Frame.NORMAL);
        } else {
            frame.setSize(fit(UIScale.scale(FIRST_SIZE), usable));
            frame.setLocationRelativeTo(null);
        }
    }

    /** Stops the window from being smaller than its content needs at the present zoom. */
    static void keepLargeEnough(JFrame frame) {
        frame.setMinimumSize(fit(Zoom.smallestWindow(), Dialogs.usableScreen(frame)));
    }

    /** A maximised window keeps the bounds that it had before. */
    static List<Integer> of(JFrame frame, List<Integer> saved) {
        boolean maximised = frame.getExtendedState() == Frame.MAXIMIZED_BOTH;
        if (maximised && !saved.isEmpty()) {
            return List.of(saved.get(0), saved.get(1), saved.get(2), saved.get(3), 1);
        }
        return List.of(frame.getX(), frame.getY(), frame.getWidth(), frame.getHeight(), maximised ? 1 : 0);
    }

    private static Dimension fit(Dimension size, Rectangle area) {
        return new Dimension(Math.min(size.width, area.width), Math.min(size.height, area.height));
    }
}
