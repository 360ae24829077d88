package velour.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import velour.song.Cell;
import velour.song.Channel;
import velour.song.Instrument;
import velour.song.Mix;
import velour.song.Order;
import velour.song.Patch;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.VoiceParameters;
import velour.song.VoiceType;
import velour.testing.Songs;

/** What a rearrangement says about the sound, and that it says nothing when the sound stays. */
class RearrangingMessagesTest {
    private static final List<Instrument> TWO = List.of(Songs.SQUARE, Songs.SQUARE.withName("B"));

    /** Patterns are parted by slashes, and play in turn at speed 6 and 125 BPM. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            the song's own speed;   ... .. . 0F06/C-4;   0;
            the song's own tempo;   ... .. . F07D/C-4;   0;
            another tempo;          ... .. . F07C/C-4;   0; position 00 now inherits another speed or tempo
            fine pitch in tune;     ... .. . E580/C-4;   0;
            fine pitch out of tune; ... .. . E500/C-4;   0; position 00 now inherits other effects in channel 1
            a vibrato at rest;      ... .. . 0400/C-4;   0;
            an end;                 ... .. . FF00/C-4;   0; position 00, which was skipped, now plays
            what stays skipped;     /... .. . FF00/C-4;  0;
            the loop's jump;        C-4/... .. . 0B00;   1; the song no longer loops
            a jump past the end;    ... .. . 0B02/C-4;   1;
            a jump to the last;     ... .. . 0B01/C-4;   1; the jump to position 01, which is gone, now goes to the end of the order
            """)
    void removingAPosition(String rule, String patterns, int position, String change) {
        assertThat(OrderEdits.remove(song(patterns), each -> each == position).changes())
                .isEqualTo(Stream.ofNullable(change).toList());
    }

    @Test
    void theLoopMovesBackWhenItsPositionWasTheLast() {
        Song song = song("C-4/D-4/E-4");
        assertThat(OrderEdits.remove(OrderEdits.toggleLoop(song, 2), each -> each == 2)
                        .song()
                        .order())
                .isEqualTo(Order.of(0, 1).withLoop(1));
    }

    @Test
    void aPastedPositionPlaysItsOwnPatternThoughAnotherIsAlike() {
        Song song = song("C-4/C-4");
        List<Pattern> copied = List.of(Pattern.of("C-4"));
        assertThat(OrderEdits.paste(song, 2, List.of(1), copied).song().order()).isEqualTo(Order.of(0, 1, 1));
        assertThat(OrderEdits.paste(song, 2, List.of(2), copied).song().order()).isEqualTo(Order.of(0, 1, 0));
    }

    @Test
    void aChannelThatPassesOneOfAnotherMixNamesBoth() {
        Song song = song("C-4 | D-4").withChannel(0, new Channel("Drums", Mix.REPLACE, 1));
        assertThat(ChannelEdits.move(song, 0, 1).changes())
                .containsExactly(
                        "\"Drums\" (replace) and channel 2 (xor) now mix in the other order, which sounds different");
    }

    @Test
    void aRemovedChannelsFlowEffectGoesToTheNearestFreeColumnOnItsLeft() {
        assertThat(ChannelEdits.remove(song("| | | ... .. . 0F03 0037 | OFF"), 3)
                        .song()
                        .patternAt(0))
                .isEqualTo(Pattern.of("| | ... .. . 0F03 | OFF"));
        assertThat(ChannelEdits.remove(song("| | ... .. . EC01 | ... .. . 0F03 | OFF"), 3)
                        .song()
                        .patternAt(0))
                .isEqualTo(Pattern.of("| ... .. . 0F03 | ... .. . EC01 | OFF"));
        assertThat(Cell.parse("... .. . 0037 .... 0F03").effects().stream().map(FlowEffects::includes))
                .containsExactly(false, false, true);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            a timbre before the note,      ... .. . 1200/C-4,            true
            a timbre on the note,          C-4 .. . 1200,                false
            another effect before it,      ... .. . 0037/C-4,            false
            a delay within the row,        C-4 .. . ED05,                false
            a delay of a whole row,        C-4 .. . ED06,                true
            or of the shortest row,        C-4 .. . ED03/... .. . 0F03,  true
            a late instrument,             ... 01 . ED06/C-4,            true
            a late volume,                 ... .. 5 ED06/C-4,            false
            """)
    void renumberingInstrument00WarnsOfAFirstNoteThatMayDiffer(String rule, String patterns, boolean warns) {
        String warning = "channel 1 may start differently, as it has a timbre or a long delay by its first note";
        assertThat(InstrumentEdits.move(song(patterns), 0, 1).changes())
                .isEqualTo(warns ? List.of(warning) : List.of());
    }

    @Test
    void aRepeatedFirstNoteThatStillInherits00NeedsNoWarning() {
        assertThat(InstrumentEdits.move(song("C-4/D-4 00 . 0B00"), 0, 1).changes())
                .isEmpty();
    }

    @Test
    void aMissingInstrumentKeepsItsNumberAndASongWithNoNotesKeepsItsFirst() {
        assertThat(InstrumentEdits.move(song("C-4 02"), 0, 1).song().patternAt(0))
                .isEqualTo(Pattern.of("C-4 02"));
        assertThat(InstrumentEdits.removeUnused(song("OFF")).instruments()).containsExactly(Songs.SQUARE);
    }

    @Test
    void aChangeOfVoiceLosesOnlyWhatWasSetAndHasNoPlace() {
        Patch velvet =
                Patch.of(VoiceType.COVN).with(VoiceParameters.SPREAD, 0.5).with(VoiceParameters.PULSE_WIDTH, 20.0);
        assertThat(InstrumentEdits.lostBy(velvet, VoiceType.CARN)).containsExactly("spread");
        assertThat(InstrumentEdits.lostBy(velvet, VoiceType.PULSE)).containsExactly("spread", "width");
    }

    private static Song song(String patterns) {
        return Song.of(TWO, Stream.of(patterns.split("/", -1)).map(Pattern::of).toList());
    }
}
