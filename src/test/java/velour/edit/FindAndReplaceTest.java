package velour.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import velour.song.Cell;
import velour.song.Instrument;
import velour.song.Macro;
import velour.song.MacroType;
import velour.song.Order;
import velour.song.Patch;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.VoiceType;
import velour.testing.Songs;

class FindAndReplaceTest {
    private final Editor editor = new Editor(Song.of(
                    List.of(Songs.SQUARE, Songs.SQUARE, Songs.SQUARE.withName("Kick")),
                    List.of(Pattern.of("C-4 00 | C-4 02", "C-4 | C-4"), Pattern.of("C-4 | C-4"), Pattern.of("C-4")))
            .withOrder(Order.of(0, 1, 0)));

    /** Fields are parted by slashes. */
    private static CellQuery query(String text) {
        String[] fields = text.split("/", -1);
        return new CellQuery(fields[0], fields[1], fields[2], fields[3]);
    }

    private static CellReplacement replacement(String text) {
        String[] fields = text.split("/", -1);
        return new CellReplacement(fields[0], fields[1], fields[2], fields[3]);
    }

    private static Cell replaced(String cell, String find, String with) {
        Song song = Songs.of(Songs.SQUARE, cell);
        return replacement(with)
                .applyTo(song, PatternRegion.all(song), query(find))
                .patternAt(0)
                .cell(0, 0);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            C-4 01 F, c4///, D-4///, D-4 01 F
            C-4 01 F, C-5///, D-4///, C-4 01 F
            A#2, Bb///, b///, B-2
            C-4, *///, -13///, B-2
            OFF, *///, +1///, OFF
            OFF, off///, ===///, ===
            C-4 01, /1//, /0a//, C-4 0A
            C-4, */..//, /02//, C-4 02
            C-4 01 F, C-4/02//, //3/, C-4 01 F
            C-4 01 E, //*/, //+3/, C-4 01 F
            C-4 01 E, //e/, //./, C-4 01
            C-4 .. . 0037 0423, ///04, ///07xx, C-4 .. . 0037 0723
            C-4 .. . 0037 0047, ///00x7, ///xxx8, C-4 .. . 0038 0048
            C-4 .. . 0037 0423, ///0037, ///...., C-4 .. . .... 0423
            C-4 .. . 0037, C-4///, ///EC02, C-4 .. . 0037 EC02
            C-4 .. . EC01, C-4///, ///EC02, C-4 .. . EC02
            C-4, ///...., ///EC02, C-4 .. . EC02
            C-4 .. . 0037 0423, C-4///, ///...., C-4
            """)
    void replacesWhatItFinds(String cell, String find, String with, String expected) {
        assertThat(replaced(cell, find, with)).isEqualTo(Cell.parse(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ///; D-4///; type a note, an instrument
            C-4///; ///; type what to replace it with
            H-4///; D-4///; "H-4" is not a note
            //15/; D-4///; "15" is not a volume
            ///99; D-4///; no effect starts with 99
            C-4///; ///4; "4" is not an effect
            C-4///; +99///; pattern 00, row 00, channel 1: C-4 would leave the range
            C-4///; ///EC01; pattern 00, row 00, channel 1: all four effect columns are in use
            """)
    void saysWhatIsWrong(String find, String with, String message) {
        assertThatThrownBy(() -> replaced("C-4 00 F 0101 0401 0701 0A01", find, with))
                .hasMessageStartingWith(message);
    }

    @ParameterizedTest
    @CsvSource({"SELECTION, 2", "CHANNEL, 4", "PATTERN, 4", "SONG, 7"})
    void eachScopeCoversItsCellsOnce(EditScope scope, int cells) {
        Grids.select(editor, Grids.at(0, 0, 0), Grids.at(1, 0, 0));
        PatternRegion region = scope.in(editor);
        assertThat(region.count(editor.song(), query("C-4///")::matches)).isEqualTo(cells);
        Song up = replacement("+2///").applyTo(editor.song(), region, query("*///"));
        assertThat(PatternRegion.all(up).count(up, query("D-4///")::matches)).isEqualTo(cells);
        assertThat(NoteEdits.transpose(editor.song(), region, instrument -> true, 2))
                .isEqualTo(up);
    }

    @Test
    void findGoesAlongTheOrderAndRoundItsEnds() {
        CellQuery kick = query("/02//");
        PatternRegion all = EditScope.SONG.in(editor);
        Caret first = new Caret(0, 0, 1, 1);
        assertThat(kick.next(editor.song(), all, Caret.START, 1)).contains(first);
        assertThat(kick.next(editor.song(), all, first, 1)).contains(first.atPosition(2));
        assertThat(kick.next(editor.song(), all, first, -1)).contains(first.atPosition(2));
        assertThat(kick.next(editor.song(), EditScope.CHANNEL.in(editor), first, 1))
                .isEmpty();
    }

    @Test
    void drumsAreLeftAloneEvenWhereTheirNotesNameNoInstrument() {
        List<Integer> drums = DrumGuesser.of(editor.song());
        Song up = NoteEdits.transpose(editor.song(), EditScope.SONG.in(editor), number -> !drums.contains(number), 2);
        assertThat(up.patterns())
                .containsExactly(
                        Pattern.of("D-4 00 | C-4 02", "D-4 | C-4"), Pattern.of("D-4 | C-4"), Pattern.of("D-4"));
    }

    @Test
    void aChangeOfInstrumentDoesNotSpillIntoTheNotesAfterIt() {
        Song changed =
                NoteEdits.changeInstrument(editor.song(), EditScope.PATTERN.in(editor), number -> number == 0, 1);
        assertThat(changed.patterns())
                .startsWith(Pattern.of("C-4 01 | C-4 02", "C-4 01 | C-4"), Pattern.of("C-4 00 | C-4"));
    }

    @ParameterizedTest
    @CsvSource({
        "Hi-hats, PULSE, 15, 0, true",
        "Bottom, PULSE, 15 8 0, 0, false",
        "A, PULSE, 15 8 0, 0 -12 -20, true",
        "A, PULSE, 15 8 0, 12 0, false",
        "A, COVN, 15 8 0, 0, true",
        "A, COVN, 15 / 0, 0, false",
        "A, LFSR, 15 8 0, 0, true",
        "A, LFSR, 15, 0, false",
        "A, SAMPLE, 15, 0, true"
    })
    void drumsAreKnownByTheirNameOrElseTheirSound(
            String name, VoiceType voice, String volume, String arpeggio, boolean drum) {
        Instrument instrument = Instrument.of(name, Patch.of(voice))
                .withMacro(MacroType.VOLUME, Macro.parse(volume))
                .withMacro(MacroType.ARPEGGIO, Macro.parse(arpeggio));
        assertThat(DrumGuesser.of(Songs.of(instrument, ""))).hasSize(drum ? 1 : 0);
    }

    @Test
    void thePatternScopeTakesEverySelectedPosition() {
        editor.selectPositions(new PositionRange(0, 2));
        assertThat(EditScope.PATTERN.in(editor).count(editor.song(), query("C-4///")::matches))
                .isEqualTo(6);
    }
}
