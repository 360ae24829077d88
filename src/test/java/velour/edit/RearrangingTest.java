package velour.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import velour.engine.Sequencer;
import velour.engine.SongStream;
import velour.song.Instrument;
import velour.song.Order;
import velour.song.Patch;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.VoiceType;
import velour.testing.RandomSongs;
import velour.testing.Rounds;
import velour.testing.Songs;

/** An edit that only rearranges keeps the sound, or says what changes. The real sequencer is the judge. */
class RearrangingTest {
    private static final int SONGS = Rounds.of(300);
    /** The voices with no random stream; a channel's stream goes by its place. */
    private static final List<VoiceType> PLAIN = List.of(VoiceType.PULSE, VoiceType.RING, VoiceType.SAMPLE);

    /** Returns what some channels play in each tick of two passes. */
    private static List<String> ticks(Song song, IntPredicate channels) {
        List<String> ticks = new ArrayList<>();
        Sequencer sequencer = new Sequencer(song, 1);
        while (sequencer.next()) {
            ticks.add(sequencer.tickRate()
                    + IntStream.range(0, song.channels().size())
                            .filter(channels)
                            .mapToObj(sequencer::tone)
                            .map(tone -> tone.sounds()
                                    ? List.of(
                                            tone.patch().hashCode(),
                                            tone.pitch(),
                                            tone.level(),
                                            tone.timbre(),
                                            tone.triggered())
                                    : "-")
                            .toList()
                            .toString());
        }
        return ticks;
    }

    /** Returns the rows of a pass: each one's pattern, number and length in seconds. */
    private static List<String> rows(Song song, IntPredicate positions) {
        List<String> rows = new ArrayList<>();
        Sequencer sequencer = new Sequencer(song, 0);
        while (sequencer.next()) {
            if (sequencer.tick() == 0 && positions.test(sequencer.position())) {
                rows.add(song.order().at(sequencer.position()) + ":" + sequencer.row() + " "
                        + sequencer.ticksInRow() / sequencer.tickRate());
            }
        }
        return rows;
    }

    private static Song song(String... patterns) {
        return Song.of(
                List.of(Songs.SQUARE, Instrument.of("Ring", Patch.of(VoiceType.RING))),
                Stream.of(patterns).map(rows -> Pattern.of(rows.split(";", -1))).toList());
    }

    @Test
    void thePlayedRowsAreTheSequencers() {
        for (int seed = 0; seed < SONGS; seed++) {
            Song song = RandomSongs.song(seed);
            List<Caret> expected = PlayedRows.of(song).withSecondPass();
            List<Caret> played = new ArrayList<>();
            Sequencer sequencer = new Sequencer(song, Sequencer.FOREVER);
            while (played.size() <= expected.size() && sequencer.next()) {
                if (sequencer.tick() == 0) {
                    played.add(new Caret(sequencer.position(), sequencer.row(), 0, 0));
                }
            }
            assertThat(played.subList(0, expected.size())).as("seed %d", seed).isEqualTo(expected);
            assertThat(played.size() > expected.size())
                    .isEqualTo(PlayedRows.of(song).loops());
        }
    }

    @Test
    void removingAChannelLeavesTheOthersAsTheyWere() {
        int kept = 0;
        for (int seed = 0; seed < SONGS; seed++) {
            Song song = RandomSongs.song(seed);
            int gone = seed % song.channels().size();
            if (song.channels().size() > 1
                    && ChannelEdits.remove(song, gone).changes().isEmpty()) {
                kept++;
                assertThat(ticks(ChannelEdits.remove(song, gone).song(), channel -> true))
                        .as("seed %d", seed)
                        .isEqualTo(ticks(song, channel -> channel != gone));
            }
        }
        assertThat(kept).isGreaterThan(SONGS * 3 / 4);
    }

    @Test
    void movingAChannelKeepsTheBitsOrSaysSo() {
        int kept = 0;
        for (int seed = 0; seed < SONGS; seed++) {
            Song song = RandomSongs.song(seed, PLAIN);
            int from = seed % song.channels().size();
            RearrangedSong moved = ChannelEdits.move(song, from, Math.max(0, from - 1));
            if (from > 0 && moved.changes().isEmpty()) {
                kept++;
                assertThat(Songs.bits(SongStream.of(moved.song(), 1)))
                        .as("seed %d", seed)
                        .isEqualTo(Songs.bits(SongStream.of(song, 1)));
            }
        }
        assertThat(kept).isGreaterThan(SONGS / 10);
    }

