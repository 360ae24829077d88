package velour.lab;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A plot as a PNG. */
final class PlotImage {
    private static final int WIDTH = 960;
    private static final int HEIGHT = 540;
    private static final float FONT_SIZE = 13;
    /** The editor's font, so that plots look the same on every machine. */
    private static final String FONT = "/com/formdev/flatlaf/fonts/jetbrains_mono/JetBrainsMono-Regular.ttf";

    private PlotImage() {}

    static void write(Plot plot, OutputStream out) throws IOException {
        BufferedImage image;
        try {
            image = draw(plot);
        } catch (LinkageError | InternalError | FontFormatException e) {
            throw new IOException("this Java cannot draw text; install fontconfig and a font, or write a .csv", e);
        }
        // ImageIO's own stream would leave a temporary file behind on Ctrl+C.
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
        }
    }

    private static BufferedImage draw(Plot plot) throws IOException, FontFormatException {
        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        try (InputStream in = PlotImage.class.getResourceAsStream(FONT)) {
            Font font = in == null ? new Font(Font.MONOSPACED, Font.PLAIN, 1) : Font.createFont(Font.TRUETYPE_FONT, in);
            g.setFont(font.deriveFont(FONT_SIZE));
            PlotPainter.paint(g, plot, WIDTH, HEIGHT, PlotColors.DARK);
        } finally {
            g.dispose();
        }
        return image;
    }
}
