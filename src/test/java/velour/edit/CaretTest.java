package velour.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static velour.edit.Grids.at;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import velour.song.Instrument;
import velour.song.Patch;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.Timing;
import velour.song.VoiceType;
import velour.testing.Songs;

/** The song has two channels of one effect column each, so columns go from 0 to 7. */
class CaretTest {
    private static final Song SONG =
            Song.of(List.of(), List.of(Pattern.of("| OFF", ""), Pattern.empty(3), Pattern.empty(4)));

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            within a channel,  0, 3,  1, 0, 4
            back to the note,  1, 1, -1, 1, 0
            into the next,     0, 7,  1, 1, 0
            into the one left, 1, 0, -1, 0, 7
            round the right,   1, 7,  1, 0, 0
            round the left,    0, 0, -1, 1, 7
            """)
    void byColumnItWrapsAtTheSides(String rule, int channel, int column, int direction, int toChannel, int toColumn) {
        assertThat(new Caret(0, 1, channel, column).sideways(SONG, direction))
                .isEqualTo(new Caret(0, 1, toChannel, toColumn));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            within a channel,  0, 1,  1, 0, 3
            back to the note,  1, 2, -1, 1, 0
            into the next,     0, 4,  1, 1, 0
            into the one left, 1, 0, -1, 0, 7
            at the right,      1, 5,  1, 1, 5
            at the left,       0, 0, -1, 0, 0
            """)
    void byFieldItStopsAtTheSides(String rule, int channel, int column, int direction, int toChannel, int toColumn) {
        assertThat(new Caret(0, 1, channel, column).fieldSideways(SONG, direction))
                .isEqualTo(new Caret(0, 1, toChannel, toColumn));
    }

    @Test
    void amongThreeChannelsLeftAndRightDiffer() {
        Song wide = Songs.of(Songs.SQUARE, "| | OFF");
        assertThat(new Caret(0, 0, 1, 7).sideways(wide, 1)).isEqualTo(new Caret(0, 0, 2, 0));
        assertThat(new Caret(0, 0, 1, 3).channelSideways(wide, 1)).isEqualTo(new Caret(0, 0, 2, 0));
        assertThat(new Caret(0, 0, 0, 3).channelSideways(wide, -1)).isEqualTo(new Caret(0, 0, 2, 0));
    }

    @Test
    void upGoesToTheEndOfThePositionBefore() {
        assertThat(new Caret(2, 0, 0, 0).down(SONG, -1)).isEqualTo(new Caret(1, 2, 0, 0));
        assertThat(Caret.START.down(SONG, -1)).isEqualTo(new Caret(2, 3, 0, 0));
        assertThat(new Caret(1, 1, 0, 0).down(SONG, -1)).isEqualTo(new Caret(1, 0, 0, 0));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            A-4           => 0 => A-4: 440.0 Hz
            A-6 01        => 0 => A-6: 3520 pulses a second, white at any density
            A-9 01        => 0 => A-9: 4000 pulses a second, white at any density
            ... 01        => 1 => Instrument 01: Hiss (ctrn)
            ... 02        => 1 => Instrument 02: there is none, so its notes are silent
            ... .. . EC01 => 3 => ECxx Cut: cuts the note after xx ticks
            """)
    void theStatusLineExplainsItsField(String cell, int field, String help) {
        Song song = Song.of(
                        List.of(Songs.SQUARE, Instrument.of("Hiss", Patch.of(VoiceType.CTRN))),
                        List.of(Pattern.of(cell)))
                .withTiming(Timing.DEFAULT.withBitRate(8000));
        assertThat(CellHelp.describe(song, at(0, 0, field))).isEqualTo(help);
    }
}
