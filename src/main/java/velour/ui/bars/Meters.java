package velour.ui.bars;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.List;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import velour.audio.Monitor;
import velour.signal.BitBlock;
import velour.signal.Spectrum;
import velour.signal.Welch;
import velour.ui.kit.Ink;
import velour.ui.kit.Painted;
import velour.ui.kit.Scopes;
import velour.ui.kit.Theme;
import velour.ui.session.Session;

/** The mix as bits and as a spectrum, and the share of its 1s that XOR has cancelled. */
public final class Meters extends JPanel {
    private static final double SCOPE_SECONDS = 0.015;
    private static final int WINDOW = 2048;

    private static final double MUDDY = 0.2;
    private static final double RINGING = 0.4;

    private final Monitor monitor;

    public Meters(Session session) {
        super(new MigLayout("fill, insets 0, gap 1", "[sg, fill, grow][sg, fill, grow][104!, fill]", "[fill]"));
        monitor = session.transport.player.monitor();
        Analyser analyser = new Analyser();
        for (Painted meter : List.of(new Scope(), analyser, new CollisionMeter())) {
            meter.setFocusable(false);
            add(meter);
        }
        session.onLiveFrame(() -> {
            analyser.measure();
            repaint();
        });
    }

    private static void caption(Graphics2D g, String text) {
        g.setColor(Ink.MUTED.color());
        g.drawString(
                text, UIScale.scale(8), UIScale.scale(4) + g.getFontMetrics().getAscent());
    }

    private final class Scope extends Painted {
        private final BitBlock bits = new BitBlock(Monitor.MAX_BITS);

        Scope() {
            super("Mix scope", "The last 15 ms of the bit stream");
        }

        @Override
        protected void paintContent(Graphics2D g) {
            caption(g, "Bits");
            int count = (int) (monitor.bitRate() * SCOPE_SECONDS);
            monitor.latestBits(Monitor.MIX, bits, 2 * count);
            int pad = UIScale.scale(8);
            int top = UIScale.scale(26);
            Scopes.bits(
                    g,
                    bits,
                    Scopes.trigger(bits, count),
                    count,
                    new Rectangle(pad, top, getWidth() - 2 * pad, getHeight() - top - pad),
                    Ink.ACCENT);
        }
    }

    private final class Analyser extends Painted {
        /** Three windows, half overlapped. */
        private final float[] samples = new float[2 * WINDOW];

        private @Nullable Welch welch;
        private @Nullable Spectrum spectrum;

        Analyser() {
            super("Mix spectrum", "The spectrum of the mix, from 30 Hz to 20 kHz");
        }

        void measure() {
            if (welch == null || (spectrum != null && spectrum.sampleRate() != monitor.sampleRate())) {
                welch = new Welch(monitor.sampleRate(), WINDOW);
            }
            monitor.latestSamples(samples);
            welch.reset();
            welch.add(samples, 0, samples.length);
            spectrum = welch.spectrum();
        }

        @Override
        protected void paintContent(Graphics2D g) {
            int pad = UIScale.scale(4);
            Scopes.spectrum(
                    g, spectrum, new Rectangle(2 * pad, pad, getWidth() - 4 * pad, getHeight() - pad), Ink.ACCENT);
        }
    }

    private final class CollisionMeter extends Painted {
        CollisionMeter() {
            super(
                    "Collisions",
                    "The share of the channels' 1s that XOR cancels. Near zero the mix sounds like a sum; high, ring-modulated");
        }

        @Override
        protected void paintContent(Graphics2D g) {
            caption(g, "Collisions");
            double share = monitor.collisions();
            int pad = UIScale.scale(8);
            int width = getWidth() - 2 * pad;
            int thickness = UIScale.scale(4);
            g.setColor(Ink.LINE.color());
            g.fillRect(pad, getHeight() - pad - thickness, width, thickness);
            g.setColor((share < MUDDY ? Ink.GOOD : share < RINGING ? Ink.WARNING : Ink.DANGER).color());
            g.fillRect(pad, getHeight() - pad - thickness, (int) (width * share), thickness);
            g.setFont(Theme.mono(20));
            g.drawString(Math.round(100 * share) + "%", pad, getHeight() - 2 * pad - thickness);
        }
    }
}
