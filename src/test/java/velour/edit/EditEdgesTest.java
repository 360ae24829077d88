package velour.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static velour.edit.Grids.assertRows;
import static velour.edit.Grids.at;
import static velour.edit.Grids.select;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import velour.song.Macro;
import velour.song.Notes;
import velour.song.Pattern;
import velour.song.Song;
import velour.testing.Songs;

/** Edits away from the pattern's first cell, and at the ends of their ranges. */
class EditEdgesTest {
    private static final int LAST_FIELD = CellFields.PER_CELL - 1;

    @Test
    void aTransposeReachesTheLowestAndHighestNotesAndNoFurther() {
        Block cell = new Block(0, 0, 0, LAST_FIELD);
        assertThat(BlockEdits.transpose(Pattern.of("C#0"), cell, -1)).isEqualTo(Pattern.of("C-0"));
        assertThat(BlockEdits.transpose(Pattern.of("A#9"), cell, 1)).isEqualTo(Pattern.of("B-9"));
        assertThat(NoteEdits.transposed(1, -1)).isEqualTo(Notes.LOWEST);
        assertThat(NoteEdits.transposed(118, 1)).isEqualTo(Notes.HIGHEST);
        assertThat(NoteEdits.transposed(Notes.OFF, 5)).isEqualTo(Notes.OFF);
        assertThatThrownBy(() -> NoteEdits.transposed(0, -1)).hasMessage("C-0 would leave the range C-0 to B-9");
        assertThatThrownBy(() -> NoteEdits.transposed(119, 1)).hasMessage("B-9 would leave the range C-0 to B-9");
    }

    @Test
    void expandFillsThePatternToItsLastRowAndNeverDropsANote() {
        Block rows = new Block(2, 3, 0, LAST_FIELD);
        assertThat(BlockEdits.expand(Pattern.of("", "", "C-4", "D-4", ""), rows))
                .isEqualTo(Pattern.of("", "", "C-4", "", "D-4"));
        assertThatThrownBy(() -> BlockEdits.expand(Pattern.of("", "", "C-4", "D-4"), rows))
                .hasMessageContaining("would pass the end of the pattern");
    }

    @Test
    void aBlockLowerDownShrinksAndIsPulledUpByItsOwnRows() {
        Pattern pattern = Pattern.of("C-4", "D-4", "E-4", "F-4", "G-4");
        Block rows = new Block(1, 3, 0, LAST_FIELD);
        assertThat(BlockEdits.shrink(pattern, rows)).isEqualTo(Pattern.of("C-4", "D-4", "F-4", "", "G-4"));
        assertThat(BlockEdits.pullUp(pattern, rows)).isEqualTo(Pattern.of("C-4", "G-4", "", "", ""));
    }

    @Test
    void theNotesAloneOfALaterChannelTakeAnInstrumentAndInterpolate() {
        Block notes = new Block(1, 3, CellFields.PER_CELL, CellFields.PER_CELL);
        Pattern pattern = Pattern.of("", "| C-4", "", "| E-4");
        assertThat(BlockEdits.setInstrument(pattern, notes, 2)).isEqualTo(Pattern.of("", "| C-4 02", "", "| E-4 02"));
        assertThat(Interpolation.apply(pattern, notes)).isEqualTo(Pattern.of("", "| C-4", "| D-4", "| E-4"));
    }

    @Test
    void fieldsCopiedFromALaterChannelPasteIntoTheSameFieldsAndNoOthers() {
        String full = "G-4 01 1 | G-4 01 1";
        Editor editor = Grids.editor("| C-4 02 A", "| D-4 02 B", "| E-4 02 C", "", full, full, full, full);
        ClipboardEdits clipboard = new ClipboardEdits(editor);
        select(editor, at(0, 1, CellFields.INSTRUMENT), at(2, 1, CellFields.VOLUME));
        String text = clipboard.copy();
        editor.moveTo(at(4, 0, CellFields.NOTE));
        assertThat(clipboard.paste(text, PasteMode.OVERWRITE, false)).isEmpty();
        assertThat(editor.pattern().rows().subList(4, 8))
                .isEqualTo(Pattern.of("G-4 02 A | G-4 01 1", "G-4 02 B | G-4 01 1", "G-4 02 C | G-4 01 1", full)
                        .rows());
    }

    @ParameterizedTest
    @CsvSource({"1, 1, false, 0", "2, 1, true, 0", "0, 2, true, 2"})
    void aPasteSaysWhenItPassesTheLastRowOrChannel(int row, int channel, boolean warns, int rowAfter) {
        Editor editor = Grids.editor("| | OFF", "", "");
        editor.moveTo(at(row, channel, CellFields.NOTE));
        Optional<String> message = new ClipboardEdits(editor).paste("C-4 | D-4\nE-4", PasteMode.OVERWRITE, true);
        assertThat(message.isPresent()).isEqualTo(warns);
        assertThat(editor.caret().row()).isEqualTo(rowAfter);
    }

    @Test
    void aClipboardOfTooManyLinesIsRefused() {
        ClipboardEdits clipboard = new ClipboardEdits(Grids.editor(""));
        assertThatThrownBy(() -> clipboard.paste("C-4\n".repeat(257), PasteMode.OVERWRITE, false))
                .hasMessage("the number of lines on the clipboard is 257; it must be from 1 to 256");
    }

