package velour.ui.instrument;

import java.awt.Window;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import net.miginfocom.swing.MigLayout;
import velour.engine.Audition;
import velour.engine.Renderer;
import velour.io.Recording;
import velour.io.disk.FileNames;
import velour.io.sound.SoundReader;
import velour.machine.Synthesizers;
import velour.noise.Quantizer;
import velour.signal.SampleSource;
import velour.song.Cell;
import velour.song.Instrument;
import velour.song.Notes;
import velour.song.Parameter;
import velour.song.Patch;
import velour.song.Pattern;
import velour.song.SampleBits;
import velour.song.Song;
import velour.song.VoiceParameters;
import velour.song.VoiceType;
import velour.ui.kit.BackgroundWorker;
import velour.ui.kit.Dialogs;
import velour.ui.kit.ParameterForm;
import velour.ui.kit.ThemeColor;
import velour.ui.kit.UiText;
import velour.ui.kit.Widgets;
import velour.ui.session.Session;

/** Trims a sound file and turns it to one bit, with a preview. */
public final class SampleDialog implements ParameterForm.Values {
    public static final List<String> EXTENSIONS = List.of("wav", "aif", "aiff", "aifc");

    private static final Parameter.Choice<Quantizer> QUANTIZER = new Parameter.Choice<>(
            "quantizer",
            Quantizer.THRESHOLD,
            "Threshold is loud and crunchy, and suits the Spectrum; density keeps the sound's shape");
    private static final Parameter.Whole RATE = new Parameter.Whole(
            "rate", 4000, 192_000, VoiceParameters.RATE.initial(), "Hz", "Bits a second; density wants many");

    /** A sound file, and what reading it had to repair. */
    private record LoadedRecording(Recording recording, List<String> warnings) {}

    private final Session session;
    private final Recording recording;
    private final Parameter.Real start;
    private final Parameter.Real end;
    private final Map<Parameter<?>, Object> values = new HashMap<>();
    private final ParameterForm form;
    private final SampleView view;
    private final JTextArea result = Widgets.paragraph("");
    private final JButton use;
    private final JButton play = Widgets.button("Play", "Plays the result", this::play);
    private final BackgroundWorker converter = new BackgroundWorker("sample");
    private Patch patch = Patch.of(VoiceType.SAMPLE);

    private SampleDialog(
            Session session, Window owner, Path file, LoadedRecording loaded, Consumer<Instrument> chosen) {
        this.session = session;
        this.recording = loaded.recording();
        double whole = Math.ceil(millis(recording.length()));
        int first = recording.soundStart();
        int last = Math.min(recording.soundEnd(), first + recording.longestAt(RATE.initial()) - 2);
        start = new Parameter.Real("start", 0, whole, millis(first), "ms", "Where the part to keep begins");
        end = new Parameter.Real("end", 0, whole, millis(last), "ms", "Where it ends");
        view = new SampleView(recording, (from, to) -> {
            values.put(start, millis(from));
            set(end, millis(to), this);
        });
        form = new ParameterForm(List.of(start, end, RATE, QUANTIZER), this);
        JDialog dialog = Dialogs.create(owner, "Sample: " + file.getFileName(), true);
        use = Widgets.button("Use", "Puts the result in the song", () -> {
            dialog.dispose();
            session.attempt(() -> chosen.accept(Instrument.of(FileNames.stem(file), patch)));
        });
        JPanel all =
                new JPanel(new MigLayout("insets 0, fill, flowy", "[600, fill]", "[190, grow, fill][][38!, fill][]"));
        all.add(view);
        all.add(form);
        all.add(result, "wmin 0");
        if (!loaded.warnings().isEmpty()) {
            JTextArea warnings = Widgets.report("Warnings");
            Widgets.say(warnings, UiText.lines(loaded.warnings()), ThemeColor.WARNING);
            all.add(new JScrollPane(warnings), "h 52!, w 0");
        }
        convert();
        Dialogs.show(dialog, all, use, play, Dialogs.closeButton(dialog, "Cancel"));
        session.transport.player.setOverlay(null);
    }

    /** Asks for a sound file, and opens it. */
    static void choose(Session session, Window owner, Consumer<Instrument> chosen) {
        Dialogs.open(owner, "Load a sound", session.folder(), "Sounds", EXTENSIONS.toArray(String[]::new))
                .ifPresent(file -> open(session, owner, file, chosen));
    }

    /** Reads a sound file in the background, then shows it. */
    public static void open(Session session, Window owner, Path file, Consumer<Instrument> chosen) {
        new BackgroundWorker("read-sound")
                .run(
                        () -> new LoadedRecording(Recording.read(file), SoundReader.warnings(file)),
                        loaded -> new SampleDialog(session, owner, file, loaded, chosen),
                        message -> Dialogs.tell(owner, "The sound cannot be loaded", message));
    }

    @Override
    public <T> T get(Parameter<T> parameter) {
        return parameter.cast(values.getOrDefault(parameter, parameter.initial()));
    }

    @Override
    public <T> void set(Parameter<T> parameter, T value, Object gesture) {
        parameter.check(value);
        values.put(parameter, value);
        form.refresh();
        convert();
    }

    @Override
    public void complain(String message) {
        result.setText(message);
        ThemeColor.DANGER.tint(result);
    }

    private double millis(int samples) {
        return Math.round(100_000.0 * samples / recording.rate()) / 100.0;
    }

    private int samples(double millis) {
        return (int) Math.min(recording.length(), Math.round(millis * recording.rate() / 1000));
    }

    private void convert() {
        int from = samples(get(start));
        int to = Math.max(from, samples(get(end)));
        int rate = get(RATE);
        Quantizer quantizer = get(QUANTIZER);
        view.showPart(from, to);
        use.setEnabled(false);
        converter.run(
                () -> recording.trim(from, to).toPatch(rate, quantizer),
                this::converted,
                message -> complain(UiText.sentence(message)));
    }

    private void converted(Patch sample) {
        patch = sample;
        SampleBits bits = sample.get(VoiceParameters.BITS);
        view.showBits(bits);
        use.setEnabled(bits.length() > 0);
        result.setText(String.format(
                Locale.ROOT,
                "%.2f s in %s. It plays at this speed on C-4.",
                (double) bits.length() / get(RATE),
                UiText.size(bits.toBytes().length)));
        ThemeColor.MUTED.tint(result);
    }

    private void play() {
        Song song = Song.of(List.of(Instrument.of("", patch)), List.of(Pattern.empty(1)));
        Audition note = new Audition(song, 0, Notes.C4, Cell.MAX_VOLUME);
        session.transport.player.setOverlay(SampleSource.of(
                new Renderer(note, Synthesizers.studio(song).audition().get())));
    }
}
