package velour.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import velour.lab.SpectrumCurve;
import velour.random.RandomKind;
import velour.random.RandomSource;
import velour.signal.Spectrum;
import velour.signal.Welch;
import velour.testing.Spectra;

class PerlinWaveTest {
    private static final int POINTS = 1 << 14;

    /** Returns a wave whose every parameter follows from the seed. */
    private static PerlinWave anyWave(int seed) {
        RandomSource random = RandomKind.PCG32.create(seed);
        return new PerlinWave()
                .seed(List.of(RandomKind.values()).get(seed % 7), seed)
                .basis(List.of(PerlinBasis.values()).get(seed % 3))
                .fractal(1 + random.nextInt(16), random.nextDouble(), 2 + random.nextInt(7))
                .rotation(2 * random.nextDouble())
                .warp(random.nextBoolean() ? 0 : random.nextDouble())
                .alternate(random.nextBoolean());
    }

    private static double[] cycleOf(PerlinWave wave, double pitch) {
        wave.prepare(pitch);
        return IntStream.range(0, POINTS)
                .mapToDouble(i -> wave.at((double) i / POINTS))
                .toArray();
    }

    @Test
    void everyWaveHasTheSamePeakAndNoDc() {
        for (int seed = 0; seed < 500; seed++) {
            DoubleSummaryStatistics cycle =
                    DoubleStream.of(cycleOf(anyWave(seed), 110.0 / 96_000)).summaryStatistics();
            assertThat(Math.max(cycle.getMax(), -cycle.getMin()))
                    .as("seed %d", seed)
                    .isCloseTo(1, within(1e-6));
            assertThat(cycle.getAverage()).as("seed %d", seed).isCloseTo(0, within(1e-6));
        }
    }

    /** A step or a cusp would bend the wave far more sharply at the seam than anywhere else. */
    @Test
    void everyWaveLoopsWithNoSeam() {
        for (int seed = 0; seed < 500; seed++) {
            double[] cycle = cycleOf(anyWave(seed), 110.0 / 96_000);
            IntToDoubleFunction bend =
                    i -> Math.abs(cycle[(i + POINTS - 1) % POINTS] - 2 * cycle[i % POINTS] + cycle[(i + 1) % POINTS]);
            double sharpestInside =
                    IntStream.range(1, POINTS - 32).mapToDouble(bend).max().orElseThrow();
            double atSeam = IntStream.rangeClosed(POINTS - 32, POINTS)
                    .mapToDouble(bend)
                    .max()
                    .orElseThrow();
            assertThat(atSeam).as("seed %d", seed).isLessThan(2 * sharpestInside);
        }
    }

    @Test
    void everyWavePlaysInTune() {
        for (int seed = 0; seed < 300; seed++) {
            // At 440 Hz, 11 cycles take exactly 2400 samples; a cent out of tune is more than one sample in that time.
            float[] tone = anyWave(seed).tone(440, 96_000).take(4800);
            assertThat(Arrays.copyOfRange(tone, 2400, 4800)).containsExactly(Arrays.copyOf(tone, 2400), within(1e-4f));
        }
    }

    @Test
    void alternatingGradientsMakeTheFundamentalTheStrongestPartial() {
        for (int seed = 0; seed < 300; seed++) {
            SpectrumCurve curve =
                    spectrumOf(new PerlinWave().seed(RandomKind.PCG32, seed).tone(440, 96_000));
            assertThat(Spectra.peakHz(curve, 100, 20_000)).as("seed %d", seed).isCloseTo(440, within(0.25));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 1})
    void octavesThatWouldAliasAreLeftOut(double warp) {
        for (int seed = 0; seed < 60; seed++) {
            double frequency = 1234.5 + 37 * seed;
            PerlinWave wave = new PerlinWave()
                    .seed(RandomKind.PCG32, seed)
                    .basis(List.of(PerlinBasis.values()).get(seed % 3))
                    .fractal(16, 0.9, 2)
                    .warp(warp);
            Spectrum spectrum = spectrumOf(wave.tone(frequency, 96_000)).spectrum();
            double all = 0;
            double stray = 0;
            for (int bin = 1; bin < spectrum.bins(); bin++) {
                all += spectrum.power(bin);
                stray += Math.abs(Math.IEEEremainder(spectrum.hz(bin), frequency)) > 100 ? spectrum.power(bin) : 0;
            }
            assertThat(Spectrum.decibels(stray / all)).as("seed %d", seed).isLessThan(-30);
        }
    }

    @Test
    void eachParameterChangesTheWave() {
        List<PerlinWave> waves = List.of(
                new PerlinWave(),
                new PerlinWave().seed(RandomKind.PCG32, 2),
                new PerlinWave().seed(RandomKind.LCG64, 1),
                new PerlinWave().basis(PerlinBasis.SIMPLEX),
                new PerlinWave().basis(PerlinBasis.MIXED),
                new PerlinWave().fractal(5, 0.5, 2),
                new PerlinWave().fractal(4, 0.6, 2),
                new PerlinWave().fractal(4, 0.5, 3),
                new PerlinWave().rotation(0.5),
                new PerlinWave().warp(0.5),
                new PerlinWave().alternate(false));
        assertThat(waves.stream().map(wave -> Arrays.hashCode(cycleOf(wave, 0.001))))
                .doesNotHaveDuplicates();
    }

    @Test
    void aFullRotationTurnsTheWaveOver() {
        double[] turned = cycleOf(new PerlinWave().alternate(false).rotation(2), 0.001);
        assertThat(DoubleStream.of(turned).map(x -> -x).toArray())
                .containsExactly(cycleOf(new PerlinWave().alternate(false), 0.001), within(1e-6));
    }

    private static SpectrumCurve spectrumOf(Noise tone) {
        Welch welch = new Welch(96_000, 1 << 14);
        welch.add(tone.take(1 << 14), 0, 1 << 14);
        return SpectrumCurve.of("", welch.spectrum());
    }
}
