package velour.ui.lab;

import java.awt.BorderLayout;
import java.awt.Window;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import net.miginfocom.swing.MigLayout;
import velour.io.Progress;
import velour.lab.NoiseExport;
import velour.lab.NoiseInstrument;
import velour.lab.NoiseKind;
import velour.lab.NoiseSetting;
import velour.song.Notes;
import velour.song.Parameter;
import velour.song.TextFormat;
import velour.ui.kit.BackgroundWorker;
import velour.ui.kit.Dialogs;
import velour.ui.kit.LineIcon;
import velour.ui.kit.ParameterForm;
import velour.ui.kit.Theme;
import velour.ui.kit.ThemeColor;
import velour.ui.kit.UiText;
import velour.ui.kit.ValueComboBox;
import velour.ui.kit.Widgets;
import velour.ui.session.Session;

/** Choose a noise, move its sliders, and hear and see what they do. */
public final class NoiseLab {
    /** The plot is redrawn at every third frame: 20 times a second. */
    private static final int FRAMES_A_PLOT = 3;

    private static final double SOUND_SECONDS = 10;
    private static final double PLOT_SECONDS = 120;

    private final Session session;
    private final JDialog dialog;
    private final LabViews views = new LabViews(() -> this.live);
    private final JPanel formHolder = new JPanel(new BorderLayout());
    private final JLabel mean = Widgets.label("");
    private final JLabel shelf = Widgets.label("");
    private final JLabel cutoff = Widgets.label("");
    private final JTextArea note = Widgets.paragraph("");
    private final JToggleButton listen = Widgets.describe(
            new JToggleButton("Listen", LineIcon.PLAY.icon(ThemeColor.GOOD)), "Listen", "Plays the noise");
    private final JButton toInstrument =
            Widgets.button("Make an instrument", "Adds a 1-bit setting to the song", this::makeInstrument);
    /** Each kind keeps its setting while another is looked at. */
    private final Map<NoiseKind, NoiseSetting> settings = new EnumMap<>(NoiseKind.class);

    private LiveNoise live = new LiveNoise(NoiseSetting.of(NoiseKind.COVN));
    private ParameterForm form;
    private int frames;

    public NoiseLab(Session session, Window owner) {
        this.session = session;
        this.dialog = Dialogs.create(owner, "Noise Lab", false);
        this.form = formFor(NoiseKind.COVN);
        JPanel all = layOut();
        listen.addActionListener(event -> updateSound());
        show(live.setting);
        Runnable onFrame = this::frame;
        session.onFrame(onFrame);
        Dialogs.onClosed(dialog, () -> {
            session.stopListening(onFrame);
            session.transport.player.setOverlay(null);
        });
        Dialogs.show(
                dialog,
                all,
                toInstrument,
                Widgets.button(
                        "Save sound…",
                        "Writes ten seconds of it",
                        () -> save("Save sound", SOUND_SECONDS, "wav", "1bit")),
                Widgets.button(
                        "Save plot…",
                        "Writes the spectrum of two minutes of it",
                        () -> save("Save plot", PLOT_SECONDS, "png", "csv")),
                Dialogs.closeButton(dialog, "Close"));
        dialog.getRootPane().setDefaultButton(null); // Enter belongs to the number fields
    }

    /** Brings the window to the front, unless it has been closed. */
    public boolean raise() {
        dialog.toFront();
        return dialog.isDisplayable();
    }

    private JPanel layOut() {
        ValueComboBox<NoiseKind> kinds = new ValueComboBox<>(
                List.of(NoiseKind.values()), kind -> TextFormat.of(kind) + ": " + kind.title(), this::choose);
        JPanel controls = new JPanel(new MigLayout("insets 0, fill, flowy, gapy 8", "[fill]"));
        controls.add(Widgets.describe(kinds.showing(NoiseKind.COVN), "Kind", "The kind of noise"), "wmin 0");
        controls.add(listen);
        controls.add(formHolder, "wmin 0");
        controls.add(note, "wmin 0, growy, pushy");
        JPanel numbers = new JPanel(new MigLayout("insets 0, fillx, gapy 0", "[sg][sg][sg]"));
        for (JLabel number : List.of(
                Widgets.describe(mean, "Mean", "The mean of the samples"),
                Widgets.describe(shelf, "Shelf depth", "How far the bass lies under the treble"),
                Widgets.describe(cutoff, "Cutoff", "Where the shelf ends"))) {
            Widgets.onRestyle(number, () -> number.setFont(Theme.mono(17)));
            numbers.add(Widgets.heading(number.getName()), "flowy, split 2");
            numbers.add(number);
        }
        ThemeColor.MUTED.tint(note);
        formHolder.add(form);
        JPanel all = new JPanel(new MigLayout(
                "insets 0, fill, gap 16 8",
                "[330!, fill][300:620:, grow, fill]",
                "[60:100:100, fill][160:330:, grow, fill][]"));
        all.add(controls, "spany");
        all.add(views.pulses, "wrap");
        all.add(views.spectrum, "wrap");
        all.add(numbers);
        return all;
    }

