package velour.ui.bars;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.List;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import velour.audio.ScopeBuffer;
import velour.signal.BitBlock;
import velour.signal.Spectrum;
import velour.signal.Welch;
import velour.ui.kit.PaintedPanel;
import velour.ui.kit.ScopePainter;
import velour.ui.kit.Theme;
import velour.ui.kit.ThemeColor;
import velour.ui.session.Session;

/** The mix as bits and as a spectrum, and the share of its 1s that XOR has cancelled. */
public final class Meters extends JPanel {
    private static final double SCOPE_SECONDS = 0.015;
    private static final int WINDOW = 2048;

    private static final double MUDDY = 0.2;
    private static final double RINGING = 0.4;

    private final ScopeBuffer scopeBuffer;

    public Meters(Session session) {
        super(new MigLayout("fill, insets 0, gap 1", "[sg, fill, grow][sg, fill, grow][104!, fill]", "[fill]"));
        scopeBuffer = session.transport.player.scopeBuffer();
        Analyser analyser = new Analyser();
        for (PaintedPanel meter : List.of(new Oscilloscope(), analyser, new CollisionMeter())) {
            meter.setFocusable(false);
            add(meter);
        }
        session.onLiveFrame(() -> {
            analyser.measure();
            repaint();
        });
    }

    private static void caption(Graphics2D g, String text) {
        g.setColor(ThemeColor.MUTED.color());
        g.drawString(
                text, UIScale.scale(8), UIScale.scale(4) + g.getFontMetrics().getAscent());
    }

    private final class Oscilloscope extends PaintedPanel {
        private final BitBlock bits = new BitBlock(ScopeBuffer.MAX_BITS);

        Oscilloscope() {
            super("Mix scope", "The last 15 ms of the bit stream");
        }

        @Override
        protected void paintContent(Graphics2D g) {
            caption(g, "Bits");
            int count = (int) (scopeBuffer.bitRate() * SCOPE_SECONDS);
            scopeBuffer.latestBits(ScopeBuffer.MIX, bits, 2 * count);
            int pad = UIScale.scale(8);
            int top = UIScale.scale(26);
            ScopePainter.bits(
                    g,
                    bits,
                    ScopePainter.trigger(bits, count),
                    count,
                    new Rectangle(pad, top, getWidth() - 2 * pad, getHeight() - top - pad),
                    ThemeColor.ACCENT);
        }
    }

    private final class Analyser extends PaintedPanel {
        /** Three windows, half overlapped. */
        private final float[] samples = new float[2 * WINDOW];

        private @Nullable Welch welch;
        private @Nullable Spectrum spectrum;

        Analyser() {
            super("Mix spectrum", "The spectrum of the mix, from 30 Hz to 20 kHz");
        }

        void measure() {
            if (welch == null || (spectrum != null && spectrum.sampleRate() != scopeBuffer.sampleRate())) {
                welch = new Welch(scopeBuffer.sampleRate(), WINDOW);
            }
            scopeBuffer.latestSamples(samples);
            welch.reset();
            welch.add(samples, 0, samples.length);
            spectrum = welch.spectrum();
        }

        @Override
        protected void paintContent(Graphics2D g) {
            int pad = UIScale.scale(4);
            ScopePainter.spectrum(
                    g,
                    spectrum,
                    new Rectangle(2 * pad, pad, getWidth() - 4 * pad, getHeight() - pad),
                    ThemeColor.ACCENT);
        }
    }

    private final class CollisionMeter extends PaintedPanel {
        CollisionMeter() {
            super(
                    "Collisions",
                    "The share of the channels' 1s that XOR cancels. Near zero the mix sounds like a sum; high, ring-modulated");
        }

        @Override
        protected void paintContent(Graphics2D g) {
            caption(g, "Collisions");
            double share = scopeBuffer.collisions();
            int pad = UIScale.scale(8);
            int width = getWidth() - 2 * pad;
            int thickness = UIScale.scale(4);
            g.setColor(ThemeColor.LINE.color());
            g.fillRect(pad, getHeight() - pad - thickness, width, thickness);
            g.setColor((share < MUDDY ? ThemeColor.GOOD : share < RINGING ? ThemeColor.WARNING : ThemeColor.DANGER)
                    .color());
            g.fillRect(pad, getHeight() - pad - thickness, (int) (width * share), thickness);
            g.setFont(Theme.mono(20));
            g.drawString(Math.round(100 * share) + "%", pad, getHeight() - 2 * pad - thickness);
        }
    }
}
