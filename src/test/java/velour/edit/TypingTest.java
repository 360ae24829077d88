package velour.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static velour.edit.Grids.assertRows;
import static velour.edit.Grids.at;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import velour.song.Cell;
import velour.song.Effect;
import velour.song.EffectType;
import velour.song.Instrument;
import velour.song.Macro;
import velour.song.MacroType;
import velour.song.Notes;
import velour.song.Patch;
import velour.song.Song;
import velour.song.TextFormat;
import velour.song.VoiceType;
import velour.testing.Songs;

class TypingTest {
    private final Editor editor = Grids.editor("| OFF", "", "", "");
    private final PatternTyping typing = new PatternTyping(editor, () -> 2);

    private void type(String digits) {
        digits.chars().forEach(digit -> typing.digit(Character.digit(digit, 16)));
    }

    @Test
    void aNoteTakesTheCurrentInstrumentAndMovesByTheStep() {
        editor.chooseInstrument(1);
        typing.note(Notes.A4, Cell.NONE);
        typing.note(Notes.RELEASE, Cell.NONE);
        assertRows(editor, "A-4 01 | OFF", "", "===", "");
        assertThat(editor.caret().row()).as("wraps at the end of the song").isZero();
    }

    @Test
    void aChordSpreadsOverChannelsAndUndoesAsOne() {
        typing.note(Notes.C4, 9);
        typing.chordNote(Notes.A4, 7);
        typing.chordNote(Notes.A4 + 3, 7);
        assertRows(editor, "C-4 00 9 | A-4 00 7", "", "", "");
        editor.undo();
        assertThat(editor.isUnsaved()).isFalse();
    }

    @ParameterizedTest
    @EnumSource(EffectType.class)
    void everyEffectCanBeTypedOverEveryOther(EffectType wanted) {
        for (EffectType old : EffectType.values()) {
            editor.moveTo(at(0, 0, CellFields.FIRST_EFFECT));
            type(TextFormat.hex(old.code()) + "FF");
            editor.moveTo(at(0, 0, CellFields.FIRST_EFFECT));
            type(TextFormat.hex(wanted.code()) + "3C");
            assertThat(editor.pattern().cell(0, 0).effects()).containsExactly(new Effect(wanted, 0x3C));
            assertThat(editor.caret()).isEqualTo(at(2, 0, CellFields.FIRST_EFFECT));
        }
    }

    @ParameterizedTest
    @CsvSource({"E123, E1", "0903, 09", "9A00, 9A", "F1FF, F1"})
    void anUnknownEffectIsRefusedToItsLastDigitAndTheCellStays(String typed, String code) {
        for (String old : List.of("C-4", "C-4 .. . 0C03")) {
            editor.open(Songs.of(Songs.SQUARE, old, "", ""), null, false);
            editor.moveTo(at(0, 0, CellFields.FIRST_EFFECT));
            assertThat(catchThrowable(() -> type(typed.substring(0, 1))) == null)
                    .isEqualTo(!code.startsWith("9"));
            for (String digit : typed.substring(1).split("", 3)) {
                assertThatThrownBy(() -> type(digit)).hasMessageStartingWith("no effect starts with " + code + ",");
            }
            assertThat(editor.undoName()).isEmpty();
            assertThat(editor.caret()).isEqualTo(at(0, 0, CellFields.FIRST_EFFECT));
            type("EC02");
            assertRows(editor, "C-4 .. . EC02", "", "");
            editor.undo();
            assertRows(editor, old, "", "");
        }
    }

    @Test
    void aFirstDigitAloneIsShownButNotWritten() {
        editor.moveTo(at(0, 0, CellFields.FIRST_EFFECT));
        type("E");
        assertThat(editor.typedDigits()).isEqualTo("E");
        editor.moveTo(at(1, 0, 0));
        assertThat(editor.typedDigits()).isEmpty();
        assertThat(editor.isUnsaved()).isFalse();
    }

    @Test
    void instrumentAndVolumeTakeHexDigits() {
        editor.moveTo(at(0, 0, CellFields.INSTRUMENT));
        type("1A");
        editor.moveTo(at(0, 0, CellFields.VOLUME));
        type("C");
        assertThat(editor.pattern().cell(0, 0)).isEqualTo(Cell.parse("... 1A C"));
    }

    @Test
    void aRecordedNoteEndsByReleaseOnlyIfItHasATail() {
        typing.recordEnd(at(1, 0, 0), this);
        editor.editInstrument("", null, instrument -> instrument.withMacro(MacroType.VOLUME, Macro.parse("15 / 0")));
        typing.recordEnd(at(2, 0, 0), this);
        typing.recordEnd(at(0, 1, 0), this);
        assertRows(editor, "| OFF", "OFF", "===", "");
    }

    @Test
    void theStatusLineTurnsAVelvetCellIntoPulsesAndACutoff() {
        Song song = Songs.of(Instrument.of("", Patch.of(VoiceType.COVN)), "A-6 00 F", "... .. 5");
        assertThat(CellHelp.describe(song, at(0, 0, CellFields.NOTE)))
                .isEqualTo("A-6: 3520 pulses a second, cutoff 1760 Hz");
        assertThat(CellHelp.describe(song, at(1, 0, CellFields.VOLUME)))
                .isEqualTo("Volume 5 of 15: 391 pulses a second, cutoff 196 Hz");
    }
}
