package velour.ui.instrument;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import velour.engine.Audition;
import velour.engine.Renderer;
import velour.engine.Synthesizer;
import velour.signal.BitBlock;
import velour.signal.PcmConverter;
import velour.signal.Speaker;
import velour.signal.Spectrum;
import velour.signal.Welch;
import velour.song.Cell;
import velour.song.Instrument;
import velour.song.Notes;
import velour.song.Patch;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.VoiceType;
import velour.ui.kit.BackgroundWorker;
import velour.ui.kit.PaintedPanel;
import velour.ui.kit.ScopePainter;
import velour.ui.kit.ThemeColor;
import velour.ui.session.Session;

/** The bits and the spectrum of the current voice, on an A of the current octave at full level. */
final class VoicePreview extends PaintedPanel {
    private static final int SAMPLE_RATE = 48_000;
    private static final int SAMPLES = 1 << 14;
    private static final int WINDOW = 1 << 11;
    private static final int CYCLES = 4;
    private static final int A = 9;

    private record PreviewRequest(Patch voice, int note, Supplier<Synthesizer> synthesizer) {}

    private record Picture(BitBlock bits, Spectrum spectrum, ThemeColor themeColor, int note) {}

    private final BackgroundWorker worker = new BackgroundWorker("voice-preview");
    private @Nullable PreviewRequest request;
    private @Nullable Picture picture;

    VoicePreview(Session session) {
        super("Voice preview", "The voice's bits and spectrum at full volume, before its macros");
        setFocusable(false);
        session.listen(() -> session.editor.instrument().ifPresent(instrument -> {
            PreviewRequest wanted = new PreviewRequest(
                    instrument.voice(),
                    12 * session.octave() + A,
                    session.synthesizerSelector.synthesizers().audition());
            if (!wanted.equals(request)) {
                request = wanted;
                worker.run(() -> draw(wanted), this::show, session::say);
            }
        }));
    }

    private void show(Picture drawn) {
        picture = drawn;
        repaint();
    }

    private static Picture draw(PreviewRequest request) {
        Renderer renderer = play(request);
        boolean recorded = request.voice().type() == VoiceType.SAMPLE;
        double seconds = recorded ? 0.1 : CYCLES / Notes.frequency(request.note());
        BitBlock bits = new BitBlock((int) Math.max(16, seconds * renderer.bitRate()));
        renderer.read(bits, bits.capacity());
        float[] samples = new float[SAMPLES];
        new PcmConverter(play(request), SAMPLE_RATE, Speaker.NONE).read(samples, SAMPLES);
        Welch welch = new Welch(SAMPLE_RATE, WINDOW);
        int settling = recorded ? 0 : 2 * WINDOW; // the thump as DC is removed
        welch.add(samples, settling, SAMPLES - settling);
        return new Picture(bits, welch.spectrum(), ThemeColor.of(request.voice().type()), request.note());
    }

    private static Renderer play(PreviewRequest request) {
        Song song = Song.of(List.of(Instrument.of("", request.voice())), List.of(Pattern.empty(1)));
        return new Renderer(
                new Audition(song, 0, request.note(), Cell.MAX_VOLUME),
                request.synthesizer().get());
    }

    @Override
    protected void paintContent(Graphics2D g) {
        if (picture == null) {
            return;
        }
        int pad = UIScale.scale(6);
        int trace = getHeight() / 4;
        int label = g.getFontMetrics().stringWidth("A-8") + pad;
        ScopePainter.bits(
                g,
                picture.bits(),
                0,
                picture.bits().capacity(),
                new Rectangle(pad, pad, getWidth() - 2 * pad - label, trace),
                picture.themeColor());
        g.setColor(ThemeColor.MUTED.color());
        g.drawString(
                Notes.name(picture.note()),
                getWidth() - label,
                pad + (trace + g.getFontMetrics().getAscent()) / 2);
        int top = trace + 2 * pad;
        ScopePainter.spectrum(
                g,
                picture.spectrum(),
                new Rectangle(pad, top, getWidth() - 2 * pad, getHeight() - top),
                picture.themeColor());
    }
}
