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
import velour.ui.action.Keymap;
import velour.ui.action.Op;
import velour.ui.kit.Ink;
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
    private final List<Op> ops = List.of(Op.values());
    private final SearchTable table = new SearchTable("Commands", List.of("Menu", "Command", "Keys"), List.of(96, 250));
    private final JLabel note = Widgets.label("Select a command to change its key", Ink.MUTED);

    KeysPanel(Keymap keymap) {
        super(new MigLayout("insets 12 0 0 0, fill", "[][][][grow]", "[grow, fill][]"));
        this.keymap = keymap;
        ops.forEach(op -> table.addRow(op.section().menu(), op.title(), keymap.text(op)));
        add(table, "span, growx, wrap, h 0:260:");
        add(Widgets.button(
                "Change key",
                "Give the selected command the next key that you press",
                () -> withSelected(this::capture)));
        add(Widgets.button(
                "No key",
                "Leave the selected command to its menu",
                () -> withSelected(op -> show(keymap.bind(op, List.of())))));
        add(Widgets.button(
                "Reset",
                "Give the selected command its own key back",
                () -> withSelected(op -> show(keymap.reset(op)))));
        add(note, "w 0, growx, gapleft 6");
    }

    private void withSelected(Consumer<Op> action) {
        table.selected().ifPresent(index -> action.accept(ops.get(index)));
    }

    private void capture(Op op) {
        note.setText("Press the new key, or Esc to keep the old");
        KeyboardFocusManager focus = KeyboardFocusManager.getCurrentKeyboardFocusManager();
        focus.addKeyEventDispatcher(new KeyEventDispatcher() {
            @Override
            public boolean dispatchKeyEvent(KeyEvent event) {
                boolean open = isShowing();
                if (!open || (event.getID() == KeyEvent.KEY_PRESSED && !MODIFIERS.contains(event.getKeyCode()))) {
                    focus.removeKeyEventDispatcher(this);
                    boolean keep = !open || event.getKeyCode() == KeyEvent.VK_ESCAPE;
                    show(keep ? List.of() : keymap.bind(op, List.of(KeyStroke.getKeyStrokeForEvent(event))));
                }
                return open;
            }
        });
    }

    private void show(List<Op> losers) {
        note.setText(losers.stream().map(op -> "Taken from " + op.title()).collect(Collectors.joining(", ")));
        for (int row = 0; row < ops.size(); row++) {
            table.model.setValueAt(keymap.text(ops.get(row)), row, 2);
        }
    }
}
