package velour.ui.action;

import java.awt.Component;
import java.awt.KeyEventDispatcher;
import java.awt.event.KeyEvent;
import java.util.Objects;
import java.util.Optional;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import velour.edit.Fields;
import velour.edit.KeyboardLayout;
import velour.song.Cell;
import velour.ui.session.Piano;
import velour.ui.session.Prefs;
import velour.ui.session.Session;

/** Sends each key of the main window to the pattern, the piano or a command, or leaves it to the focused control. */
public final class KeyRouter implements KeyEventDispatcher {
    private final Session session;
    private final Actions actions;
    private final JComponent grid;
    private boolean swallowTyped;

    public KeyRouter(Session session, Actions actions, JComponent grid) {
        this.session = session;
        this.actions = actions;
        this.grid = grid;
    }

    @Override
    public boolean dispatchKeyEvent(KeyEvent event) {
        if (event.getID() == KeyEvent.KEY_RELEASED) {
            // Auto-repeat reaches Java as presses alone, so a release is real. Event times cannot say otherwise:
            // on X11 they are when Java read the key, and after a stall many keys have the same one.
            session.piano.release(Piano.Source.KEYBOARD, Key.of(event).identity());
            return false;
        }
        if (event.getID() == KeyEvent.KEY_TYPED) {
            return swallowTyped;
        }
        boolean ours = Objects.equals(SwingUtilities.getRoot(event.getComponent()), SwingUtilities.getRoot(grid));
        boolean menuOpen = MenuSelectionManager.defaultManager().getSelectedPath().length > 0;
        swallowTyped = ours && !menuOpen && pressed(Key.of(event), event.getComponent(), event.getWhen());
        if (swallowTyped) {
            event.consume();
        }
        return swallowTyped;
    }

    private boolean pressed(Key key, Component focus, long millis) {
        boolean inGrid = focus.equals(grid);
        boolean onNote = session.editor.caret().field() == Fields.NOTE;
        if (!key.isChord() && inGrid && session.isEditing() && !onNote && key.hexDigit() >= 0) {
            session.attempt(() -> session.typing.digit(key.hexDigit()));
            return true;
        }
        int semitone = session.settings
                .get(Prefs.LAYOUT)
                .semitone(session.settings.get(Prefs.PIANO_KEYS), key.scanCode(), key.typed());
        Optional<Op> op = actions.keymap.find(key.stroke());
        boolean isPiano = semitone != KeyboardLayout.NONE && key.modifiers() == 0 && op.isEmpty();
        boolean listOpen = focus instanceof JComboBox<?> box && box.isPopupVisible();
        if (listOpen) {
            return false;
        }
        if (focus instanceof JTextComponent && key.code() == KeyEvent.VK_ENTER && key.modifiers() == 0) {
            grid.requestFocusInWindow(); // the value is in, so the keys are the piano again
            return false;
        }
        if (isPiano && !(focus instanceof JTextComponent)) {
            int note = 12 * session.octave() + semitone;
            session.piano.press(
                    new Piano.Strike(Piano.Source.KEYBOARD, key.identity(), note, Cell.NONE, millis),
                    inGrid && onNote && session.isEditing());
            return true;
        }
        if (op.isEmpty() && key.isShifted() && inGrid) {
            Optional<Op> move = actions.keymap.find(key.unshifted()).filter(found -> found.section() == Section.MOVING);
            if (move.isPresent()) {
                actions.runWithShift(move.get());
                return true;
            }
        }
        if (op.isEmpty() && key.typed() != 0 && !key.isChord()) {
            op = actions.keymap.find(key.character());
        }
        op = op.filter(found -> inGrid || reaches(found, key, focus));
        op.ifPresent(found -> run(found, key));
        return op.isPresent();
    }

    private void run(Op op, Key key) {
        // Outside edit mode a stray key must not change the song; its menu item still does.
        if (op.section() == Section.ROWS && !session.isEditing()) {
            session.say("turn on edit mode (" + actions.keymap.text(Op.EDIT_MODE) + ") to change the pattern");
            return;
        }
        actions.run(op);
        if (key.code() == KeyEvent.VK_ESCAPE || op == Op.EDIT_MODE) {
            grid.requestFocusInWindow();
        }
    }

    /** Tells whether a command's key works while a control other than the grid has the focus. */
    private static boolean reaches(Op op, Key key, Component focus) {
        boolean takesPlainKeys =
                focus instanceof JTextComponent || focus instanceof AbstractButton || focus instanceof JComboBox<?>;
        boolean movesInText =
                focus instanceof JTextComponent && key.code() >= KeyEvent.VK_LEFT && key.code() <= KeyEvent.VK_DOWN;
        boolean special = key.isChord()
                || key.isFunctionKey()
                || key.code() == KeyEvent.VK_ESCAPE
                || (key.code() == KeyEvent.VK_ENTER && !(focus instanceof JTextComponent));
        return !op.section().needsGrid() && !movesInText && (special || !takesPlainKeys);
    }
}
