package velour.ui.kit;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.fonts.jetbrains_mono.FlatJetBrainsMonoFont;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import javax.swing.UIManager;

/** The two looks. Their colours are in the properties files of {@code velour/themes}. */
public enum Theme {
    DARK,
    LIGHT;

    static {
        FlatLaf.registerCustomDefaultsSource("velour.themes");
    }

    /** Makes this the look of every window. */
    public void install() {
        FlatLaf.setup(this == DARK ? new FlatDarkLaf() : new FlatLightLaf());
        FlatLaf.updateUI();
    }

    /** Returns the grid's font, at a size that follows the display's scale. */
    public static Font mono(int size) {
        return Mono.FONT.deriveFont((float) UIScale.scale(size));
    }

    /** Loads the grid's font, on any thread, so that the interface thread need not. */
    public static void loadFont() {
        Objects.requireNonNull(Mono.FONT);
    }

    /** Returns the interface's font for captions. */
    public static Font small() {
        return UIManager.getFont("medium.font");
    }

    /** Returns a copy of the graphics with smooth shapes and the desktop's way of drawing text. */
    public static Graphics2D smooth(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, textSmoothing());
        return g;
    }

    /** Returns the value of the text antialiasing hint that labels use. */
    public static Object textSmoothing() {
        Object desktop = UIManager.get(RenderingHints.KEY_TEXT_ANTIALIASING);
        return desktop == null ? RenderingHints.VALUE_TEXT_ANTIALIAS_ON : desktop;
    }

    private static final class Mono {
        static final Font FONT = load();

        private static Font load() {
            // Not installed and found by name, which would have Java read every font on the system first.
            try (InputStream file =
                    FlatJetBrainsMonoFont.class.getResourceAsStream(FlatJetBrainsMonoFont.STYLE_REGULAR)) {
                return Font.createFont(Font.TRUETYPE_FONT, file);
            } catch (IOException | FontFormatException e) {
                return new Font(Font.MONOSPACED, Font.PLAIN, 1); // Java unpacks it to a temporary file, which can fail
            }
        }
    }
}
