package velour.song;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import velour.engine.RowTimes;

class TimingTest {
    @Test
    void aTypedBpmIsTheBpmThatPlaysAtAnySpeedSwingAndBeat() {
        for (List<Integer> speed : List.of(List.of(6), List.of(3), List.of(7, 5), List.of(4, 4, 3))) {
            for (int rowsPerBeat : new int[] {2, 3, 4, 8}) {
                Timing timing = Timing.DEFAULT
                        .withSpeed(speed)
                        .withRowsPerBeat(rowsPerBeat)
                        .withBpm(133);
                Song twelveBeats = Song.of(List.of(), List.of(Pattern.empty(12 * rowsPerBeat)))
                        .withTiming(timing);
                assertThat(RowTimes.of(twelveBeats).seconds()).isCloseTo(12 * 60.0 / 133, within(1e-9));
                assertThat(timing.bpm()).isCloseTo(133, within(1e-8));
            }
        }
        assertThat(Timing.DEFAULT.withBpm(133).tickRate()).isEqualTo(53.2);
        assertThatThrownBy(() -> Timing.DEFAULT.withBpm(0)).hasMessage("BPM is 0; it must be from 2.5 to 2500");
    }

    @Test
    void beatsCountFromTheStartOfEachBar() {
        Timing sevenEight = Timing.DEFAULT.withRowsPerBar(14);
        assertThat(IntStream.range(0, 20).filter(sevenEight::startsBeat)).containsExactly(0, 4, 8, 12, 14, 18);
        assertThat(IntStream.range(0, 20).filter(sevenEight::startsBar)).containsExactly(0, 14);
    }
}
