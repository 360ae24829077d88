package velour.ui.lab;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.List;
import java.util.function.Supplier;
import velour.lab.Plot;
import velour.lab.PlotColors;
import velour.lab.PlotPainter;
import velour.lab.SpectrumCurve;
import velour.ui.kit.PaintedPanel;
import velour.ui.kit.ThemeColor;

/** The lab's two pictures: the samples, and the spectrum against its theory. */
final class LabViews {
    final PaintedPanel pulses = new SamplePlot();
    final PaintedPanel spectrum = new SpectrumPlot();

    private final Supplier<LiveNoise> noise;

    LabViews(Supplier<LiveNoise> noise) {
        this.noise = noise;
        pulses.setFocusable(false);
        spectrum.setFocusable(false);
    }

    private final class SamplePlot extends PaintedPanel {
        SamplePlot() {
            super("Samples", "The first samples of the noise, from -1 to +1");
        }

        @Override
        protected void paintContent(Graphics2D g) {
            LiveNoise live = noise.get();
            float[] samples = live.opening;
            int pad = UIScale.scale(10);
            int width = getWidth() - 2 * pad;
            int top = UIScale.scale(24);
            int half = (getHeight() - top - pad) / 2;
            g.setColor(ThemeColor.MUTED.color());
            g.drawString(
                    "The first " + Math.round(1000.0 * samples.length / live.setting.rate()) + " ms",
                    pad,
                    UIScale.scale(16));
            g.setColor(ThemeColor.ACCENT.color());
            for (int x = 0; x < width; x++) {
                // Each column spans its samples and the next one, so that the trace is unbroken.
                float low = 1;
                float high = -1;
                for (int i = x * (samples.length - 1) / width; i <= (x + 1) * (samples.length - 1) / width; i++) {
                    low = Math.max(-1, Math.min(low, samples[i]));
                    high = Math.min(1, Math.max(high, samples[i]));
                }
                g.fillRect(
                        pad + x,
                        top + half - Math.round(high * half),
                        1,
                        Math.round((high - low) * half) + UIScale.scale(1));
            }
        }
    }

    private final class SpectrumPlot extends PaintedPanel {
        SpectrumPlot() {
            super("Spectrum", "The measured spectrum; the dashed line is the formula's");
        }

        @Override
        protected void paintContent(Graphics2D g) {
            SpectrumCurve curve = noise.get().curve();
            PlotColors colors = new PlotColors(
                    ThemeColor.BACKGROUND.color(),
                    ThemeColor.LINE.color(),
                    ThemeColor.TEXT.color(),
                    ThemeColor.MUTED.color(),
                    List.of(ThemeColor.ACCENT.color()));
            // Velvet noise is scaled to its own density, so it sits near 0 dB; the others are per Hz.
            boolean relative = curve.reference() != 1;
            double scale = UIScale.getUserScaleFactor();
            g.scale(scale, scale);
            g.setFont(g.getFont().deriveFont(Font.PLAIN, 12f));
            PlotPainter.paint(
                    g,
                    new Plot("", "", List.of(curve)),
                    (int) (getWidth() / scale),
                    (int) (getHeight() / scale),
                    colors,
                    relative ? -40 : -100,
                    relative ? 10 : -10);
        }
    }
}
