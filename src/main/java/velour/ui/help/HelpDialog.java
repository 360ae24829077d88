package velour.ui.help;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dialog;
import java.awt.Dimension;
import java.awt.Window;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.JDialog;
import velour.song.EffectType;
import velour.song.MacroType;
import velour.song.TextFormat;
import velour.song.VoiceType;
import velour.ui.action.EditorCommand;
import velour.ui.action.Keymap;
import velour.ui.kit.Dialogs;
import velour.ui.session.Prefs;
import velour.ui.session.Session;

/** Every key, effect, voice and macro, searchable; all from their own declarations. */
public final class HelpDialog {
    private static final String TITLE = "Keys and effects";

    private HelpDialog() {}

    public static void open(Session session, Keymap keymap, Window owner) {
        // One at a time, and made anew, since the keys may have been changed.
        Stream.of(owner.getOwnedWindows())
                .filter(window -> window instanceof Dialog open && TITLE.equals(open.getTitle()))
                .forEach(Window::dispose);
        SearchTable help =
                new SearchTable("Keys and effects", List.of("Topic", "Keys or code", "What it does"), List.of(96, 200));
        String own = session.settings.get(Prefs.PIANO_KEYS);
        String piano = (own.isEmpty() ? session.settings.get(Prefs.LAYOUT).keys() : own).toUpperCase(Locale.ROOT);
        help.addRow("Piano", piano.substring(0, 12), "Notes from C of the current octave");
        help.addRow("Piano", piano.substring(12), "Notes from C of the octave above");
        help.addRow("Pattern", "0 to 9, A to F", "Type instruments, volumes and effects, in edit mode");
        help.addRow("Pattern", "Shift+arrows, or drag", "Select a block");
        for (EffectType effect : EffectType.values()) {
            help.addRow("Effect", effect.form(), effect.title() + ": " + effect.help());
        }
        for (EditorCommand command : EditorCommand.values()) {
            help.addRow(
                    command.section().menu(),
                    keymap.keys(command).isEmpty() ? "in the menu" : keymap.text(command),
                    command.title());
        }
        for (VoiceType voice : VoiceType.values()) {
            help.addRow("Voice", TextFormat.of(voice), voice.help());
        }
        for (MacroType macro : MacroType.values()) {
            help.addRow("Macro", TextFormat.of(macro), macro.help() + ", " + macro.min() + " to " + macro.max());
        }
        help.addRow("Macro", "|", "Starts the loop");
        help.addRow("Macro", "/", "A held note waits here; what follows plays on release");
        help.setPreferredSize(UIScale.scale(new Dimension(900, 480)));
        JDialog dialog = Dialogs.create(owner, TITLE, false);
        Dialogs.show(dialog, help, Dialogs.closeButton(dialog, "Close"));
    }

    public static void about(Window owner) {
        String version =
                Objects.requireNonNullElse(HelpDialog.class.getPackage().getImplementationVersion(), "");
        Dialogs.tell(
                owner,
                "About Velour",
                "Velour " + version + "\nA 1-bit music toolkit and tracker.\n\n"
                        + "Velvet noise is Matti Karjalainen and Hanna Järveläinen's, and its crushed kinds are Kurt James Werner's.\n\n"
                        + "Built with FlatLaf, MigLayout, Jackson, JTransforms, picocli and the JetBrains Mono typeface.");
    }
}
