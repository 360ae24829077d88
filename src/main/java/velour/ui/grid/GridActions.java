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
import velour.edit.Clips;
import velour.edit.Editor;
import velour.edit.Interpolation;
import velour.edit.PasteMode;
import velour.song.Cell;
import velour.song.Notes;
import velour.song.Pattern;
import velour.song.Words;
import velour.ui.action.Actions;
import velour.ui.action.Op;
import velour.ui.session.Prefs;
import velour.ui.session.Session;

/** The commands that move the caret and change the pattern. */
public final class GridActions {
    private final Session session;
    private final Actions actions;
    private final Editor editor;
    private final Clips clips;

    private GridActions(Session session, Actions actions) {
        this.session = session;
        this.actions = actions;
        this.editor = session.editor;
        this.clips = new Clips(editor);
    }

    public static void install(Session session, Actions actions) {
        GridActions grid = new GridActions(session, actions);
        grid.history();
        grid.entry();
        grid.blocks();
        grid.moves();
    }

    private void history() {
        actions.on(Op.UNDO, () -> editor.undoName().isPresent(), editor::undo);
        actions.on(Op.REDO, () -> editor.redoName().isPresent(), editor::redo);
        actions.detail(Op.UNDO, () -> editor.undoName().orElse("").toLowerCase(Locale.ROOT));
        actions.detail(Op.REDO, () -> editor.redoName().orElse("").toLowerCase(Locale.ROOT));
        actions.on(Op.COPY, () -> setClipboard(clips.copy()));
        actions.on(Op.CUT, () -> setClipboard(clips.cut()));
        actions.on(Op.PASTE, () -> paste(PasteMode.OVERWRITE));
        actions.on(Op.MIX_PASTE, () -> paste(PasteMode.MIX));
        actions.on(Op.INSERT_PASTE, () -> paste(PasteMode.INSERT));
        actions.on(Op.FLOOD_PASTE, () -> paste(PasteMode.FLOOD));
        actions.on(Op.SELECT_ALL, editor::selectAll);
    }

    private void entry() {
        actions.on(Op.CLEAR, session.typing::clear);
        actions.on(Op.PULL_UP, session.typing::pullUp);
        moveRows(Op.PUSH_DOWN, (pattern, block) -> BlockEdits.pushDown(pattern, block, 1));
        actions.on(Op.NOTE_OFF, () -> session.typing.note(Notes.OFF, Cell.NONE));
        actions.on(Op.NOTE_RELEASE, () -> session.typing.note(Notes.RELEASE, Cell.NONE));
        actions.toggle(Op.EDIT_MODE, session::isEditing, session::setEditing);
        actions.on(Op.OCTAVE_DOWN, () -> session.setOctave(session.octave() - 1));
        actions.on(Op.OCTAVE_UP, () -> session.setOctave(session.octave() + 1));
        actions.on(Op.STEP_DOWN, () -> session.setStep(session.step() - 1));
        actions.on(Op.STEP_UP, () -> session.setStep(session.step() + 1));
    }

    private void blocks() {
        Map.of(Op.SEMITONE_DOWN, -1, Op.SEMITONE_UP, 1, Op.TRANSPOSE_OCTAVE_DOWN, -12, Op.TRANSPOSE_OCTAVE_UP, 12)
                .forEach((op, semitones) ->
                        block(op, (pattern, block) -> BlockEdits.transpose(pattern, block, semitones)));
        Map.of(Op.VALUES_DOWN, -1, Op.VALUES_UP, 1)
                .forEach((op, amount) -> actions.on(
                        op,
                        () -> editor.editFields(
                                op.title(), (pattern, block) -> BlockEdits.nudge(pattern, block, amount))));
        block(Op.INTERPOLATE, Interpolation::apply);
        block(Op.REVERSE, BlockEdits::reverse);
        moveRows(Op.EXPAND, BlockEdits::expand);
        moveRows(Op.SHRINK, BlockEdits::shrink);
        block(
                Op.SET_INSTRUMENT,
                (pattern, block) -> BlockEdits.setInstrument(pattern, block, editor.instrumentNumber()));
    }

    private void block(Op op, BiFunction<Pattern, Block, Pattern> change) {
        actions.on(op, () -> editor.editBlock(op.title(), change));
    }

    /** Adds a command that only moves cells, and says so if some find no place. */
    private void moveRows(Op op, BiFunction<Pattern, Block, Pattern> change) {
        block(op, (pattern, block) -> {
            Pattern moved = change.apply(pattern, block);
            int lost = BlockEdits.filledFields(pattern) - BlockEdits.filledFields(moved);
            if (lost > 0) {
                session.say(op.title() + " dropped " + Words.count(lost, "field") + " that had no room");
            }
            return moved;
        });
    }

    private void moves() {
        vertical(Op.UP, () -> -1);
        vertical(Op.DOWN, () -> 1);
        vertical(Op.BAR_UP, () -> -rowsPerBar());
        vertical(Op.BAR_DOWN, this::rowsPerBar);
        vertical(Op.FIRST_ROW, () -> -editor.caret().row());
        vertical(
                Op.LAST_ROW,
                () -> editor.pattern().length() - 1 - editor.caret().row());
        sideways(Op.LEFT, Op.PREVIOUS_CHANNEL, -1);
        sideways(Op.RIGHT, Op.NEXT_CHANNEL, 1);
        actions.on(
                Op.PREVIOUS_POSITION,
                () -> session.transport.goTo(editor.caret().position() - 1));
        actions.on(Op.NEXT_POSITION, () -> session.transport.goTo(editor.caret().position() + 1));
    }

    private int rowsPerBar() {
        return editor.song().timing().rowsPerBar();
    }

    private void vertical(Op op, IntSupplier rows) {
        actions.on(op, () -> editor.moveTo(editor.caret().down(editor.song(), rows.getAsInt())));
        actions.withShift(
                op, () -> editor.selectTo(editor.caret().atRow(editor.caret().row() + rows.getAsInt())));
    }

    private void sideways(Op column, Op channel, int direction) {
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
            clips.paste(text, mode, session.settings.get(Prefs.PASTE_MOVES)).ifPresent(session::say);
        } catch (UnsupportedFlavorException | IOException | IllegalStateException e) {
            session.say("the clipboard holds no text");
        }
    }
}
