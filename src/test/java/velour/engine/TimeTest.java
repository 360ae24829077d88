package velour.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import velour.signal.BitBlock;
import velour.song.Order;
import velour.song.Patch;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.Timing;
import velour.song.VoiceType;
import velour.testing.RandomSongs;
import velour.testing.Rounds;
import velour.testing.Songs;

class TimeTest {
    /** Patterns are parted by slashes, and rows by semicolons. The path is position.row, with one loop added. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            no loop,                    ;/;,              -1, 0.0 0.1 1.0 1.1,             -1
            the order's loop,           ;/;,              1,  0.0 0.1 1.0 1.1 1.0 1.1,     2
            break,                      0D01;/;,          -1, 0.0 1.1,                     -1
            break past the last row,    0D09;/;,          -1, 0.0 1.0 1.1,                 -1
            break into the loop,        ;/0D01;,          0,  0.0 0.1 1.0 0.1 1.0,         1
            forward jump,               0B02;/;/;,        -1, 0.0 2.0 2.1,                 -1
            jump with break,            0B02 0D01/;/;,    -1, 0.0 2.1,                     -1
            backward jump,              ;/;0B01;/;,       0,  0.0 0.1 1.0 1.1 1.0 1.1,     2
            jump to itself,             ;0B00 0D01;,      -1, 0.0 0.1 0.1,                 1
            jump down the same pattern, 0B00 0D02;;,      -1, 0.0 0.2,                     -1
            jump past the end,          0B09;/;,          1,  0.0 1.0 1.1,                 1
            end beats the loop,         ;FF00 0B00;/;,    0,  0.0 0.1,                     -1
            """)
    void theSongTakesItsPath(String rule, String patterns, int loop, String path, int loopTick) {
        Song song = effects(patterns);
        song = song.withOrder(song.order().withLoop(loop)).withTiming(Timing.DEFAULT.withSpeed(List.of(1)));
        assertThat(eachRow(new Sequencer(song, 1), at -> at.position() + "." + at.row()))
                .isEqualTo(path);
        assertThat(Timeline.of(song, 1).loopTick()).isEqualTo(loopTick);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            swing cycles across patterns, ;;/;,             7@50 5@50 7@50 5@50 7@50
            speed ends the swing,         ;0F03;0F00;,      7@50 3@50 3@50 3@50
            tempo,                        ;F096;F000;F001,  7@50 5@60 7@60 5@1
            each pass takes as long,      ;0F02 F096;0B00,  7@50 2@60 2@60 7@50 2@60 2@60
            and has the same swing,       ;;0B00,           7@50 5@50 7@50 7@50 5@50 7@50
            """)
    void rowsHaveTheirSpeedAndTempo(String rule, String patterns, String expected) {
        Song song = effects(patterns).withTiming(Timing.DEFAULT.withSpeed(List.of(7, 5)));
        assertThat(eachRow(new Sequencer(song, 1), at -> at.ticksInRow() + "@" + Math.round(at.tickRate())))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"96000, 50", "44100, 59.94", "100003, 123.456", "8000, 999.999", "4000000, 1.1"})
    void everyTickOfAnHourStartsAtItsBit(int bitRate, String tickRate) {
        long thousandths = new BigDecimal(tickRate).movePointRight(3).longValueExact();
        double rate = Double.parseDouble(tickRate);
        TickClock clock = new TickClock(bitRate);
        long bit = 0;
        long wrong = 0;
        for (long tick = 1; tick <= 3600 * rate; tick++) {
            bit += clock.advance(1, rate);
            wrong += bit == tick * bitRate * 1000 / thousandths ? 0 : 1;
        }
        assertThat(wrong).isZero();
    }

    @Test
    void anHourLongSongHasExactlyItsBits() {
        Song song = Songs.held(Patch.of(VoiceType.PULSE), "A-4", 141)
                .withOrder(new Order(Collections.nCopies(219, 0), Order.NO_LOOP))
                .withTiming(new Timing(96_000, 59.94, List.of(7)));
        long expected = 141L * 219 * 7 * 96_000 * 100 / 5994;
        SongStream stream = SongStream.of(song);
        assertThat(stream.seconds()).isGreaterThan(3600);
        assertThat(stream.length()).isEqualTo(expected);
        BitBlock block = new BitBlock(1 << 16);
        Renderer renderer = stream.open();
        assertThat(IntStream.generate(() -> renderer.read(block, block.capacity()))
                        .takeWhile(count -> count > 0)
                        .asLongStream()
                        .sum())
                .isEqualTo(expected);
    }

    @Test
    void eachLoopAddsOnePassOfTheLoopedPart() {
        int looping = 0;
        for (int seed = 0; seed < Rounds.of(500); seed++) {
            Song song = RandomSongs.song(seed);
            Timeline once = Timeline.of(song, 0);
            if (once.loops()) {
                looping++;
                Timeline more = Timeline.of(song, 3);
                assertThat(more.ticks()).as("song %d", seed).isEqualTo(4 * once.ticks() - 3 * once.loopTick());
                // A pass need not be a whole number of bits, and its fraction is carried.
                assertThat(more.bits()).isCloseTo(4 * once.bits() - 3 * once.loopBit(), within(4L));
                assertThat(more.loopBit()).isEqualTo(once.loopBit());
            }
        }
        assertThat(looping).isGreaterThan(Rounds.of(200));
    }

    @Test
    void endlessLoopsAreRefused() {
        Song song = effects("0FFF 0B00");
        assertThatThrownBy(() -> Timeline.of(song, Integer.MAX_VALUE)).hasMessageContaining("over 24 hours");
    }

    @Test
    void playingFromTheMiddleHasWhatTheSongHasThere() {
        for (int seed = 0; seed < Rounds.of(100); seed++) {
            Song song = RandomSongs.song(seed);
            List<String> whole = ticks(new Sequencer(song, 0));
            Sequencer walker = new Sequencer(song, 0);
            for (int tick = 0; walker.next(); tick++) {
                if (walker.tick() == 0 && tick % 5 == 0) {
                    assertThat(ticks(Sequencer.at(song, new Place(walker.position(), walker.row()), 0)))
                            .as("song %d", seed)
                            .isEqualTo(whole.subList(tick, whole.size()));
                }
            }
        }
    }

    @Test
    void playingSurvivesAnyEdit() {
        int rows = 0;
        for (int seed = 0; seed < Rounds.of(300); seed++) {
            Sequencer sequencer =
                    Sequencer.at(RandomSongs.song(seed), new Place(seed % 4, seed % 12), Sequencer.FOREVER);
            Renderer renderer = new Renderer(sequencer, new Studio(8000, 1));
            BitBlock block = new BitBlock(500);
            for (int edit = 1; edit < 6; edit++) {
                Song edited = RandomSongs.song(seed + 1000L * edit);
                sequencer.setSong(edited);
                // The row that was playing is played out. Those that follow are rows of the edited song.
                for (int tick = 0; tick < 20 && sequencer.next(); tick++) {
                    if (sequencer.tick() == 0) {
                        rows++;
                        assertThat(sequencer.position())
                                .isLessThan(edited.order().length());
                        assertThat(sequencer.row())
                                .isLessThan(
                                        edited.patternAt(sequencer.position()).length());
                    }
                }
                if (renderer.read(block, block.capacity()) < block.capacity()) {
                    assertThat(sequencer.next()).as("song %d is over", seed).isFalse();
                }
            }
        }
        assertThat(rows).isGreaterThan(Rounds.of(1000));
    }

    @Test
    void anEditIsHeardFromTheNextRowAndThePlaceIsKept() {
        Song edited = Songs.of(Songs.SQUARE, "D-4 00", "E-4 00", "F-4 00", "G-4 00");
        List<String> expected = ticks(new Sequencer(edited, 0));
        Sequencer sequencer = new Sequencer(Songs.of(Songs.SQUARE, "C-4 00", "C-5 00", "C-6 00"), 0);
        while (sequencer.row() == 0) {
            sequencer.next();
        }
        List<String> restOfRow = ticks(Sequencer.at(Songs.of(Songs.SQUARE, "", "C-5 00"), new Place(0, 1), 0));
        sequencer.setSong(edited);
        assertThat(ticks(sequencer))
                .containsExactlyElementsOf(Stream.concat(
                                restOfRow.stream().skip(1), expected.stream().skip(expected.size() / 2))
                        .toList());
    }

    @Test
    void aLoopedPatternIsNeverLeft() {
        Sequencer sequencer = Sequencer.at(effects(";/;FF00;/;"), new Place(1, 1), 0);
        sequencer.loopPattern();
        for (int tick = 0; tick < 60; tick++) {
            assertThat(sequencer.next()).isTrue();
            assertThat(new Place(sequencer.position(), sequencer.row())).isEqualTo(new Place(1, (1 + tick / 6) % 2));
        }
    }

    private static Song effects(String patterns) {
        return Song.of(
                List.of(),
                Stream.of(patterns.split("/", -1))
                        .map(rows -> Pattern.of(Stream.of(rows.split(";", -1))
                                .map(row -> "... .. . " + row)
                                .toArray(String[]::new)))
                        .toList());
    }

    private static String eachRow(Sequencer sequencer, Function<Sequencer, String> describe) {
        StringJoiner rows = new StringJoiner(" ");
        while (sequencer.next()) {
            if (sequencer.tick() == 0) {
                rows.add(describe.apply(sequencer));
            }
        }
        return rows.toString();
    }

    private static List<String> ticks(Sequencer sequencer) {
        List<String> ticks = new ArrayList<>();
        while (sequencer.next()) {
            List<Object> state = new ArrayList<>(List.of(sequencer.row(), sequencer.tickRate()));
            for (int channel = 0; channel < sequencer.channels(); channel++) {
                Tone tone = sequencer.tone(channel);
                state.add(List.of(tone.instrument(), tone.pitch(), tone.level(), tone.timbre(), tone.triggered()));
            }
            ticks.add(state.toString());
        }
        return ticks;
    }
}
