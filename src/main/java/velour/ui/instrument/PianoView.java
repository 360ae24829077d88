package velour.ui.instrument;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Comparator;
import java.util.stream.IntStream;
import velour.song.Cell;
import velour.song.Notes;
import velour.ui.kit.PaintedPanel;
import velour.ui.kit.ThemeColor;
import velour.ui.session.PianoInput;
import velour.ui.session.Session;

/** Three octaves of piano, from the current one. It shows the keys that are held, from any source. */
final class PianoView extends PaintedPanel {
    private static final int OCTAVES = 3;
    private static final int WHITE_KEYS = 7 * OCTAVES;
    /** For each semitone, the white key that it is, or that it sits at the right of. */
    private static final int[] WHITE_INDEX = {0, 0, 1, 1, 2, 3, 3, 4, 4, 5, 5, 6};

    private final Session session;

    PianoView(Session session) {
        super("Piano", "Plays the current instrument; so do the computer's keys and a MIDI keyboard");
        this.session = session;
        setFocusable(false); // the piano keys work wherever the focus is
        MouseAdapter mouse = new MouseAdapter() {
            private int held = -1;

            @Override
            public void mousePressed(MouseEvent event) {
                mouseDragged(event);
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                int key = keyAt(event.getPoint());
                if (key != held) {
                    mouseReleased(event);
                    held = key;
                    if (key >= 0) {
                        session.piano.press(
                                new PianoInput.NotePress(
                                        PianoInput.KeySource.SCREEN, key, lowest() + key, Cell.NONE, event.getWhen()),
                                false);
                    }
                }
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                held = -1;
                session.piano.releaseAll(PianoInput.KeySource.SCREEN);
            }
        };
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
        session.listen(this::repaint);
    }

    private int lowest() {
        return Math.min(12 * session.octave(), Notes.HIGHEST + 1 - 12 * OCTAVES);
    }

    private static boolean isBlack(int key) {
        return key % 12 > 0 && WHITE_INDEX[key % 12] == WHITE_INDEX[key % 12 - 1];
    }

    /** Returns the keys in the order that they are painted: the black ones lie on top. */
    private static int[] stack() {
        return IntStream.range(0, 12 * OCTAVES)
                .boxed()
                .sorted(Comparator.comparing(PianoView::isBlack))
                .mapToInt(key -> key)
                .toArray();
    }

    private Rectangle bounds(int key) {
        int white = key / 12 * 7 + WHITE_INDEX[key % 12];
        int left = white * getWidth() / WHITE_KEYS;
        int right = (white + 1) * getWidth() / WHITE_KEYS;
        int narrow = getWidth() * 2 / (3 * WHITE_KEYS);
        return isBlack(key)
                ? new Rectangle(right - narrow / 2, 0, narrow, getHeight() * 3 / 5)
                : new Rectangle(left, 0, right - left, getHeight());
    }

    private int keyAt(Point point) {
        return IntStream.of(stack())
                .filter(key -> bounds(key).contains(point))
                .reduce((under, over) -> over)
                .orElse(-1);
    }

    @Override
    protected void paintContent(Graphics2D g) {
        g.setColor(ThemeColor.FAINT.color());
        g.fillRect(0, 0, getWidth(), getHeight());
        for (int key : stack()) {
            Rectangle box = bounds(key);
            g.setColor((session.piano.isHeld(lowest() + key)
                            ? ThemeColor.ACCENT
                            : isBlack(key) ? ThemeColor.BLACK_KEY : ThemeColor.WHITE_KEY)
                    .color());
            g.fillRect(box.x, 1, box.width - 1, box.height - 1);
            if (key % 12 == 0) {
                String octave = String.valueOf((lowest() + key) / 12);
                g.setColor(ThemeColor.BLACK_KEY.color(0.7));
                g.drawString(
                        octave,
                        box.x + (box.width - g.getFontMetrics().stringWidth(octave)) / 2,
                        getHeight() - UIScale.scale(4));
            }
        }
    }
}
