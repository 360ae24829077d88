package velour.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.Timing;
import velour.testing.Songs;

/** The times, lengths and shares that the editor and {@code info} report. */
class SongMeasuresTest {
    @Test
    void eachRowThatPlaysHasItsTime() {
        RowTimes times = RowTimes.of(Songs.of(Songs.SQUARE, "", "... .. . 0F19", "... .. . FF00", ""));
        assertThat(times.secondsAt(new Place(0, 1))).hasValue(0.12);
        assertThat(times.secondsAt(new Place(0, 2))).hasValue(0.62);
        assertThat(times.secondsAt(new Place(0, 3))).isEmpty();
        assertThat(times.seconds()).isCloseTo(1.12, within(1e-12));
    }

    @Test
    void aStreamKnowsTheBitWhereItLoops() {
        assertThat(SongStream.of(Songs.of(Songs.SQUARE, "", "... .. . 0B00 0D01"))
                        .loopStart())
                .hasValue(11_520);
        assertThat(SongStream.of(Songs.of(Songs.SQUARE, "", "")).loopStart()).isEmpty();
    }

    @Test
    void loopsMayFillExactly24Hours() {
        Song fourMinutes = Songs.of(Songs.SQUARE, "... .. . 0B00").withTiming(new Timing(8000, 1, List.of(240)));
        assertThat(Timeline.of(fourMinutes, 359).ticks()).isEqualTo(86_400);
        assertThatThrownBy(() -> Timeline.of(fourMinutes, 360))
                .hasMessage("with 360 loops the song lasts over 24 hours, which is the limit");
        assertThatThrownBy(() -> Timeline.of(fourMinutes, -1)).hasMessageStartingWith("the number of loops is -1");
    }

    @Test
    void aSongOfOver24HoursCanBeMeasuredWithoutLoops() {
        Song song = Song.of(List.of(), List.of(Pattern.empty(256), Pattern.empty(256)));
        assertThat(Timeline.of(song.withTiming(new Timing(8000, 1, List.of(255))), 0)
                        .ticks())
                .isEqualTo(512 * 255);
    }

    @Test
    void thePartOfABitLeftOverIsCarriedThroughAChangeOfTempo() {
        TickClock clock = new TickClock(8001);
        // 4000.5 bits, and then 2000.25 twice.
        assertThat(List.of(clock.advance(1, 2), clock.advance(1, 4), clock.advance(1, 4)))
                .containsExactly(4000, 2000, 2001);
    }

    @Test
    void collisionsCanBeMeasuredOverTheStartAlone() {
        // Each row lasts a second, and the channels cancel only in the second one.
        Song song = Songs.of(Songs.SQUARE, "A-4", "A-4 | A-4").withTiming(new Timing(1 << 16, 50, List.of(50)));
        assertThat(Collisions.of(song, 1 << 16)).isZero();
        assertThat(Collisions.of(song, 2 << 16)).isCloseTo(2.0 / 3, within(0.01));
    }
}