    @Test
    void movingInstrumentsAndCleaningUpKeepTheSoundOrSaySo() {
        int kept = 0;
        for (int seed = 0; seed < SONGS; seed++) {
            Song song = RandomSongs.song(seed);
            List<String> before = ticks(song, channel -> true);
            RearrangedSong moved =
                    InstrumentEdits.move(song, 0, song.instruments().size() - 1);
            if (moved.changes().isEmpty() && song.instruments().size() > 1) {
                kept++;
                assertThat(ticks(moved.song(), channel -> true))
                        .as("seed %d", seed)
                        .isEqualTo(before);
            }
            RearrangedSong deleted =
                    InstrumentEdits.delete(song, seed % song.instruments().size());
            assertThat(!deleted.changes().isEmpty()
                            || ticks(deleted.song(), channel -> true).equals(before))
                    .as("seed %d", seed)
                    .isTrue();
            assertThat(ticks(InstrumentEdits.removeUnused(PatternEdits.removeUnused(song)), channel -> true))
                    .as("seed %d", seed)
                    .isEqualTo(before);
        }
        assertThat(kept).isGreaterThan(SONGS / 3);
    }

    @Test
    void afterAMoveEachPositionPlaysTheSameRowsAsFastOrItSaysSo() {
        int kept = 0;
        for (int seed = 0; seed < 4 * SONGS; seed++) {
            Song random = RandomSongs.song(seed);
            Song song = random.withTiming(random.timing().withSpeed(List.of(3)));
            int last = song.order().length() - 1;
            RearrangedSong moved = OrderEdits.move(song, PositionRange.of(last), 0);
            // A pass that ends at a row which has not played yet leaves rows for the next pass.
            boolean onePass = Stream.of(song, moved.song())
                    .allMatch(s ->
                            rows(s, p -> true).size() == PlayedRows.of(s).rows().size());
            if (last > 0 && onePass && moved.changes().isEmpty()) {
                kept++;
                for (int position = 0; position <= last; position++) {
                    assertThat(rows(moved.song(), Set.of((position + 1) % (last + 1))::contains))
                            .as("seed %d", seed)
                            .isEqualTo(rows(song, Set.of(position)::contains));
                }
            }
        }
        assertThat(kept).isGreaterThan(SONGS / 10);
    }

    @Test
    void aRemovedChannelHandsOnItsSpeedOrSaysThatThereIsNoRoom() {
        RearrangedSong without =
                ChannelEdits.remove(song("C-4 | D-4 .. . 0F03 0401; ... .. . F096 | ... .. . F0A0"), 1);
        assertThat(without.song().patternAt(0)).isEqualTo(Pattern.of("C-4 .. . 0F03", "... .. . F0A0"));
        assertThat(without.changes()).isEmpty();
        assertThat(ChannelEdits.remove(song("C-4 .. . 0101 0401 0701 0A01 | ... .. . 0D00"), 1)
                        .changes())
                .containsExactly(
                        "0D00 (Break) in pattern 00, row 00 is lost: no other channel has a free effect column there");
    }

    @Test
    void jumpsFollowTheirTargets() {
        Song song = song("C-4", "D-4", "E-4", "F-4 .. . 0B01");
        RearrangedSong moved = OrderEdits.move(song, PositionRange.of(1), 2);
        assertThat(moved.song().patternAt(3)).isEqualTo(Pattern.of("F-4 .. . 0B02"));
        assertThat(moved.changes()).isEmpty();
        assertThat(OrderEdits.insert(song, 0, List.of(0, 0)).song().patternAt(5))
                .isEqualTo(Pattern.of("F-4 .. . 0B03"));
        assertThat(PatternEdits.delete(song, 0).song().patternAt(2)).isEqualTo(Pattern.of("F-4 .. . 0B00"));
        assertThat(OrderEdits.remove(song, position -> position == 1).changes())
                .containsExactly("the jump to position 01, which is gone, now goes to the one that followed it");
        assertThat(OrderEdits.insert(song, 4, List.of(0)).changes())
                .containsExactly("position 04 is not played, because of a jump or an end before it");
        Song ends = song("C-4 .. . 0B01");
        assertThat(OrderEdits.insert(ends, 0, List.of(0)).song().patternAt(0)).isEqualTo(Pattern.of("C-4 .. . 0B02"));
    }

