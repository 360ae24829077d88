package velour.ui.grid;

import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntSupplier;
import velour.edit.Block;
import velour.edit.BlockEdits;
import velour.edit.Caret;
import velour.edit.ClipboardEdits;
import velour.edit.Editor;
import velour.edit.Interpolation;
import velour.edit.PasteMode;
import velour.song.Cell;
import velour.song.Notes;
import velour.song.Pattern;
import velour.song.TextFormat;
import velour.ui.action.Actions;
import velour.ui.action.EditorCommand;
import velour.ui.session.Prefs;
import velour.ui.session.Session;

/** The commands that move the caret and change the pattern. */
public final class GridActions {
    private final Session session;
    private final Actions actions;
    private final Editor editor;
    private final ClipboardEdits clipboardEdits;

    private GridActions(Session session, Actions actions) {
        this.session = session;
        this.actions = actions;
        this.editor = session.editor;
        this.clipboardEdits = new ClipboardEdits(editor);
    }

    public static void install(Session session, Actions actions) {
        GridActions grid = new GridActions(session, actions);
        grid.history();
        grid.entry();
        grid.blocks();
        grid.moves();
    }

    private void history() {
        actions.on(EditorCommand.UNDO, () -> editor.undoName().isPresent(), editor::undo);
        actions.on(EditorCommand.REDO, () -> editor.redoName().isPresent(), editor::redo);
        actions.detail(EditorCommand.UNDO, () -> editor.undoName().orElse("").toLowerCase(Locale.ROOT));
        actions.detail(EditorCommand.REDO, () -> editor.redoName().orElse("").toLowerCase(Locale.ROOT));
        actions.on(EditorCommand.COPY, () -> setClipboard(clipboardEdits.copy()));
        actions.on(EditorCommand.CUT, () -> setClipboard(clipboardEdits.cut()));
        actions.on(EditorCommand.PASTE, () -> paste(PasteMode.OVERWRITE));
        actions.on(EditorCommand.MIX_PASTE, () -> paste(PasteMode.MIX));
        actions.on(EditorCommand.INSERT_PASTE, () -> paste(PasteMode.INSERT));
        actions.on(EditorCommand.FLOOD_PASTE, () -> paste(PasteMode.FLOOD));
        actions.on(EditorCommand.SELECT_ALL, editor::selectAll);
    }

    private void entry() {
        actions.on(EditorCommand.CLEAR, session.typing::clear);
        actions.on(EditorCommand.PULL_UP, session.typing::pullUp);
        moveRows(EditorCommand.PUSH_DOWN, (pattern, block) -> BlockEdits.pushDown(pattern, block, 1));
        actions.on(EditorCommand.NOTE_OFF, () -> session.typing.note(Notes.OFF, Cell.NONE));
        actions.on(EditorCommand.NOTE_RELEASE, () -> session.typing.note(Notes.RELEASE, Cell.NONE));
        actions.toggle(EditorCommand.EDIT_MODE, session::isEditing, session::setEditing);
        actions.on(EditorCommand.OCTAVE_DOWN, () -> session.setOctave(session.octave() - 1));
        actions.on(EditorCommand.OCTAVE_UP, () -> session.setOctave(session.octave() + 1));
        actions.on(EditorCommand.STEP_DOWN, () -> session.setStep(session.step() - 1));
        actions.on(EditorCommand.STEP_UP, () -> session.setStep(session.step() + 1));
    }

