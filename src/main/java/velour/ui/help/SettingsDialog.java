package velour.ui.help;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Window;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.JTabbedPane;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;
import velour.audio.AutomaticBuffer;
import velour.audio.MidiKeyboard;
import velour.audio.SoundCard;
import velour.edit.KeyboardLayout;
import velour.edit.Settings;
import velour.ui.action.Keymap;
import velour.ui.kit.Dialogs;
import velour.ui.kit.TextBinding;
import velour.ui.kit.Theme;
import velour.ui.kit.ThemeColor;
import velour.ui.kit.UiText;
import velour.ui.kit.ValueComboBox;
import velour.ui.kit.Widgets;
import velour.ui.kit.Zoom;
import velour.ui.session.MidiLink;
import velour.ui.session.Prefs;
import velour.ui.session.Session;

/** The remembered settings. Each change takes effect at once. */
public final class SettingsDialog {
    private static final List<Integer> BUFFERS = List.of(AutomaticBuffer.SETTING, 15, 20, 30, 50, 100, 200);

    private final Session session;
    private final JPanel form = new JPanel(new MigLayout("insets 12 0 0 0", "[][230!, fill][330, grow, fill]"));
    private final JLabel problem = Widgets.label(" ", ThemeColor.DANGER);

    private SettingsDialog(Session session, MidiLink midi, IntConsumer zoom, Window owner) {
        this.session = session;
        pick(
                Prefs.THEME,
                "Theme",
                "",
                List.of(Theme.values()),
                UiText::title,
                () -> session.settings.get(Prefs.THEME).install());
        pick(
                Prefs.ZOOM,
                "Zoom",
                "of everything in every window",
                Zoom.STEPS.stream().filter(step -> step <= Zoom.largest(owner)).toList(),
                percent -> percent + "%",
                () -> zoom.accept(session.settings.get(Prefs.ZOOM)));
        pick(
                Prefs.PASTE_MOVES,
                "After a paste",
                "",
                List.of(true, false),
                moves -> moves ? "The cursor moves on" : "The cursor stays",
                () -> {});
        pick(
                Prefs.ROWS_PER_BEAT,
                "Rows a beat",
                "of a new song; see Song > Properties",
                List.of(2, 3, 4, 6, 8, 12, 16),
                String::valueOf,
                () -> {});
        pick(
                Prefs.BEATS_PER_BAR,
                "Beats a bar",
                "of a new song",
                List.of(2, 3, 4, 5, 6, 7, 8),
                String::valueOf,
                () -> {});
        form.add(new JSeparator(), "newline, span, growx, gapy 6 6");
        pick(
                Prefs.SOUND_DEVICE,
                "Sound device",
                "",
                withNone(SoundCard.names()),
                name -> name.isEmpty() ? "Default device" : name,
                session.transport::reopenDevice);
        pick(
                Prefs.BUFFER,
                "Buffer",
                "choose a longer one if the sound breaks up",
                BUFFERS,
                millis -> millis == AutomaticBuffer.SETTING ? "Automatic" : millis + " ms",
                session.transport::reopenDevice);
        pick(
                Prefs.MIDI_INPUT,
                "MIDI input",
                "velocity becomes volume",
                withNone(MidiKeyboard.names()),
                name -> name.isEmpty() ? "None" : name,
                midi::connect);
        form.add(new JSeparator(), "newline, span, growx, gapy 6 6");
        pick(
                Prefs.LAYOUT,
                "Keyboard",
                "automatic goes by where each key is",
                List.of(KeyboardLayout.values()),
                KeyboardLayout::title,
                () -> {});
        JTextField own = Widgets.describe(
                new JTextField(),
                "Own piano keys",
                "The 29 keys to use in place of the layout's, from the lowest note up");
        own.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, KeyboardLayout.QWERTY.keys());
        new TextBinding(
                own,
                () -> session.settings.get(Prefs.PIANO_KEYS),
                (text, gesture) -> session.set(Prefs.PIANO_KEYS, KeyboardLayout.parseKeys(text)),
                message -> problem.setText(message + " "));
        Widgets.addRow(form, own, "");
        form.add(Widgets.label("29 keys from the lowest note up; empty for none", ThemeColor.MUTED));
        form.add(problem, "newline, span");
    }

    public static void open(Session session, Keymap keymap, MidiLink midi, IntConsumer zoom, Window owner) {
        JTabbedPane tabs = Widgets.describe(new JTabbedPane(), "Settings", "Settings");
        tabs.addTab("General", new SettingsDialog(session, midi, zoom, owner).form);
        tabs.addTab("Keys", new KeysPanel(keymap));
        JDialog dialog = Dialogs.create(owner, "Settings", true);
        Dialogs.show(dialog, tabs, Dialogs.closeButton(dialog, "Close"));
    }

    private static List<String> withNone(List<String> names) {
        return Stream.concat(Stream.of(""), names.stream()).toList();
    }

    /** The remembered value is always among the choices, though its device may be unplugged. */
    private <T> void pick(
            Settings.Key<T> key, String name, String hint, List<T> choices, Function<T, String> title, Runnable then) {
        T current = session.settings.get(key);
        ValueComboBox<T> comboBox = new ValueComboBox<>(
                Stream.concat(choices.stream(), Stream.of(current)).distinct().toList(), title, value -> {
                    session.set(key, value);
                    SwingUtilities.invokeLater(then); // a new theme must not rebuild this box while it is still at work
                });
        Widgets.addRow(
                form,
                Widgets.describe(comboBox.showing(current), name, hint.isEmpty() ? name : name + ": " + hint),
                "");
        form.add(Widgets.label(hint, ThemeColor.MUTED));
    }
}
