package velour.ui.help;

import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import net.miginfocom.swing.MigLayout;
import velour.ui.action.EditorCommand;
import velour.ui.action.Keymap;
import velour.ui.kit.ThemeColor;
import velour.ui.kit.Widgets;

/** Rebinds the keys of commands. */
final class KeysPanel extends JPanel {
    private static final Set<Integer> MODIFIERS = Set.of(
            KeyEvent.VK_SHIFT,
            KeyEvent.VK_CONTROL,
            KeyEvent.VK_ALT,
            KeyEvent.VK_ALT_GRAPH,
            KeyEvent.VK_META,
            KeyEvent.VK_WINDOWS);

    private final Keymap keymap;
    private final List<EditorCommand> commands = List.of(EditorCommand.values());
    private final SearchTable table = new SearchTable("Commands", List.of("Menu", "Command", "Keys"), List.of(96, 250));
    private final JLabel note = Widgets.label("Select a command to change its key", ThemeColor.MUTED);

    KeysPanel(Keymap keymap) {
        super(new MigLayout("insets 12 0 0 0, fill", "[][][][grow]", "[grow, fill][]"));
        this.keymap = keymap;
        commands.forEach(command -> table.addRow(command.section().menu(), command.title(), keymap.text(command)));
        add(table, "span, growx, wrap, h 0:260:");
        add(Widgets.button(
                "Change key",
                "Give the selected command the next key that you press",
                () -> withSelected(this::capture)));
        add(Widgets.button(
                "No key",
                "Leave the selected command to its menu",
                () -> withSelected(command -> show(keymap.bind(command, List.of())))));
        add(Widgets.button(
                "Reset",
                "Give the selected command its own key back",
                () -> withSelected(command -> show(keymap.reset(command)))));
        add(note, "w 0, growx, gapleft 6");
    }

    private void withSelected(Consumer<EditorCommand> action) {
        table.selected().ifPresent(index -> action.accept(commands.get(index)));
    }

    private void capture(EditorCommand command) {
        note.setText("Press the new key, or Esc to keep the old");
        KeyboardFocusManager focus = KeyboardFocusManager.getCurrentKeyboardFocusManager();
        focus.addKeyEventDispatcher(new KeyEventDispatcher() {
            @Override
            public boolean dispatchKeyEvent(KeyEvent event) {
                boolean open = isShowing();
                if (!open || (event.getID() == KeyEvent.KEY_PRESSED && !MODIFIERS.contains(event.getKeyCode()))) {
                    focus.removeKeyEventDispatcher(this);
                    boolean keep = !open || event.getKeyCode() == KeyEvent.VK_ESCAPE;
                    show(keep ? List.of() : keymap.bind(command, List.of(KeyStroke.getKeyStrokeForEvent(event))));
                }
                return open;
            }
        });
    }

    private void show(List<EditorCommand> losers) {
        note.setText(
                losers.stream().map(command -> "Taken from " + command.title()).collect(Collectors.joining(", ")));
        for (int row = 0; row < commands.size(); row++) {
            table.model.setValueAt(keymap.text(commands.get(row)), row, 2);
        }
    }
}