    private void choose(NoiseKind kind) {
        form = formFor(kind);
        formHolder.removeAll();
        formHolder.add(form);
        formHolder.revalidate();
        show(settingOf(kind));
    }

    private NoiseSetting settingOf(NoiseKind kind) {
        return settings.computeIfAbsent(kind, NoiseSetting::of);
    }

    private ParameterForm formFor(NoiseKind kind) {
        return new ParameterForm(kind.parameters(), new ParameterForm.Values() {
            @Override
            public <T> T get(Parameter<T> parameter) {
                return settingOf(kind).get(parameter);
            }

            @Override
            public <T> void set(Parameter<T> parameter, T value, Object gesture) {
                show(settingOf(kind).with(parameter, value));
            }

            @Override
            public void complain(String message) {
                note.setText(message);
            }
        });
    }

    private void show(NoiseSetting setting) {
        live = new LiveNoise(setting);
        settings.put(setting.kind(), setting);
        form.refresh();
        mean.setText(UiText.number(
                setting.mean().orElseGet(() -> live.curve().spectrum().mean())));
        double depth = setting.shelfDepth().orElse(0);
        shelf.setText(
                depth == 0
                        ? "none"
                        : Double.isInfinite(depth) ? "no floor" : String.format(Locale.ROOT, "%.1f dB", depth));
        cutoff.setText(
                setting.cutoff().isPresent() ? Math.round(setting.cutoff().getAsDouble()) + " Hz" : "none");
        toInstrument.setEnabled(setting.isOneBit());
        note.setText(
                setting.isOneBit()
                        ? "Every sample is 0 or 1, so this can be an instrument."
                        : whyNotAnInstrument(setting));
        views.pulses.repaint();
        views.spectrum.repaint();
        updateSound();
    }

    private static String whyNotAnInstrument(NoiseSetting setting) {
        try {
            return setting.toInstrument().toString();
        } catch (IllegalArgumentException e) {
            return UiText.sentence(e.getMessage()) + ".";
        }
    }

    /** A dragged slider restarts the sound many times a second; from one seed each time, noise would buzz. */
    private void updateSound() {
        NoiseSetting heard = live.setting.kind() == NoiseKind.PERLIN ? live.setting : live.setting.withSeed(frames);
        session.transport.player.setOverlay(listen.isSelected() ? heard.open() : null);
    }

    private void frame() {
        if (++frames % FRAMES_A_PLOT == 0) {
            live.advance();
            views.spectrum.repaint();
        }
    }

    private void makeInstrument() {
        try {
            NoiseInstrument noiseInstrument = live.setting.toInstrument();
            session.editor.addInstruments(List.of(noiseInstrument.instrument()));
            note.setText("Added as instrument " + TextFormat.hex(session.editor.instrumentNumber()) + ". The note "
                    + Notes.name(noiseInstrument.note()) + " plays this setting.");
        } catch (IllegalArgumentException e) {
            note.setText(UiText.sentence(e.getMessage()));
        }
    }

    private void save(String title, double seconds, String... extensions) {
        NoiseSetting setting = live.setting;
        Dialogs.save(
                        dialog,
                        title,
                        session.suggestedFile(TextFormat.of(setting.kind()), extensions[0]),
                        "Noise",
                        extensions)
                .ifPresent(file -> {
                    note.setText("Writing " + file);
                    Callable<Path> work = () -> {
                        NoiseExport.of(setting, seconds, file).write(Progress.NONE);
                        return file;
                    };
                    new BackgroundWorker("save-noise")
                            .run(
                                    work,
                                    saved -> note.setText("Saved " + saved),
                                    message -> note.setText("Not saved: " + message));
                });
    }
}
