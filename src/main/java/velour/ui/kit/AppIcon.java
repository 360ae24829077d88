package velour.ui.kit;

import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;

/** Velour's icon: a V made of velvet pulses. */
public final class AppIcon {
    /** Where the pulses fall, and how far each hangs, on a grid of 64. */
    private static final int[][] PULSES = {{11, 12}, {19, 23}, {30, 36}, {38, 26}, {49, 12}};

    private static final Color TOP = new Color(0x9B7BFF);
    private static final Color BOTTOM = new Color(0x4B2BA8);

    private AppIcon() {}

    public static BufferedImage image(int size) {
        BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = image.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.scale(size / 64.0, size / 64.0);
        g.setPaint(new GradientPaint(0, 0, TOP, 0, 64, BOTTOM));
        g.fill(new RoundRectangle2D.Double(1, 1, 62, 62, 26, 26));
        g.setColor(Color.WHITE);
        for (int[] pulse : PULSES) {
            g.fill(new RoundRectangle2D.Double(pulse[0], 15, 4.5, pulse[1], 3, 3));
        }
        g.dispose();
        return image;
    }
}