    @Test
    void deleteClearsTheSelectionOrOneFieldOrANoteWithItsInstrumentAndVolume() {
        String cell = "C-4 01 F 0037";
        Editor editor = Grids.editor(cell, cell, cell, cell);
        PatternTyping typing = new PatternTyping(editor, () -> 1);
        typing.clear();
        editor.moveTo(editor.caret().atColumn(0, CellFields.firstColumn(CellFields.VOLUME)));
        typing.clear();
        select(editor, at(2, 0, CellFields.VOLUME), at(3, 0, CellFields.FIRST_EFFECT));
        typing.clear();
        assertRows(editor, "... .. . 0037", "C-4 01 . 0037", "C-4 01", "C-4 01");
        select(editor, at(0, 0, CellFields.NOTE), at(1, 0, CellFields.FIRST_EFFECT));
        typing.pullUp();
        assertRows(editor, "C-4 01", "C-4 01", "", "");
    }

    @Test
    void anInstrumentsFirstDigitLeavesItsSecond() {
        Editor editor = Grids.editor("C-4 12");
        editor.moveTo(at(0, 0, CellFields.INSTRUMENT));
        new PatternTyping(editor, () -> 1).digit(4);
        assertRows(editor, "C-4 42");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            D,  '', '', '',   1, 0
            '', *,  '', '',   1, 1
            '', '', *,  '',   2, 2
            '', '', '', *,    2, 3
            '', '', '', EC,   2, 4
            '', '', *,  EC,   2, 2
            '', '', '', ....,  1, 3
            """)
    void aSearchStopsOnTheFieldThatItFound(
            String note, String instrument, String volume, String effect, int row, int field) {
        Song song = Songs.of(Songs.SQUARE, "C-4", "D-5 00", "E-4 .. 5 0037 EC01");
        assertThat(new CellQuery(note, instrument, volume, effect).next(song, PatternRegion.all(song), Caret.START, 1))
                .contains(at(row, 0, field));
    }

    @Test
    void aSearchFindsOnlyCellsThatMatchAndLooksLeftBeforeUp() {
        Song song = Songs.of(Songs.SQUARE, "D-4 | C-4 00", "D-5 | E-4 .. . EC01");
        PatternRegion all = PatternRegion.all(song);
        assertThat(all.count(song, new CellQuery("D", "", "", "")::matches)).isEqualTo(2);
        assertThat(all.count(song, new CellQuery("", "*", "", "")::matches)).isEqualTo(1);
        assertThat(all.count(song, new CellQuery("", "", "", "*")::matches)).isEqualTo(1);
        assertThat(new CellQuery("D", "", "", "").next(song, all, at(1, 1, 0), -1))
                .contains(at(1, 0, 0));
    }

    @Test
    void theSelectionsScopeIsItsWholeCellsInItsOwnPattern() {
        Pattern pattern = Pattern.of("C-4 | C-4 | C-4", "C-4 | C-4 | C-4", "C-4 | C-4 | C-4");
        Editor editor = new Editor(Song.of(List.of(), List.of(pattern, pattern)));
        select(editor, at(0, 1, CellFields.VOLUME), at(1, 1, CellFields.VOLUME));
        PatternRegion region = EditScope.SELECTION.in(editor);
        assertThat(region.contains(editor.song(), at(1, 1, 0))).isTrue();
        assertThat(NoteEdits.transpose(editor.song(), region, instrument -> true, 2)
                        .patterns())
                .containsExactly(Pattern.of("C-4 | D-4 | C-4", "C-4 | D-4 | C-4", "C-4 | C-4 | C-4"), pattern);
    }

    @Test
    void aChangeOfInstrumentReachesCellsThatNameOneAndNoOtherCellWithoutANote() {
        Song song = Songs.of(Songs.SQUARE, "... 00", "OFF", "");
        assertThat(NoteEdits.changeInstrument(song, PatternRegion.all(song), instrument -> true, 1)
                        .patternAt(0))
                .isEqualTo(Pattern.of("... 01", "OFF", ""));
    }

    @Test
    void effectColumnsShrinkToThoseInUseAndPatternsStayInTheirLimits() {
        Song song = Songs.of(Songs.SQUARE, "C-4 00 F 0037 EC01");
        assertThat(ChannelEdits.setEffectColumns(song, 0, 0, 2)
                        .channels()
                        .get(0)
                        .effectColumns())
                .isEqualTo(2);
        assertThatThrownBy(() -> ChannelEdits.setEffectColumns(song, 0, 0, 1))
                .hasMessage("the last effect column is in use; clear it first");
        assertThatThrownBy(() -> ChannelEdits.setEffectColumns(song, 0, 0, 5))
                .hasMessage("the number of effect columns is 5; it must be from 1 to 4");
        assertThatThrownBy(() -> PatternEdits.resize(song.patternAt(0), -1))
                .hasMessage("the number of rows is -1; it must be from 1 to 256");
    }

    @Test
    void aReleaseMarkGoesWhenItIsSetAgain() {
        assertThat(MacroEdits.toggleRelease(Macro.parse("9 8 / 7"), 1)).isEqualTo(Macro.parse("9 8 7"));
    }

    @Test
    void aKeyPlaysByItsPlaceWhereTheSystemGivesThat() {
        assertThat(KeyboardLayout.AUTOMATIC.semitone("", 16, 'a')).isEqualTo(12);
        assertThat(KeyboardLayout.AUTOMATIC.semitone("", 30, 'q')).isEqualTo(KeyboardLayout.NONE);
    }
}
