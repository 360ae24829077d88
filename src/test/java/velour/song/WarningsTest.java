package velour.song;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import velour.testing.Songs;

class WarningsTest {
    /** Each row is the whole of a song with one instrument. */
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            A-4 01         => channel 1: instrument 01 does not exist, so its notes are silent
            |... .. . 0B01 => channel 2: 0B01 jumps past the last position, so it goes to the end of the order
            ... .. . 0F00  => channel 1: 0F00 does nothing, since time cannot stop
            ... .. . F000  => channel 1: F000 does nothing, since time cannot stop
            """)
    void aSlipIsNamedOnceWithItsFirstPlace(String row, String warning) {
        assertThat(Warnings.of(Songs.of(Songs.SQUARE, "", row, row))).containsExactly("pattern 0, row 1, " + warning);
    }

    @Test
    void whatIsJustInRangeIsNoSlip() {
        assertThat(Warnings.of(Songs.of(Songs.SQUARE, "A-4 00 F 0B00 0F01 F001 0100")))
                .isEmpty();
    }

    @Test
    void onlyAPitchedNoteNeedsAnInstrument() {
        assertThat(Warnings.of(Song.of(List.of(), List.of(Pattern.of("OFF", "===", "C-0")))))
                .containsExactly("pattern 0, row 2, channel 1: the song has no instrument, so its notes are silent");
    }
}
