package velour.ui.lab;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.List;
import java.util.function.Supplier;
import velour.lab.Curve;
import velour.lab.Palette;
import velour.lab.Plot;
import velour.lab.PlotPainter;
import velour.ui.kit.Ink;
import velour.ui.kit.Painted;

/** The lab's two pictures: the samples, and the spectrum against its theory. */
final class LabViews {
    final Painted pulses = new Pulses();
    final Painted spectrum = new SpectrumPlot();

    private final Supplier<LiveNoise> noise;

    LabViews(Supplier<LiveNoise> noise) {
        this.noise = noise;
        pulses.setFocusable(false);
        spectrum.setFocusable(false);
    }

    private final class Pulses extends Painted {
        Pulses() {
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
            g.setColor(Ink.MUTED.color());
            g.drawString(
                    "The first " + Math.round(1000.0 * samples.length / live.setting.rate()) + " ms",
                    pad,
                    UIScale.scale(16));
            g.setColor(Ink.ACCENT.color());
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

    private final class SpectrumPlot extends Painted {
        SpectrumPlot() {
            super("Spectrum", "The measured spectrum; the dashed line is the formula's");
        }

        @Override
        protected void paintContent(Graphics2D g) {
            Curve curve = noise.get().curve();
            Palette palette = new Palette(
                    Ink.PAPER.color(),
                    Ink.LINE.color(),
                    Ink.TEXT.color(),
                    Ink.MUTED.color(),
                    List.of(Ink.ACCENT.color()));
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
                    palette,
                    relative ? -40 : -100,
                    relative ? 10 : -10);
        }
    }
}
