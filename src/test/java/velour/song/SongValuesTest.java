package velour.song;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The parts of a song as values. The editor tells an edit from none by their equality. */
class SongValuesTest {
    private static final Patch PULSE = Patch.of(VoiceType.PULSE);

    @Test
    void voicesAreEqualOnlyWithTheSameTypeAndValues() {
        assertThat(PULSE.with(VoiceParameters.DUTY, 0.25)).isNotEqualTo(PULSE);
        assertThat(Patch.of(VoiceType.COVN)).isNotEqualTo(Patch.of(VoiceType.CARN));
        assertThat(PULSE.with(VoiceParameters.PIN_WIDTH, -0.0)).isEqualTo(PULSE).hasSameHashCodeAs(PULSE);
    }

    @Test
    void aVoiceRefusesAWrongParameterByName() {
        assertThatThrownBy(() -> PULSE.get(VoiceParameters.WARP)).hasMessage("the pulse voice lacks this warp");
        assertThatThrownBy(() -> PULSE.with(VoiceParameters.DUTY, 1.5))
                .hasMessage("duty is 1.5; it must be from 0 to 1");
        assertThatThrownBy(() -> PULSE.with(VoiceParameters.DUTY, Double.NaN)).hasMessageStartingWith("duty is NaN;");
        assertThatThrownBy(() -> Patch.of(VoiceType.PERLIN).with(VoiceParameters.OCTAVES, 17))
                .hasMessage("octaves is 17; it must be from 1 to 16");
    }

    @Test
    void threeVoicesAreVelvet() {
        assertThat(Stream.of(VoiceType.values()).filter(VoiceType::isVelvet))
                .containsExactly(VoiceType.COVN, VoiceType.CARN, VoiceType.CTRN);
    }

    @Test
    void aSampleKeepsOnlyItsOwnBits() {
        assertThat(SampleBits.of(new byte[] {-1, -1, -1}, 11).toBytes()).containsExactly(0xFF, 0xE0);
        assertThatThrownBy(() -> SampleBits.of(new byte[2], 17)).hasMessage("length is 17; it must be from 0 to 16");
    }

    @ParameterizedTest
    @CsvSource({"9 8, 0 1 1 1 1", "9 / | 8 7, 1 2 1 2 1", "| 9 8 /, 1 1 1 1 1", "9 | 8 / 7 6, 2 3 3 3 3"})
    void aReleasedMacroStaysAmongItsSteps(String text, String steps) {
        Macro macro = Macro.parse(text);
        assertThat(Stream.iterate(macro.onRelease(0), step -> macro.next(step, true))
                        .limit(5)
                        .map(String::valueOf))
                .containsExactly(steps.split(" ", -1));
    }

    @Test
    void aCellAndARowGrowToTakeWhatIsPutPastTheirEnd() {
        Cell cell = Cell.EMPTY.withNote(Notes.A4).withInstrument(1).withVolume(2);
        Pattern pattern = Pattern.empty(2).withCell(1, 2, cell.withEffect(1, new Effect(EffectType.CUT, 3)));
        assertThat(pattern).isEqualTo(Pattern.of("", "| | A-4 01 2 .... EC03"));
        assertThat(cell).hasToString("A-4 01 2 ....");
    }

    @Test
    void changingEveryCellSkipsEmptyOnesAndSharesWhatStays() {
        Song song = Song.of(List.of(), List.of(Pattern.of("| A-4 .. 5", "B-4 .. 9"), Pattern.of("C-4 .. 9")));
        Song changed = song.mapCells(cell -> cell.withVolume(9));
        assertThat(changed.channels()).hasSize(2);
        assertThat(changed.patternAt(0)).isEqualTo(Pattern.of("| A-4 .. 9", "B-4 .. 9"));
        assertThat(changed.patternAt(0).rows().get(1))
                .isSameAs(song.patternAt(0).rows().get(1));
        assertThat(changed.patternAt(1)).isSameAs(song.patternAt(1));
    }

    @Test
    void aQuoteIsCutOnlyPastFortyCharacters() {
        String forty = "x".repeat(40);
        assertThat(TextFormat.quote(forty)).isEqualTo('"' + forty + '"');
        assertThat(TextFormat.quote(forty + "y")).isEqualTo('"' + forty + "...\"");
    }

    @Test
    void aSamplesBitsAreReadFromTheTopOfEachByte() {
        SampleBits bits = SampleBits.of(new byte[] {0x41, (byte) 0x80}, 10);
        assertThat(IntStream.range(0, 10).filter(bits::get)).containsExactly(1, 7, 8);
        assertThat(bits)
                .isEqualTo(SampleBits.of(bits.toBytes(), 10))
                .isNotEqualTo(SampleBits.of(bits.toBytes(), 9))
                .isNotEqualTo(SampleBits.of(new byte[2], 10));
    }

    @ParameterizedTest
    @CsvSource({"C-0, 0", "Bb2, 34", "f#3, 42", "A4, 57", "B-9, 119"})
    void aNoteIsReadAsPeopleWriteIt(String text, int note) {
        assertThat(Notes.parse(text)).isEqualTo(note);
    }

    @ParameterizedTest
    @CsvSource({"A-4 0G", "A-4 001", "A-4 00 FF"})
    void aFieldOfTheWrongDigitsIsRefusedWithItsChannel(String cell) {
        assertThatThrownBy(() -> Row.parse("| " + cell))
                .hasMessageStartingWith("channel 2: \"" + cell.substring(cell.lastIndexOf(' ') + 1) + "\" is not ");
    }
}
