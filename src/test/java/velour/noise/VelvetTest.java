package velour.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import velour.random.RandomKind;

class VelvetTest {
    private static final int RATE = 96_000;

    private static int[] pulsesOf(Velvet velvet, int count) {
        float[] samples = velvet.open(RandomKind.PCG32, 1).take(count);
        return IntStream.range(0, count).filter(i -> samples[i] != 0).toArray();
    }

    @ParameterizedTest
    @CsvSource({"1, 47", "0.25, 12"})
    void ovnAndEvnPutOnePulseInTheirPartOfEachWindow(double spread, int latest) {
        int[] pulses = pulsesOf(Velvet.evn(RATE, 2000, spread), RATE);
        assertThat(IntStream.of(pulses).map(at -> at / 48).toArray())
                .isEqualTo(IntStream.range(0, 2000).toArray());
        assertThat(IntStream.of(pulses).map(at -> at % 48).max()).hasValue(latest);
    }

    @Test
    void arnAndRinKeepTheirGapsWithinDelta() {
        for (Velvet velvet : List.of(Velvet.arn(RATE, 2000, 0.5), Velvet.rin(RATE, 2000, 0.5))) {
            int[] pulses = pulsesOf(velvet, 10 * RATE);
            IntSummaryStatistics gaps = IntStream.range(1, pulses.length)
                    .map(i -> pulses[i] - pulses[i - 1])
                    .summaryStatistics();
            assertThat(gaps.getMin()).isBetween(24, 25);
            assertThat(gaps.getMax()).isBetween(71, 72);
            assertThat(gaps.getAverage()).isCloseTo(48, within(0.3));
        }
    }

    @Test
    void rinReadsItsGapsFromATable() {
        int[] pulses = pulsesOf(Velvet.rin(RATE, 24_000, 1), 4 * RATE);
        int table = 65_521;
        assertThat(IntStream.range(0, 1000)
                        .map(i -> pulses[i + table] - pulses[i])
                        .distinct())
                .hasSize(1);
    }

    @Test
    void polarityChangesTheSignsAndNotThePlaces() {
        assertThat(pulsesOf(Velvet.covn(RATE, 2000, 0.6, 1), RATE))
                .isEqualTo(pulsesOf(Velvet.covn(RATE, 2000, 1, 1), RATE));
        assertThat(Velvet.covn(RATE, 2000, 0, 1).open(RandomKind.PCG32, 1).take(1000))
                .containsOnly(0, -1);
    }

    /** Figures from an independent simulation of 200 seconds at a density of 2000. */
    @ParameterizedTest
    @CsvSource({
        "covn, 1, -24.9 -12.9 -7.1 -2.2 0 0",
        "covn, 0.75, -1.2 -1.2 -1.0 -0.5 0 0",
        "carn, 1, -4.9 -4.7 -3.9 -0.1 -0.1 -0.1",
        "ctrn, 1, -0.2 -0.1 -0.1 -0.1 -0.1 -0.1"
    })
    void theFormulasGiveTheKnownFigures(String kind, double polarity, String figures) {
        Velvet velvet = switch (kind) {
            case "covn" -> Velvet.covn(RATE, 2000, polarity, 1);
            case "carn" -> Velvet.carn(RATE, 2000, polarity, 1);
            default -> Velvet.ctrn(RATE, 2000, polarity);
        };
        assertThat(DoubleStream.of(62.5, 250, 500, 1000, 2000, 4000)
                        .map(hz -> 10 * Math.log10(velvet.relativePower(hz)))
                        .toArray())
                .containsExactly(
                        Stream.of(figures.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(0.2));
    }

    @Test
    void givesTheShelfAsNumbers() {
        assertThat(Velvet.covn(RATE, 2000, 0.75, 1).shelfDepth()).hasValueCloseTo(1.249, within(0.001));
        assertThat(Velvet.covn(RATE, 2000, 1, 1).shelfDepth()).hasValue(Double.POSITIVE_INFINITY);
        assertThat(Velvet.carn(RATE, 2000, 1, 1).shelfDepth()).hasValueCloseTo(4.95, within(0.01));
        assertThat(Velvet.covn(RATE, 2000, 1, 0.5).cutoff()).hasValue(2000);
        assertThat(Velvet.ctrn(RATE, 2000, 1).cutoff()).isEmpty();
        assertThat(Velvet.ovn(RATE, 2000).shelfDepth()).isEmpty();
    }

    @Test
    void refusesWhatIsOutOfRange() {
        assertThatThrownBy(() -> Velvet.covn(RATE, 2000, 1.5, 1)).hasMessage("polarity is 1.5; it must be from 0 to 1");
        assertThatThrownBy(() -> Velvet.arn(RATE, 2000, Double.NaN)).hasMessage("delta is NaN; it must be from 0 to 1");
        assertThatThrownBy(() -> Velvet.ovn(RATE, 0)).hasMessage("density is 0; it must be from 0.01 to 96000");
        assertThatThrownBy(() -> Velvet.ovn(RATE, 10).open(RandomKind.PCG32, 1).readPulses(10, at -> {}))
                .hasMessageContaining("polarity 1");
    }
}
