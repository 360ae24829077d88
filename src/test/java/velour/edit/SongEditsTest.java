package velour.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import velour.song.Instrument;
import velour.song.Macro;
import velour.song.Order;
import velour.song.Patch;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.VoiceParameters;
import velour.song.VoiceType;
import velour.testing.Songs;

class SongEditsTest {
    private final Song song = Song.of(
                    List.of(Songs.SQUARE.withName("A"), Songs.SQUARE.withName("B"), Songs.SQUARE.withName("C")),
                    List.of(Pattern.of("C-4 00 | D-4 01 | E-4 02"), Pattern.of("F-4"), Pattern.of("G-4")))
            .withOrder(Order.of(0, 1, 2, 1).withLoop(2));

    @Test
    void theLoopStaysWithItsEntry() {
        assertThat(OrderEdits.insert(song, 0, List.of(2)).song().order())
                .isEqualTo(Order.of(2, 0, 1, 2, 1).withLoop(3));
        assertThat(OrderEdits.remove(song, position -> position == 0).song().order())
                .isEqualTo(Order.of(1, 2, 1).withLoop(1));
        assertThat(OrderEdits.move(song, PositionRange.of(2), 0).song().order())
                .isEqualTo(Order.of(2, 0, 1, 1).withLoop(0));
        assertThat(OrderEdits.move(song, PositionRange.of(0), 3).song().order())
                .isEqualTo(Order.of(1, 2, 1, 0).withLoop(1));
        assertThat(OrderEdits.toggleLoop(song, 2).order().loop()).isEqualTo(Order.NO_LOOP);
    }

    @Test
    void deletingAPatternInUseRenumbersTheOrder() {
        Song without = PatternEdits.delete(song, 1).song();
        assertThat(without.order()).isEqualTo(Order.of(0, 1).withLoop(1));
        assertThat(without.patternAt(1)).isEqualTo(Pattern.of("G-4"));
        assertThat(PatternEdits.delete(song.withOrder(Order.of(0, 0)), 0).song().patternAt(0))
                .isEqualTo(Pattern.of("F-4"));
    }

    @Test
    void deletingAnInstrumentInUseSilencesItsNotesAndKeepsTheOthers() {
        Song without = InstrumentEdits.delete(song, 1).song();
        assertThat(without.patternAt(0)).isEqualTo(Pattern.of("C-4 00 | D-4 FF | E-4 01"));
        assertThat(without.instruments()).extracting(Instrument::name).containsExactly("A", "C");
    }

    @Test
    void aMovedInstrumentKeepsItsNotes() {
        Song moved = InstrumentEdits.move(song, 2, 0).song();
        assertThat(moved.instruments()).extracting(Instrument::name).containsExactly("C", "A", "B");
        assertThat(moved.patternAt(0)).isEqualTo(Pattern.of("C-4 01 | D-4 02 | E-4 00"));
        assertThat(InstrumentEdits.move(moved, 0, 2).song()).isEqualTo(song);
    }

    @Test
    void channelsTakeTheirCellsWithThem() {
        assertThat(ChannelEdits.move(song, 0, 2).song().patternAt(0)).isEqualTo(Pattern.of("D-4 01 | E-4 02 | C-4 00"));
        assertThat(ChannelEdits.insert(song, 0).patternAt(1)).isEqualTo(Pattern.of("| F-4"));
        assertThat(ChannelEdits.remove(song, 1).song().patternAt(0)).isEqualTo(Pattern.of("C-4 00 | E-4 02"));
    }

    @Test
    void aNewVoiceKeepsTheParametersThatItShares() {
        Patch covn =
                Patch.of(VoiceType.COVN).with(VoiceParameters.PULSE_WIDTH, 55.0).with(VoiceParameters.SPREAD, 0.5);
        assertThat(InstrumentEdits.changeType(covn, VoiceType.CARN))
                .isEqualTo(Patch.of(VoiceType.CARN).with(VoiceParameters.PULSE_WIDTH, 55.0));
    }

    @Test
    void macrosAreDrawnAndMarked() {
        Macro drawn = MacroEdits.draw(Macro.parse("15"), 2, 12, 5, 0);
        assertThat(drawn).hasToString("15 15 12 8 4 0");
        Macro marked = MacroEdits.toggleRelease(MacroEdits.toggleLoop(drawn, 2), 3);
        assertThat(marked).hasToString("15 15 | 12 8 / 4 0");
        assertThat(MacroEdits.shorten(marked, 2)).hasToString("15 15");
    }
}