    @ParameterizedTest
    @CsvSource({
        "C-4 01, another instrument in channel 1",
        "C-4 .. 8, another volume in channel 1",
        "C-4 .. . 0037, other effects in channel 1",
        "C-4 .. . 0F03, another speed or tempo"
    })
    void whatAMovedPositionInheritsIsReported(String first, String change) {
        assertThat(OrderEdits.move(song(first, "D-4"), PositionRange.of(1), 0).changes())
                .containsExactly("position 00 now inherits " + change);
    }

    @Test
    void notesThatHadInstrument00ByDefaultKeepItOrFallSilentWithIt() {
        Song song = song("C-4; D-4; E-4 01");
        assertThat(InstrumentEdits.move(song, 0, 1).song().patternAt(0))
                .isEqualTo(Pattern.of("C-4 01", "D-4", "E-4 00"));
        assertThat(InstrumentEdits.move(song, 0, 1).changes()).isEmpty();
        assertThat(InstrumentEdits.move(song.withOrder(Order.of(0, 0)), 0, 1).changes())
                .singleElement()
                .asString()
                .contains("when it was repeated");
        RearrangedSong deleted = InstrumentEdits.delete(song, 0);
        assertThat(deleted.song().patternAt(0)).isEqualTo(Pattern.of("C-4 FF", "D-4", "E-4 00"));
        assertThat(deleted.changes()).singleElement().asString().contains("silent");
    }

    @Test
    void severalPositionsAreMovedClonedAndPasted() {
        Song song = song("C-4", "D-4", "E-4").withOrder(Order.of(0, 0, 1, 2));
        assertThat(OrderEdits.move(song, new PositionRange(0, 1), 2).song().order())
                .isEqualTo(Order.of(1, 2, 0, 0));
        Song cloned = OrderEdits.cloneAfter(song, new PositionRange(0, 2)).song();
        assertThat(cloned.order()).isEqualTo(Order.of(0, 0, 1, 3, 3, 4, 2));
        assertThat(cloned.patterns().subList(3, 5)).isEqualTo(song.patterns().subList(0, 2));
        Song pasted = OrderEdits.paste(song, 1, List.of(2, 1), List.of(Pattern.of("E-4"), Pattern.of("B-4")))
                .song();
        assertThat(pasted.order()).isEqualTo(Order.of(0, 2, 3, 0, 1, 2));
        assertThat(pasted.patternAt(2)).isEqualTo(Pattern.of("B-4"));
    }

    @Test
    void cleaningUpRemovesWhatIsUnused() {
        Song clean = InstrumentEdits.removeUnused(
                PatternEdits.removeUnused(song("C-4 00", "D-4 01").withOrder(Order.of(1))));
        assertThat(clean.patterns()).containsExactly(Pattern.of("D-4 00"));
        assertThat(clean.instruments()).extracting(Instrument::name).containsExactly("Ring");
    }

    @Test
    void aCollapsedChannelStaysSoThroughMovesAndUndoAndIsSelectedWhole() {
        Editor editor = Grids.editor("C-4 00 F | D-4");
        editor.setCollapsed(channel -> channel == 0);
        editor.editChannels("", ChannelEdits.move(editor.song(), 0, 1).song(), 0, 1);
        assertThat(List.of(editor.channels().isCollapsed(0), editor.channels().isCollapsed(1)))
                .containsExactly(false, true);
        editor.undo();
        editor.selectTo(Grids.at(0, 0, CellFields.VOLUME));
        assertThat(editor.caret().column()).isZero();
        assertThat(new ClipboardEdits(editor).copy()).isEqualTo("C-4 00 F ....\n");
    }
}
