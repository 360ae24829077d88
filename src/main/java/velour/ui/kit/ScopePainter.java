package velour.ui.kit;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import org.jspecify.annotations.Nullable;
import velour.signal.BitBlock;
import velour.signal.Spectrum;

/** Draws bits and spectra. */
public final class ScopePainter {
    private static final double LOWEST_HZ = 30;
    private static final double HIGHEST_HZ = 20_000;
    private static final double TOP_DB = -25;
    private static final double BOTTOM_DB = -85;

    private ScopePainter() {}

    /** Draws bits as a trace. A column that holds both values is a full stroke, so no pulse is too thin to see. */
    public static void bits(Graphics2D g, BitBlock bits, int from, int count, Rectangle area, ThemeColor themeColor) {
        int line = UIScale.scale(1);
        int top = area.y;
        int low = area.y + area.height - line;
        Color stroke = themeColor.color();
        Color fill = themeColor.color(0.22);
        for (int x = 0; x < area.width; ) {
            int state = column(bits, from, count, x, area.width);
            int start = x++;
            while (x < area.width && column(bits, from, count, x, area.width) == state) {
                x++;
            }
            if (state == 1) {
                g.setColor(fill);
                g.fillRect(area.x + start, top, x - start, area.height);
            }
            g.setColor(stroke);
            g.fillRect(area.x + start, state == 0 ? low : top, x - start, state == 2 ? area.height : line);
        }
    }

    /** Returns 0 or 1 for a column of one value, and 2 for one with an edge in it. */
    private static int column(BitBlock bits, int from, int count, int x, int width) {
        int start = from + (int) ((long) x * (count - 1) / width);
        int end = from + (int) ((long) (x + 1) * (count - 1) / width) + 1;
        int ones = bits.countOnes(start, end);
        return ones == 0 ? 0 : ones == end - start ? 1 : 2;
    }

    /** Returns the first rising edge before {@code limit}, or 0: starting there holds a steady tone still. */
    public static int trigger(BitBlock bits, int limit) {
        for (int i = 1; i < limit; i++) {
            if (bits.get(i) && !bits.get(i - 1)) {
                return Math.max(0, i - 1 - limit / 16);
            }
        }
        return 0;
    }

    /** Draws a spectrum from 30 Hz to 20 kHz on a log axis; with none, only the axis. */
    public static void spectrum(
            Graphics2D graphics, @Nullable Spectrum spectrum, Rectangle area, ThemeColor themeColor) {
        for (int hz = 100; hz <= 10_000; hz *= 10) {
            int x = area.x + (int) (area.width * Math.log(hz / LOWEST_HZ) / Math.log(HIGHEST_HZ / LOWEST_HZ));
            graphics.setColor(ThemeColor.LINE.color());
            graphics.fillRect(x, area.y, 1, area.height);
            graphics.setColor(ThemeColor.MUTED.color());
            String label = hz < 1000 ? "100" : hz / 1000 + "k";
            if (x + graphics.getFontMetrics().stringWidth(label) <= area.x + area.width) {
                graphics.drawString(
                        label,
                        x + UIScale.scale(3),
                        area.y + graphics.getFontMetrics().getAscent());
            }
        }
        if (spectrum == null) {
            return;
        }
        int step = UIScale.scale(2);
        Color stroke = themeColor.color();
        Color fill = themeColor.color(0.3);
        int last = -1;
        for (int x = 0; x + step <= area.width; x += step) {
            double db = Spectrum.decibels(peak(spectrum, hzAt(x, area.width), hzAt(x + step, area.width)));
            int height = (int) (area.height * Math.max(0, Math.min(1, (db - BOTTOM_DB) / (TOP_DB - BOTTOM_DB))));
            int bottom = area.y + area.height;
            graphics.setColor(fill);
            graphics.fillRect(area.x + x, bottom - height, step, height);
            graphics.setColor(stroke);
            graphics.fillRect(area.x + x, bottom - height, step, Math.min(height, step / 2));
            if (last >= 0) {
                graphics.fillRect(area.x + x, bottom - Math.max(height, last), step / 2, Math.abs(height - last));
            }
            last = height;
        }
    }

    private static double hzAt(int x, int width) {
        return LOWEST_HZ * Math.pow(HIGHEST_HZ / LOWEST_HZ, (double) x / width);
    }

    /** Returns the strongest bin in a band, or a blend of the two around a band that is narrower than a bin. */
    private static double peak(Spectrum spectrum, double fromHz, double toHz) {
        double at = fromHz / spectrum.hz(1);
        int bin = (int) at;
        if (bin + 1 >= spectrum.bins()) {
            return 0;
        }
        double peak = Math.pow(spectrum.power(bin), bin + 1 - at) * Math.pow(spectrum.power(bin + 1), at - bin);
        for (bin++; bin < spectrum.bins() && spectrum.hz(bin) < toHz; bin++) {
            peak = Math.max(peak, spectrum.power(bin));
        }
        return peak;
    }
}
