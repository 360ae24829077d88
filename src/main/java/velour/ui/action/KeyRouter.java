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
import velour.edit.CellFields;
import velour.edit.KeyboardLayout;
import velour.song.Cell;
import velour.ui.session.PianoInput;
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
            session.piano.release(
                    PianoInput.KeySource.KEYBOARD, KeyPress.of(event).identity());
            return false;
        }
        if (event.getID() == KeyEvent.KEY_TYPED) {
            return swallowTyped;
        }
        boolean ours = Objects.equals(SwingUtilities.getRoot(event.getComponent()), SwingUtilities.getRoot(grid));
        boolean menuOpen = MenuSelectionManager.defaultManager().getSelectedPath().length > 0;
        swallowTyped = ours && !menuOpen && pressed(KeyPress.of(event), event.getComponent(), event.getWhen());
        if (swallowTyped) {
            event.consume();
        }
        return swallowTyped;
    }

    /** Offers a key to each of its possible uses in turn; returns whether one took it. */
    private boolean pressed(KeyPress key, Component focus, long millis) {
        if (focus instanceof JComboBox<?> box && box.isPopupVisible()) {
            return false;
        }
        if (focus instanceof JTextComponent && key.code() == KeyEvent.VK_ENTER && key.isPlain()) {
            grid.requestFocusInWindow(); // the value is in, so the keys are the piano again
            return false;
        }
        return typeDigit(key, focus) || playPiano(key, focus, millis) || runCommand(key, focus) || select(key, focus);
    }

    private boolean typeDigit(KeyPress key, Component focus) {
        boolean types =
                focus.equals(grid) && session.isEditing() && !isOnNote() && !key.isChord() && key.hexDigit() >= 0;
        if (types) {
            session.attempt(() -> session.typing.digit(key.hexDigit()));
        }
        return types;
    }

    private boolean playPiano(KeyPress key, Component focus, long millis) {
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
            session.say("notes only sound while the keys are in another panel; "
                    + actions.keymap.text(EditorCommand.EDIT_MODE) + " takes them to the grid");
        }
        session.piano.press(
                new PianoInput.NotePress(
                        PianoInput.KeySource.KEYBOARD,
                        key.identity(),
                        12 * session.octave() + semitone,
                        Cell.NONE,
                        millis),
                focus.equals(grid) && isOnNote() && session.isEditing());
        return true;
    }

    private boolean runCommand(KeyPress key, Component focus) {
        Optional<EditorCommand> command = key.meanings()
                .flatMap(stroke -> actions.keymap.find(stroke).stream())
                .findFirst()
                .map(found -> actions.meaningIn(focus, found))
                .filter(found -> focus.equals(grid) || reaches(found, key, focus));
        command.ifPresent(found -> run(found, key, focus));
        return command.isPresent();
    }

    private boolean select(KeyPress key, Component focus) {
        Optional<EditorCommand> move = actions.keymap
                .find(key.unshifted())
                .filter(found -> found.section() == MenuSection.MOVING && key.isShifted() && focus.equals(grid));
        move.ifPresent(actions::runWithShift);
        return move.isPresent();
    }

    private boolean isOnNote() {
        return session.editor.caret().field() == CellFields.NOTE;
    }

    private void run(EditorCommand command, KeyPress key, Component focus) {
        // Outside edit mode a stray key must not change the song; its menu item still does.
        if (command.section() == MenuSection.ROWS && !session.isEditing()) {
            session.say(
                    "turn on edit mode (" + actions.keymap.text(EditorCommand.EDIT_MODE) + ") to change the pattern");
            return;
        }
        if (command == EditorCommand.EDIT_MODE && !focus.equals(grid)) {
            session.say("");
            session.setEditing(true); // from another panel the key asks for typing, whatever the mode was
        } else {
            actions.run(command);
        }
        if (key.code() == KeyEvent.VK_ESCAPE || command == EditorCommand.EDIT_MODE) {
            grid.requestFocusInWindow();
        }
    }

    /** Tells whether a command's key works while a control other than the grid has the focus. */
    private static boolean reaches(EditorCommand command, KeyPress key, Component focus) {
        boolean takesPlainKeys =
                focus instanceof JTextComponent || focus instanceof AbstractButton || focus instanceof JComboBox<?>;
        boolean movesInText =
                focus instanceof JTextComponent && key.code() >= KeyEvent.VK_LEFT && key.code() <= KeyEvent.VK_DOWN;
        boolean special = key.isChord()
                || key.isFunctionKey()
                || key.code() == KeyEvent.VK_ESCAPE
                || (key.code() == KeyEvent.VK_ENTER && !(focus instanceof JTextComponent));
        return !command.section().needsGrid() && !movesInText && (special || !takesPlainKeys);
    }
}
