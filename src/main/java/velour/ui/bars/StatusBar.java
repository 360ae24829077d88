package velour.ui.bars;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.Timer;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import velour.audio.DeviceStatus;
import velour.edit.Caret;
import velour.edit.CellHelp;
import velour.engine.Place;
import velour.engine.RowTimes;
import velour.machine.CompiledSong;
import velour.song.Song;
import velour.song.TextFormat;
import velour.ui.action.Actions;
import velour.ui.action.EditorCommand;
import velour.ui.kit.BackgroundWorker;
import velour.ui.kit.ThemeColor;
import velour.ui.kit.UiText;
import velour.ui.kit.Widgets;
import velour.ui.session.Session;
import velour.ui.session.SynthesizerSelector;

/** What the field under the caret means, or a passing message; the time; the sound device; Spectrum memory. */
public final class StatusBar extends JPanel {
    private static final int MESSAGE_MILLIS = 8000;

    /** A song shorter than this is timed in hundredths. */
    private static final double SOUND_EFFECT_SECONDS = 10;

    private final Session session;
    private final JLabel help = Widgets.label("");
    private final JLabel time = Widgets.label("", ThemeColor.MUTED);
    private final JButton device;
    private final JButton machine;
    private final Timer expiry = new Timer(MESSAGE_MILLIS, event -> say(""));
    private final BackgroundWorker measurer = new BackgroundWorker("song-times");
    private String message = "";
    private @Nullable Song measured;
    private @Nullable RowTimes times;

    public StatusBar(Session session, Actions actions) {
        super(new MigLayout("fillx, insets 1 8 1 4, gapx 10, hidemode 3, aligny center"));
        this.session = session;
        device = Widgets.flat(Widgets.plain(Widgets.button(
                "Sound device",
                "The sound device; click to open it again",
                () -> actions.run(EditorCommand.REOPEN_DEVICE))));
        machine = Widgets.flat(Widgets.plain(Widgets.button(
                "Spectrum",
                "The engine's sample rate and memory; click for the costs and warnings",
                () -> actions.run(EditorCommand.SPECTRUM_COSTS))));
        add(Widgets.describe(help, "Status", "What the field under the cursor means"), "growx, pushx, w 0, wmin 0");
        add(Widgets.describe(time, "Time", "The time at the cursor, and the length of one pass"));
        add(device, "wmax 32%");
        add(machine, "wmax 36%");
        expiry.setRepeats(false);
        session.sendMessagesTo(this::say);
        session.listen(this::refresh);
    }

    private void say(String text) {
        message = TextFormat.oneLine(text);
        expiry.restart();
        refresh();
    }

    private void refresh() {
        Song song = session.editor.song();
        Caret caret = session.editor.caret();
        help.setText(message.isEmpty() ? CellHelp.describe(song, caret) : message);
        (message.isEmpty() ? ThemeColor.TEXT : ThemeColor.WARNING).tint(help);
        if (!song.equals(measured)) {
            measured = song;
            measurer.run(() -> RowTimes.of(song), this::showTimes, this::say);
        }
        if (times != null) {
            showTimes(times);
        }
        DeviceStatus status = session.transport.device();
        device.setText(status.works() ? status.text() : "Silent: " + status.text());
        (status.works() ? ThemeColor.MUTED : ThemeColor.DANGER).tint(device);
        showMachine();
    }

    private void showTimes(RowTimes known) {
        times = known;
        Caret caret = session.editor.caret();
        OptionalDouble at =
                known.secondsAt(session.transport.playing().orElse(new Place(caret.position(), caret.row())));
        DoubleFunction<String> clock = known.seconds() < SOUND_EFFECT_SECONDS
                ? seconds -> String.format(Locale.ROOT, "%.2f s", seconds)
                : UiText::clock;
        time.setText(
                (at.isPresent() ? clock.apply(at.getAsDouble()) : "not played") + " / " + clock.apply(known.seconds()));
    }

    private void showMachine() {
        SynthesizerSelector selector = session.synthesizerSelector;
        machine.setVisible(selector.target().machine().isPresent());
        Optional<CompiledSong> compiled = selector.compiled();
        if (compiled.isEmpty()) {
            machine.setText(selector.refusal().isEmpty() ? "Compiling" : "Hearing the studio: " + selector.refusal());
            (selector.refusal().isEmpty() ? ThemeColor.MUTED : ThemeColor.DANGER).tint(machine);
            return;
        }
        CompiledSong song = compiled.get();
        int warnings = song.warnings().size();
        machine.setText(song.summary() + (warnings == 0 ? "" : ", " + TextFormat.count(warnings, "warning")));
        (!song.fits() ? ThemeColor.DANGER : warnings == 0 ? ThemeColor.GOOD : ThemeColor.WARNING).tint(machine);
    }
}
