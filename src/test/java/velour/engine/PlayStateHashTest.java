package velour.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import velour.song.Instrument;
import velour.song.Macro;
import velour.song.MacroType;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.Timing;
import velour.testing.Songs;

/**
 * Rows are parted by semicolons and last four ticks; the state is taken as the third row starts. A state that misses
 * something makes a Spectrum loop too soon, and one that holds too much makes it loop late or never.
 */
class PlayStateHashTest {
    private static final Instrument LATE_DROP =
            Songs.SQUARE.withMacro(MacroType.VOLUME, Macro.parse("9 9 9 9 9 9 9 9 9 9 1"));

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            the note,                 A-4;;,                         B-4;;
            the step of a macro,      A-4 01;;,                      ;A-4 01;
            a waiting arpeggio,       ... .. . 0037;;,               ;;
            the step of an arpeggio,  A-4 .. . 0077;;,               ;A-4 .. . 0077;
            a waiting vibrato,        ... .. . 048F;;,               ;;
            the phase of a vibrato,   A-4 .. . 048F;;,               ;A-4 .. . 048F;
            a waiting tremolo,        ... .. . 0785;;,               ;;
            the target of a glide,    A-4;B-4 .. . 0301;,            A-4;C-5 .. . 0301;
            legato,                   ... .. . EA01;;,               ;;
            a late note,              ;A-4 .. . ED07;,               ;B-4 .. . ED07;
            a late cut,               A-4 .. . EC20;;,               A-4 .. . EC21;;
            the speed,                ;;... .. . 0F02,               ;;
            an earlier row's speed,   ... .. . 0F02;... .. . 0F03;,  ... .. . 0F05;... .. . 0F03;
            """)
    void whatIsYetToBeHeardCounts(String rule, String rows, String otherRows) {
        assertThat(state(rows, 1)).isNotEqualTo(state(otherRows, 1));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            the age of a plain note,  A-4;;,                 ;A-4;
            a note that was cut,      A-4 01;OFF;,           B-4 01;OFF;
            the phase of a cut note,  A-4 .. . 041F;OFF;,    A-4 .. . 041F;;OFF
            a stopped vibrato,        A-4 .. . 041F;... .. . 0400;,  A-4;;
            """)
    void whatCanNoLongerBeHeardDoesNot(String rule, String rows, String otherRows) {
        assertThat(state(rows, 1)).isEqualTo(state(otherRows, 1));
    }

    @Test
    void onlyTheChosenChannelsCount() {
        assertThat(state("A-4 | C-4;;", 0b01)).isEqualTo(state("A-4 | D-4;;", 0b01));
        assertThat(state("A-4 | C-4;;", 0b10)).isNotEqualTo(state("A-4 | D-4;;", 0b10));
        assertThat(state("A-4 | C-4;;", 0b10)).isEqualTo(state("B-4 | C-4;;", 0b10));
    }

    @Test
    void eachPassOfALoopIsCountedAndStartsInTheSameState() {
        Song song = song("A-4 .. . 0F02;... .. . 0B00");
        Sequencer sequencer = new Sequencer(song, Sequencer.FOREVER);
        long[] states = new long[4];
        while (sequencer.next() && PlayStateHash.passes(sequencer) < states.length) {
            if (sequencer.row() == 0 && sequencer.tick() == 0) {
                states[PlayStateHash.passes(sequencer)] =
                        PlayStateHash.of(sequencer, Renderer.ALL_CHANNELS).fingerprint();
            }
        }
        assertThat(states[1]).isNotZero().isEqualTo(states[2]).isEqualTo(states[3]);
    }

    private static long state(String rows, int channelMask) {
        Sequencer sequencer = Sequencer.at(song(rows), new Place(0, 2), 0);
        sequencer.next();
        return PlayStateHash.of(sequencer, channelMask).fingerprint();
    }

    private static Song song(String rows) {
        return Song.of(List.of(Songs.SQUARE, LATE_DROP), List.of(Pattern.of(rows.split(";", -1))))
                .withTiming(Timing.DEFAULT.withSpeed(List.of(4)));
    }
}
