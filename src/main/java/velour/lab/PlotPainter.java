package velour.lab;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import velour.signal.Spectrum;
import velour.song.TextFormat;

/** Draws a plot: power in dB over a logarithmic frequency axis, with each formula's curve dashed. */
public final class PlotPainter {
    private static final double LOWEST_HZ = 10;
    private static final String MINUS = "\u2212";

    private final Graphics2D g;
    private final Plot plot;
    private final PlotColors colors;
    private final Font font;
    /** The font's size. Every length is a multiple of it, so the plot scales with the display. */
    private final double em;

    private final double lowHz;
    private final double highHz;
    private final List<List<TracePoint>> traces;
    private final DecibelAxis axis;
    private final Rectangle2D.Double area = new Rectangle2D.Double();

    private PlotPainter(Graphics2D g, Plot plot, int width, PlotColors colors, @Nullable DecibelAxis fixed) {
        this.g = g;
        this.plot = plot;
        this.colors = colors;
        font = g.getFont();
        em = font.getSize2D();
        Spectrum spectrum = plot.curves().get(0).spectrum();
        highHz = spectrum.sampleRate() / 2.0;
        lowHz = Math.max(spectrum.hz(1), Math.min(LOWEST_HZ, highHz / 100));
        area.x = Math.round(6 * em);
        area.width = Math.round(width - area.x - 2 * em);
        traces = plot.curves().stream()
                .map(curve -> TracePoint.along(curve, lowHz, (int) area.width))
                .toList();
        axis = fixed != null
                ? fixed
                : DecibelAxis.around(traces.stream().flatMap(List::stream).toList());
    }

    /** Fills a rectangle at the origin with a plot, in the current font. The dB axis fits the curves. */
    public static void paint(Graphics2D g, Plot plot, int width, int height, PlotColors colors) {
        paint(g, plot, width, height, colors, null);
    }

    /** Does the same with a dB axis that stays still, as a live display needs; its ends are multiples of 10. */
    public static void paint(
            Graphics2D g, Plot plot, int width, int height, PlotColors colors, int bottomDb, int topDb) {
        if (bottomDb >= topDb) {
            throw new IllegalArgumentException("the top of the axis must be above its bottom");
        }
        paint(g, plot, width, height, colors, new DecibelAxis(bottomDb, topDb, 10));
    }

    private static void paint(
            Graphics2D g, Plot plot, int width, int height, PlotColors colors, @Nullable DecibelAxis axis) {
        Graphics2D own = (Graphics2D) g.create(0, 0, width, height);
        try {
            new PlotPainter(own, plot, width, colors, axis).draw(width, height);
        } finally {
            own.dispose();
        }
    }

