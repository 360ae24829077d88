package velour.edit;

import java.util.Objects;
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
import velour.song.Words;

/** What keys type into the pattern. After a field is complete the caret moves down by the step. */
public final class Typing {
    private final Editor editor;
    private final IntSupplier step;
    /** The cell of the last note typed, and the undo step that the rest of its chord joins. */
    private Caret lastNote = Caret.START;

    private Object chord = new Object();

    public Typing(Editor editor, IntSupplier step) {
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

    /** Writes a note that was played along with the song. */
    public void record(Caret at, int note, int volume) {
        editor.edit("Record", song -> at.within(song).change(song, cell -> withNote(cell, note, volume)));
    }

    /** Ends a recorded note, unless another starts there: by release if its volume has a tail, or else by a cut. */
    public void recordEnd(Caret at) {
        if (at.equals(at.within(editor.song())) && at.cell(editor.song()).note() == Notes.NONE) {
            boolean tail = editor.instrument()
                    .filter(i -> i.macro(MacroType.VOLUME).release() != Macro.NO_MARK)
                    .isPresent();
            record(at, tail ? Notes.RELEASE : Notes.OFF, Cell.NONE);
        }
    }

    /** Types a hex digit, in any column but the note. */
    public void digit(int digit) {
        Caret caret = editor.caret();
        int field = caret.field();
        if (field == Fields.NOTE) {
            throw new IllegalArgumentException("the note column takes piano keys, not digits");
        }
        int place = caret.column() - Fields.firstColumn(field);
        boolean last = caret.column() + 1 == Fields.firstColumn(field + 1);
        // Back to the field's first digit, ready for the next row.
        Caret after = last
                ? stepped().atColumn(caret.channel(), Fields.firstColumn(field))
                : caret.atColumn(caret.channel(), caret.column() + 1);
        editor.edit("Type", null, song -> caret.change(song, cell -> withDigit(cell, field, place, digit)), after);
    }

    /** Clears the selection, or else the field at the caret. A note takes its instrument and volume with it. */
    public void clear() {
        if (editor.selection().isPresent()) {
            editor.editBlock("Clear", BlockEdits::clear);
            return;
        }
        Caret caret = editor.caret();
        UnaryOperator<Cell> clear = cell -> caret.field() == Fields.NOTE
                ? new Cell(Notes.NONE, Cell.NONE, Cell.NONE, cell.effects())
                : Fields.copy(Cell.EMPTY, cell, caret.field());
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
        if (field == Fields.VOLUME) {
            return cell.withVolume(digit);
        }
        if (field == Fields.INSTRUMENT) {
            return cell.withInstrument(setDigit(Math.max(0, cell.instrument()), place, digit));
        }
        Effect old = cell.effect(field - Fields.FIRST_EFFECT);
        EffectType type = Objects.requireNonNullElse(old.type(), EffectType.ARPEGGIO);
        Effect typed = place < 2
                ? new Effect(effectType(setDigit(type.code(), place, digit), place), old.value())
                : new Effect(type, setDigit(old.value(), place - 2, digit));
        return cell.withEffect(field - Fields.FIRST_EFFECT, typed);
    }

    private static int setDigit(int pair, int place, int digit) {
        return place == 0 ? (digit << 4) | (pair & 15) : (pair & 0xF0) | digit;
    }

    /** A song holds only known effects, so a first digit alone stands for the first effect that starts with it. */
    private static EffectType effectType(int code, int place) {
        return EffectType.of(code)
                .or(() -> Stream.of(EffectType.values())
                        .filter(type -> place == 0 && type.code() >> 4 == code >> 4)
                        .findFirst())
                .orElseThrow(() -> new IllegalArgumentException(
                        "no effect starts with " + Words.hex(code).substring(0, place + 1) + "; Help lists them all"));
    }
}