    private void blocks() {
        Map.of(
                        EditorCommand.SEMITONE_DOWN,
                        -1,
                        EditorCommand.SEMITONE_UP,
                        1,
                        EditorCommand.TRANSPOSE_OCTAVE_DOWN,
                        -12,
                        EditorCommand.TRANSPOSE_OCTAVE_UP,
                        12)
                .forEach((command, semitones) ->
                        block(command, (pattern, block) -> BlockEdits.transpose(pattern, block, semitones)));
        Map.of(EditorCommand.VALUES_DOWN, -1, EditorCommand.VALUES_UP, 1)
                .forEach((command, amount) -> actions.on(
                        command,
                        () -> editor.editFields(
                                command.title(), (pattern, block) -> BlockEdits.nudge(pattern, block, amount))));
        block(EditorCommand.INTERPOLATE, Interpolation::apply);
        block(EditorCommand.REVERSE, BlockEdits::reverse);
        moveRows(EditorCommand.EXPAND, BlockEdits::expand);
        moveRows(EditorCommand.SHRINK, BlockEdits::shrink);
        block(
                EditorCommand.SET_INSTRUMENT,
                (pattern, block) -> BlockEdits.setInstrument(pattern, block, editor.instrumentNumber()));
    }

    private void block(EditorCommand command, BiFunction<Pattern, Block, Pattern> change) {
        actions.on(command, () -> editor.editBlock(command.title(), change));
    }

    /** Adds a command that only moves cells, and says so if some find no place. */
    private void moveRows(EditorCommand command, BiFunction<Pattern, Block, Pattern> change) {
        block(command, (pattern, block) -> {
            Pattern moved = change.apply(pattern, block);
            int lost = BlockEdits.filledFields(pattern) - BlockEdits.filledFields(moved);
            if (lost > 0) {
                session.say(command.title() + " dropped " + TextFormat.count(lost, "field") + " that had no room");
            }
            return moved;
        });
    }

    private void moves() {
        vertical(EditorCommand.UP, () -> -1);
        vertical(EditorCommand.DOWN, () -> 1);
        vertical(EditorCommand.BAR_UP, () -> -rowsPerBar());
        vertical(EditorCommand.BAR_DOWN, this::rowsPerBar);
        vertical(EditorCommand.FIRST_ROW, () -> -editor.caret().row());
        vertical(
                EditorCommand.LAST_ROW,
                () -> editor.pattern().length() - 1 - editor.caret().row());
        sideways(EditorCommand.LEFT, EditorCommand.PREVIOUS_CHANNEL, -1);
        sideways(EditorCommand.RIGHT, EditorCommand.NEXT_CHANNEL, 1);
        actions.on(
                EditorCommand.PREVIOUS_POSITION,
                () -> session.transport.goTo(editor.caret().position() - 1));
        actions.on(
                EditorCommand.NEXT_POSITION,
                () -> session.transport.goTo(editor.caret().position() + 1));
    }

    private int rowsPerBar() {
        return editor.song().timing().rowsPerBar();
    }

    private void vertical(EditorCommand command, IntSupplier rows) {
        actions.on(command, () -> editor.moveTo(editor.caret().down(editor.song(), rows.getAsInt())));
        actions.withShift(
                command,
                () -> editor.selectTo(editor.caret().atRow(editor.caret().row() + rows.getAsInt())));
    }

    private void sideways(EditorCommand column, EditorCommand channel, int direction) {
        actions.on(column, () -> editor.moveTo(leaving(direction).sideways(editor.song(), direction)));
        actions.withShift(column, () -> editor.selectTo(leaving(direction).fieldSideways(editor.song(), direction)));
        actions.on(channel, () -> editor.moveTo(editor.caret().channelSideways(editor.song(), direction)));
    }

    /** Returns the caret; in a collapsed channel, at the hidden column from which one step leaves the channel. */
    private Caret leaving(int direction) {
        Caret caret = editor.caret();
        return direction > 0 && editor.channels().isCollapsed(caret.channel())
                ? caret.atColumn(caret.channel(), Integer.MAX_VALUE).within(editor.song())
                : caret;
    }

    private void setClipboard(String text) {
        try {
            Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
        } catch (IllegalStateException e) {
            session.say("another program is using the clipboard; try again");
        }
    }

    private void paste(PasteMode mode) {
        try {
            String text =
                    (String) Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
            clipboardEdits
                    .paste(text, mode, session.settings.get(Prefs.PASTE_MOVES))
                    .ifPresent(session::say);
        } catch (UnsupportedFlavorException | IOException | IllegalStateException e) {
            session.say("the clipboard holds no text");
        }
    }
}