    private void draw(int width, int height) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setColor(colors.background());
        g.fillRect(0, 0, width, height);
        area.y = Math.round(drawLegend(drawHeading()) + em);
        area.height = Math.round(height - area.y - 4.2 * em);
        if (area.isEmpty()) {
            return;
        }
        drawFrequencyAxis();
        drawPowerAxis();
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.clip(area);
        for (int i = 0; i < traces.size(); i++) {
            stroke(path(traces.get(i), TracePoint::db), colors.curve(i), solid());
        }
        for (int i = 0; i < traces.size(); i++) {
            if (plot.curves().get(i).theory().isPresent()) {
                stroke(path(traces.get(i), TracePoint::theory), colors.text(), dashed());
            }
        }
    }

    /** Returns the baseline of the next line. */
    private double drawHeading() {
        if (plot.title().isEmpty()) {
            return 1.6 * em;
        }
        // A file's name may be in a script that the font lacks; a logical font has fallbacks.
        Font face = font.canDisplayUpTo(plot.title()) < 0 ? font : new Font(Font.SANS_SERIF, Font.PLAIN, 1);
        g.setFont(face.deriveFont((float) (1.4 * em)));
        text(TextFormat.oneLine(plot.title()), colors.text(), area.x, 2.6 * em, 0);
        g.setFont(font);
        double y = 4.4 * em;
        double x = area.x;
        for (String phrase : plot.subtitle().split("(?<=, |\u00B7 )", -1)) {
            if (x > area.x && x + widthOf(phrase.strip()) > area.getMaxX()) {
                x = area.x;
                y += 1.4 * em;
            }
            text(phrase, colors.muted(), x, y, 0);
            x += widthOf(phrase);
        }
        return y + 2.1 * em;
    }

    /** Draws it in rows above the axes, where it hides no curve; returns the baseline of the last. */
    private double drawLegend(double top) {
        List<String> labels =
                new ArrayList<>(plot.curves().stream().map(SpectrumCurve::label).toList());
        if (plot.curves().stream().anyMatch(curve -> curve.theory().isPresent())) {
            labels.add("theory");
        }
        double x = area.x;
        double y = top;
        for (int i = 0; i < labels.size(); i++) {
            double width = 2.2 * em + widthOf(labels.get(i));
            if (x > area.x && x + width > area.getMaxX()) {
                x = area.x;
                y += 1.5 * em;
            }
            boolean measured = i < traces.size();
            Shape swatch = new Line2D.Double(x, y - 0.35 * em, x + 1.6 * em, y - 0.35 * em);
            stroke(swatch, measured ? colors.curve(i) : colors.text(), measured ? solid() : dashed());
            text(labels.get(i), colors.text(), x + 2.2 * em, y, 0);
            x += width + 1.8 * em;
        }
        return y;
    }

    private void drawFrequencyAxis() {
        Color grid = colors.grid();
        Color faint = new Color(grid.getRed(), grid.getGreen(), grid.getBlue(), grid.getAlpha() * 2 / 5);
        boolean roomy = x(2 * lowHz) - x(lowHz) > 3.2 * em;
        for (double decade = Math.pow(10, Math.floor(Math.log10(lowHz))); decade <= highHz; decade *= 10) {
            for (int digit = 1; digit <= 9; digit++) {
                double hz = digit * decade;
                if (hz >= lowHz && hz <= highHz) {
                    rule(x(hz), area.y, x(hz), area.getMaxY(), digit == 1 ? grid : faint);
                    if (digit == 1 || (roomy && (digit == 2 || digit == 5))) {
                        text(hertz(hz), colors.muted(), x(hz), area.getMaxY() + 1.5 * em, 0.5);
                    }
                }
            }
        }
        text("Frequency (Hz)", colors.muted(), area.getCenterX(), area.getMaxY() + 3.2 * em, 0.5);
    }

    private void drawPowerAxis() {
        boolean roomy = y(0) - y(axis.step()) > 1.3 * em;
        for (int db = axis.bottom(); db <= axis.top(); db += axis.step()) {
            rule(area.x, y(db), area.getMaxX(), y(db), colors.grid());
            if (roomy || db % (2 * axis.step()) == 0) {
                text((db < 0 ? MINUS : "") + Math.abs(db), colors.muted(), area.x - 0.6 * em, y(db) + 0.35 * em, 1);
            }
        }
        AffineTransform upright = g.getTransform();
        g.translate(1.9 * em, area.getCenterY());
        g.rotate(-Math.PI / 2);
        text(
                plot.curves().get(0).reference() == 1 ? "Power (dB/Hz)" : "Relative power (dB)",
                colors.muted(),
                0,
                0,
                0.5);
        g.setTransform(upright);
    }

    private Shape path(List<TracePoint> points, ToDoubleFunction<TracePoint> db) {
        Path2D path = new Path2D.Double();
        path.moveTo(x(points.get(0).hz()), y(db.applyAsDouble(points.get(0))));
        for (TracePoint point : points) {
            path.lineTo(x(point.hz()), y(db.applyAsDouble(point)));
        }
        return path;
    }

    private double x(double hz) {
        return area.x + area.width * Math.log(hz / lowHz) / Math.log(highHz / lowHz);
    }

    private double y(double db) {
        return area.y + area.height * (axis.top() - db) / (axis.top() - axis.bottom());
    }

    private Stroke solid() {
        return new BasicStroke((float) (em / 7), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }

    private Stroke dashed() {
        float[] dashes = {(float) (0.35 * em), (float) (0.45 * em)};
        return new BasicStroke((float) (em / 12), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    }

    private void rule(double x1, double y1, double x2, double y2, Color color) {
        stroke(new Line2D.Double(x1, y1, x2, y2), color, new BasicStroke(1));
    }

    private void stroke(Shape shape, Color color, Stroke stroke) {
        g.setColor(color);
        g.setStroke(stroke);
        g.draw(shape);
    }

    /** Draws text with a share of its width to the left of {@code x}. */
    private void text(String text, Color color, double x, double baseline, double share) {
        g.setColor(color);
        g.drawString(text, (int) Math.round(x - share * widthOf(text)), (int) Math.round(baseline));
    }

    private int widthOf(String text) {
        return g.getFontMetrics().stringWidth(text);
    }

    private static String hertz(double hz) {
        return hz >= 1e6
                ? TextFormat.of(hz / 1e6) + "M"
                : hz >= 1000 ? TextFormat.of(hz / 1000) + "k" : TextFormat.of(Math.round(hz * 1000) / 1000.0);
    }
}
