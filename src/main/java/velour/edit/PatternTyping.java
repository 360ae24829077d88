package velour.edit;

import java.util.HexFormat;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import velour.song.Cell;
import velour.song.Effect;
import velour.song.EffectType;
import velour.song.Macro;
import velour.song.MacroType;
import velour.song.Notes;
import velour.song.Pattern;
import velour.song.TextFormat;

/** What keys type into the pattern. After a field is complete the caret moves down by the step. */
public final class PatternTyping {
    private final Editor editor;
    private final IntSupplier step;
    /** The cell of the last note typed, and the undo step that the rest of its chord joins. */
    private Caret lastNote = Caret.START;

    private Object chord = new Object();

    /** The undo step that the digits of one field share, and where the caret is if the next digit is of that field. */
    private Object gesture = new Object();

    private Caret afterDigit = Caret.START;

    public PatternTyping(Editor editor, IntSupplier step) {
        this.editor = editor;
        this.step = step;
    }

    /** Types a note or a mark with the current instrument; the volume may be {@link Cell#NONE}. */
    public void note(int note, int volume) {
        lastNote = editor.caret();
        chord = new Object();
        editor.edit("Note", chord, song -> lastNote.change(song, cell -> withNote(cell, note, volume)), stepped());
    }

    /** Types a note of the same chord as the last one, in the next channel if there is one. */
    public void chordNote(int note, int volume) {
        Caret next = lastNote.atColumn(lastNote.channel() + 1, 0);
        if (next.equals(next.within(editor.song()))) {
            lastNote = next;
            editor.edit("Note", chord, song -> next.change(song, cell -> withNote(cell, note, volume)), editor.caret());
        }
    }

    /** Writes a note that was played along with the song. The notes of one {@code run} of playback undo as one. */
    public void record(Caret at, int note, int volume, Object run) {
        editor.edit(
                "Record",
                run,
                song -> at.within(song).change(song, cell -> withNote(cell, note, volume)),
                editor.caret());
    }

    /** Ends a recorded note, unless another starts there: by release if its volume has a tail, or else by a cut. */
    public void recordEnd(Caret at, Object run) {
        if (at.equals(at.within(editor.song())) && at.cell(editor.song()).note() == Notes.NONE) {
            boolean tail = editor.instrument()
                    .filter(i -> i.macro(MacroType.VOLUME).release() != Macro.NO_MARK)
                    .isPresent();
            record(at, tail ? Notes.RELEASE : Notes.OFF, Cell.NONE, run);
        }
    }

    /** Types a hex digit, in any column but the note. */
    public void digit(int digit) {
        Caret caret = editor.caret();
        int field = caret.field();
        if (field == CellFields.NOTE) {
            throw new IllegalArgumentException("the note column takes piano keys, not digits");
        }
        int place = caret.column() - CellFields.firstColumn(field);
        boolean last = caret.column() + 1 == CellFields.firstColumn(field + 1);
        // Back to the field's first digit, ready for the next row.
        Caret after = last
                ? stepped().atColumn(caret.channel(), CellFields.firstColumn(field))
                : caret.atColumn(caret.channel(), caret.column() + 1);
        gesture = place == 0 || !caret.equals(afterDigit) ? new Object() : gesture;
        afterDigit = after;
        if (field < CellFields.FIRST_EFFECT) {
            editor.edit(
                    "Type", gesture, song -> caret.change(song, cell -> withDigit(cell, field, place, digit)), after);
        } else {
            effectDigit(field - CellFields.FIRST_EFFECT, place, digit, after);
        }
    }

    /**
     * An effect's first digit is held back until the second shows that the effect exists. If it does not, its value's
     * digits are held back too, or they would land in the old effect or start another.
     */
    private void effectDigit(int column, int place, int digit, Caret after) {
        Caret caret = editor.caret();
        String old = caret.cell(editor.song()).effect(column).toString().replace('.', '0');
        String typed = (editor.typedDigits().isEmpty() ? old.substring(0, place) : editor.typedDigits())
                + TextFormat.hex(digit).charAt(1);
        if (!startsAnEffect(typed)) {
            boolean complete = typed.length() == old.length();
            editor.showDraft(complete ? "" : typed, caret.atColumn(caret.channel(), after.column()));
            throw new IllegalArgumentException(
                    "no effect starts with " + codeOf(typed) + ", so the cell is left as it was; Help lists them all");
        }
        if (place == 0) {
            editor.showDraft(typed, after);
            return;
        }
        int digits = HexFormat.fromHexDigits(typed + old.substring(typed.length()));
        Effect effect = new Effect(EffectType.of(digits >> 8).orElseThrow(), digits & 0xFF);
        editor.edit("Type", gesture, song -> caret.change(song, cell -> cell.withEffect(column, effect)), after);
    }

    /** Tells whether some effect is written with these digits first. */
    public static boolean startsAnEffect(String digits) {
        return Stream.of(EffectType.values()).anyMatch(type -> type.form().startsWith(codeOf(digits)));
    }

    private static String codeOf(String digits) {
        return digits.substring(0, Math.min(2, digits.length()));
    }

    /** Clears the selection, or else the field at the caret. A note takes its instrument and volume with it. */
    public void clear() {
        if (editor.selection().isPresent()) {
            editor.editBlock("Clear", BlockEdits::clear);
            return;
        }
        Caret caret = editor.caret();
        UnaryOperator<Cell> clear = cell -> caret.field() == CellFields.NOTE
                ? new Cell(Notes.NONE, Cell.NONE, Cell.NONE, cell.effects())
                : CellFields.copy(Cell.EMPTY, cell, caret.field());
        editor.edit("Clear", null, song -> caret.change(song, clear), stepped());
    }

    /** Removes the selection's rows, or else the cell above the caret, and pulls up those below. */
    public void pullUp() {
        Caret caret = editor.caret();
        if (editor.selection().isPresent()) {
            editor.editBlock("Pull up", BlockEdits::pullUp);
        } else if (caret.row() > 0) {
            Caret above = caret.atRow(caret.row() - 1);
            Pattern pulled = BlockEdits.pullUp(editor.pattern(), Block.ofCell(above));
            editor.edit("Pull up", null, song -> song.withPattern(song.order().at(caret.position()), pulled), above);
        }
    }

    private Caret stepped() {
        return editor.caret().down(editor.song(), step.getAsInt());
    }

    private Cell withNote(Cell cell, int note, int volume) {
        Cell typed = cell.withNote(note).withInstrument(Notes.isPitched(note) ? editor.instrumentNumber() : Cell.NONE);
        return volume == Cell.NONE ? typed : typed.withVolume(volume);
    }

    private static Cell withDigit(Cell cell, int field, int place, int digit) {
        if (field == CellFields.VOLUME) {
            return cell.withVolume(digit);
        }
        int old = Math.max(0, cell.instrument());
        return cell.withInstrument(place == 0 ? (digit << 4) | (old & 15) : (old & 0xF0) | digit);
    }
}
