package velour.ui.instrument;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.function.BiConsumer;
import velour.io.Recording;
import velour.signal.BitBlock;
import velour.song.SampleBits;
import velour.ui.kit.PaintedPanel;
import velour.ui.kit.ScopePainter;
import velour.ui.kit.ThemeColor;

/** A recording with the part that is kept marked, above the bits that it becomes. */
final class SampleView extends PaintedPanel {
    private final Recording recording;
    /** The peak in each column, made again when the width changes. */
    private float[] peaks = new float[0];

    private int from;
    private int to;
    private BitBlock bits = new BitBlock(0);

    /** {@code trimmed} takes the start and the end, in samples, as the mouse drags either. */
    SampleView(Recording recording, BiConsumer<Integer, Integer> trimmed) {
        super("Sample", "Drag the ends of the part to keep. Below it is the result, in one bit");
        this.recording = recording;
        setFocusable(false); // the start and end fields do the same
        MouseAdapter mouse = new MouseAdapter() {
            private boolean movesStart;

            @Override
            public void mousePressed(MouseEvent event) {
                movesStart = sampleAt(event.getX()) < (from + to) / 2;
                mouseDragged(event);
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                int at = sampleAt(event.getX());
                trimmed.accept(movesStart ? Math.min(at, to) : from, movesStart ? to : Math.max(at, from));
            }
        };
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
    }

    void showPart(int start, int end) {
        from = start;
        to = end;
        repaint();
    }

    void showBits(SampleBits sample) {
        bits = new BitBlock(8 * sample.toBytes().length);
        bits.fromBytes(sample.toBytes(), bits.capacity() / 8);
        repaint();
    }

    private int sampleAt(int x) {
        return (int) ((long) Math.max(0, Math.min(getWidth(), x)) * recording.length() / getWidth());
    }

    private int xOf(int sample) {
        return (int) ((long) sample * getWidth() / recording.length());
    }

    @Override
    protected void paintContent(Graphics2D g) {
        if (peaks.length != getWidth()) {
            peaks = new float[getWidth()];
            for (int i = 0; i < recording.length(); i++) {
                peaks[xOf(i)] = Math.max(peaks[xOf(i)], Math.min(1, Math.abs(recording.get(i))));
            }
        }
        int half = getHeight() * 3 / 8;
        g.setColor(ThemeColor.BAR.color());
        g.fillRect(xOf(from), 0, xOf(to) - xOf(from), 2 * half);
        for (int x = 0; x < peaks.length; x++) {
            int height = Math.round(peaks[x] * (half - 2));
            g.setColor((x >= xOf(from) && x < xOf(to) ? ThemeColor.ACCENT : ThemeColor.FAINT).color());
            g.fillRect(x, half - height, 1, 2 * height + 1);
        }
        int pad = UIScale.scale(8);
        if (bits.capacity() > 1) {
            ScopePainter.bits(
                    g,
                    bits,
                    0,
                    bits.capacity(),
                    new Rectangle(0, 2 * half + pad, getWidth(), getHeight() - 2 * half - 2 * pad),
                    ThemeColor.RICH_VOICE);
        }
    }
}
