package velour.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import velour.signal.BitBlock;
import velour.song.Macro;
import velour.song.MacroType;
import velour.song.Notes;
import velour.song.Pattern;
import velour.song.Song;
import velour.testing.Songs;

/** What the editor's playback asks of the engine: starting anywhere, looping, muting, and notes played by hand. */
class PlaybackTest {
    private static final int ROW_BITS = 11_520;

    @Test
    void aRowThatTheSongNeverReachesCanStillBePlayed() {
        Sequencer sequencer = Sequencer.at(Songs.of(Songs.SQUARE, "A-4 .. . FF00", "B-4", "C-5"), new Place(0, 1), 0);
        assertThat(rows(sequencer, 9)).isEqualTo("1x6 2x6");
    }

    @Test
    void theNumberOfLoopsIsKeptFromTheMiddleAndCanBeChanged() {
        Song song = Songs.of(Songs.SQUARE, "", "... .. . 0B00");
        assertThat(rows(Sequencer.at(song, new Place(0, 1), 1), 9)).isEqualTo("1x6 0x6 1x6");
        Sequencer endless = new Sequencer(song, Sequencer.FOREVER);
        assertThat(rows(endless, 3)).isEqualTo("0x6 1x6 0x6");
        endless.setLoops(0);
        assertThat(rows(endless, 9)).isEqualTo("1x6");
    }

    @Test
    void aLoopedPatternStartsEachPassAtItsFirstSpeed() {
        Sequencer sequencer = new Sequencer(Songs.of(Songs.SQUARE, "", "... .. . 0F02"), 0);
        sequencer.loopPattern();
        assertThat(rows(sequencer, 4)).isEqualTo("0x6 1x2 0x6 1x2");
    }

    @Test
    void theLastOfSixteenChannelsSounds() {
        assertThat(Songs.bits(SongStream.of(Songs.of(Songs.SQUARE, "|".repeat(15) + "A-4"))))
                .isEqualTo(Songs.bits(SongStream.of(Songs.of(Songs.SQUARE, "A-4"))));
    }

    @Test
    void aMutedChannelIsNotHeardAndComesBackInPhase() {
        SongStream stream = SongStream.of(Songs.of(Songs.SQUARE, "A-4 | C-5 | E-5", ""));
        Renderer renderer = stream.open();
        renderer.setMutedChannels(0b010);
        assertThat(nextRow(renderer))
                .isEqualTo(Songs.bits(stream.withChannels(0b101)).get(0, ROW_BITS));
        renderer.setMutedChannels(0);
        assertThat(nextRow(renderer)).isEqualTo(Songs.bits(stream).get(ROW_BITS, 2 * ROW_BITS));
    }

    @Test
    void aMutedChannelIsNotHeardWhileScopesWatch() {
        SongStream stream = SongStream.of(Songs.of(Songs.SQUARE, "A-4 | C-5"));
        Renderer renderer = stream.open();
        renderer.setTap(new Collisions());
        renderer.setMutedChannels(0b01);
        assertThat(nextRow(renderer)).isEqualTo(Songs.bits(stream.withChannels(0b10)));
    }

    @Test
    void anEditBeforeTheFirstTickKeepsTheFirstRowUnlessItIsGone() {
        Song song = Song.of(List.of(), List.of(Pattern.empty(1), Pattern.empty(2)));
        assertThat(rowsAfterEdit(song, song)).isEqualTo("1x6");
        assertThat(rowsAfterEdit(song, Song.of(List.of(), List.of(Pattern.empty(1), Pattern.empty(1)))))
                .isEmpty();
        assertThat(rowsAfterEdit(song, Song.of(List.of(), List.of(Pattern.empty(1)))))
                .isEmpty();
    }

    private static String rowsAfterEdit(Song song, Song edited) {
        Sequencer sequencer = Sequencer.at(song, new Place(1, 1), 0);
        sequencer.setSong(edited);
        return rows(sequencer, 9);
    }

    @Test
    void aNotePlayedByHandSoundsAsItDoesInAPattern() {
        Song song = Songs.of(Songs.SQUARE.withMacro(MacroType.ARPEGGIO, Macro.parse("| 0 7")), "A-4 00 9");
        Renderer renderer = new Renderer(new Audition(song, 0, Notes.A4, 9), new Studio(96_000, song.seed()));
        assertThat(renderer.bitRate()).isEqualTo(96_000);
        assertThat(renderer.held()).isFalse();
        assertThat(nextRow(renderer)).isEqualTo(Songs.bits(SongStream.of(song)));
    }

    @Test
    void aKeyCanBeLetGoAfterItsInstrumentIsDeleted() {
        Song song = Song.of(List.of(Songs.SQUARE, Songs.SQUARE), List.of(Pattern.empty(1)));
        Audition audition = new Audition(song, 1, Notes.A4, 15);
        audition.next();
        assertThat(audition.tone(0).instrument()).isEqualTo(1);
        audition.setSong(song.withInstruments(List.of(Songs.SQUARE)));
        audition.release();
        assertThat(audition.next()).isFalse();
    }

    /** Returns the next rows, each as its number and its ticks. */
    private static String rows(Sequencer sequencer, int most) {
        List<String> rows = new ArrayList<>();
        while (rows.size() < most && sequencer.next()) {
            if (sequencer.tick() == 0) {
                rows.add(sequencer.row() + "x" + sequencer.ticksInRow());
            }
        }
        return String.join(" ", rows);
    }

    private static BitSet nextRow(Renderer renderer) {
        BitBlock block = new BitBlock(ROW_BITS);
        assertThat(renderer.read(block, ROW_BITS)).isEqualTo(ROW_BITS);
        BitSet bits = new BitSet();
        IntStream.range(0, ROW_BITS).filter(block::get).forEach(bits::set);
        return bits;
    }
}
