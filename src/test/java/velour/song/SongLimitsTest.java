package velour.song;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import velour.testing.Songs;

/** A song in memory has the limits of a song file, so that whatever is saved can be opened. */
class SongLimitsTest {
    private static final Song SONG = Songs.of(Songs.SQUARE, "");
    private static final Timing TIMING = Timing.DEFAULT;
    private static final Effect CUT = new Effect(EffectType.CUT, 0);

    @Test
    void cells() {
        assertRange("the note", -3, 119, Cell.EMPTY::withNote);
        assertRange("the instrument", -1, 255, Cell.EMPTY::withInstrument);
        assertRange("the volume", -1, 15, Cell.EMPTY::withVolume);
        assertRange("an effect's value", 0, 255, value -> new Effect(EffectType.CUT, value));
        assertCount("the number of effects", 0, 4, CUT, effects -> new Cell(0, 0, 0, effects));
    }

    @Test
    void timing() {
        assertRange("bitRate", 8000, 4_000_000, TIMING::withBitRate);
        assertRange("tickRate", 1, 1000, TIMING::withTickRate);
        assertRange("speed", 1, 255, ticks -> TIMING.withSpeed(List.of(6, ticks)));
        assertCount("the number of speeds", 1, 256, 6, TIMING::withSpeed);
        assertRange("rowsPerBeat", 1, 64, TIMING::withRowsPerBeat);
        assertRange("rowsPerBar", 1, 256, TIMING::withRowsPerBar);
    }

    @Test
    void theListsOfASong() {
        assertCount("the number of channels", 1, 16, Channel.named(""), SONG::withChannels);
        assertCount("the number of instruments", 0, 256, Songs.SQUARE, SONG::withInstruments);
        assertCount("the number of patterns", 1, 256, Pattern.empty(1), SONG::withPatterns);
        assertCount("the number of rows", 1, 256, Row.EMPTY, Pattern.empty(1)::withRows);
        assertCount("the length of the order", 1, 256, 0, patterns -> new Order(patterns, Order.NO_LOOP));
        assertRange("effectColumns", 1, 4, Channel.named("")::withEffectColumns);
    }

    @Test
    void whatPointsIntoThoseLists() {
        assertRange("a pattern number in the order", 0, 0, number -> SONG.withOrder(Order.of(number)));
        assertThatThrownBy(() -> Order.of(0, 0).withLoop(2)).hasMessage("loop is 2; it must be from 0 to 1");
        assertThatThrownBy(() -> SONG.withPattern(0, Pattern.of("| A-4")))
                .hasMessage("the number of cells in a row is 2; it must be from 0 to 1");
    }

    @Test
    void instruments() {
        assertCount("the number of values", 0, 256, 1, values -> new Macro(values, Macro.NO_MARK, Macro.NO_MARK));
        assertCount("the number of oscillators", 2, 6, new Oscillator(1, 0.5), Oscillators::new);
        assertRange("duty", 0, 1, duty -> new Oscillator(1, duty));
        assertThatThrownBy(() -> new Oscillator(65, 0.5)).hasMessage("ratio is 65; it must be from 0.015625 to 64");
        assertThat(new Oscillator(1, -0.0)).isEqualTo(new Oscillator(1, 0));
    }

    @ParameterizedTest
    @CsvSource({"0, 1, | 9 / 8", "1, 2, 9 | 8 /", "2, 3, 9 8", "-2, 0, 9 8"})
    void aMacroDropsAMarkThatHasNoPlace(int loop, int release, String text) {
        assertThat(new Macro(List.of(9, 8), loop, release)).hasToString(text);
    }

    private static <T> void assertCount(String what, int min, int max, T item, Function<List<T>, ?> make) {
        assertEnd(what, min, max, max, max + 1, count -> make.apply(Collections.nCopies(count, item)));
        if (min > 0) {
            assertEnd(what, min, max, min, min - 1, count -> make.apply(Collections.nCopies(count, item)));
        }
    }

    private static void assertRange(String what, int min, int max, IntFunction<?> make) {
        assertEnd(what, min, max, min, min - 1, make);
        assertEnd(what, min, max, max, max + 1, make);
    }

    private static void assertEnd(String what, int min, int max, int inside, int outside, IntFunction<?> make) {
        assertThat(make.apply(inside)).isNotNull();
        assertThatThrownBy(() -> make.apply(outside))
                .hasMessage("%s is %d; it must be from %d to %d", what, outside, min, max);
    }
}
