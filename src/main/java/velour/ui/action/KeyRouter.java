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

    /** Offers a key to each of its possible uses in turn; returns whether one took it. */
    private boolean pressed(Key key, Component focus, long millis) {
        if (focus instanceof JComboBox<?> box && box.isPopupVisible()) {
            return false;
        }
        if (focus instanceof JTextComponent && key.code() == KeyEvent.VK_ENTER && key.isPlain()) {
            grid.requestFocusInWindow(); // the value is in, so the keys are the piano again
            return false;
        }
        return typeDigit(key, focus) || playPiano(key, focus, millis) || runCommand(key, focus) || select(key, focus);
    }

    private boolean typeDigit(Key key, Component focus) {
        boolean types =
                focus.equals(grid) && session.isEditing() && !isOnNote() && !key.isChord() && key.hexDigit() >= 0;
        if (types) {
            session.attempt(() -> session.typing.digit(key.hexDigit()));
        }
        return types;
    }

    private boolean playPiano(Key key, Component focus, long millis) {
        int semitone = session.settings
                .get(Prefs.LAYOUT)
                .semitone(session.settings.get(Prefs.PIANO_KEYS), key.scanCode(), key.typed());
        if (semitone == KeyboardLayout.NONE
                || !key.isPlain()
                || focus instanceof JTextComponent
                || actions.keymap.find(key.stroke()).isPresent()) {
            return false;
        }
        if (session.isEditing() && !focus.equals(grid)) {
            session.say("notes only sound while the keys are in another panel; " + actions.keymap.text(Op.EDIT_MODE)
                    + " takes them to the grid");
        }
        session.piano.press(
                new Piano.Strike(
                        Piano.Source.KEYBOARD, key.identity(), 12 * session.octave() + semitone, Cell.NONE, millis),
                focus.equals(grid) && isOnNote() && session.isEditing());
        return true;
    }

    private boolean runCommand(Key key, Component focus) {
        Optional<Op> op = key.meanings()
                .flatMap(stroke -> actions.keymap.find(stroke).stream())
                .findFirst()
                .map(found -> actions.meaningIn(focus, found))
                .filter(found -> focus.equals(grid) || reaches(found, key, focus));
        op.ifPresent(found -> run(found, key, focus));
        return op.isPresent();
    }

    private boolean select(Key key, Component focus) {
        Optional<Op> move = actions.keymap
                .find(key.unshifted())
                .filter(found -> found.section() == Section.MOVING && key.isShifted() && focus.equals(grid));
        move.ifPresent(actions::runWithShift);
        return move.isPresent();
    }

    private boolean isOnNote() {
        return session.editor.caret().field() == Fields.NOTE;
    }

    private void run(Op op, Key key, Component focus) {
        // Outside edit mode a stray key must not change the song; its menu item still does.
        if (op.section() == Section.ROWS && !session.isEditing()) {
            session.say("turn on edit mode (" + actions.keymap.text(Op.EDIT_MODE) + ") to change the pattern");
            return;
        }
        if (op == Op.EDIT_MODE && !focus.equals(grid)) {
            session.say("");
            session.setEditing(true); // from another panel the key asks for typing, whatever the mode was
        } else {
            actions.run(op);
        }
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
