package velour.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static velour.lab.LabParameters.DENSITY;
import static velour.lab.LabParameters.POLARITY;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import velour.noise.Noise;
import velour.noise.NoiseColor;
import velour.random.RandomKind;
import velour.signal.Spectrum;
import velour.song.VoiceParameters;
import velour.testing.Spectra;

/** Measured spectra against the formulas. */
class TheoryTest {
    static Stream<Arguments> crushed() {
        return Stream.of(NoiseKind.COVN, NoiseKind.CARN, NoiseKind.CTRN)
                .flatMap(kind -> Stream.of(1000.0, 2000.0, 4000.0, 8000.0)
                        .flatMap(density -> Stream.of(0.5, 0.75, 0.875, 1.0)
                                .map(polarity -> Arguments.of(kind, density, polarity))));
    }

    /** Checks each sixth of an octave, from a frequency to 20 kHz. */
    private static void assertFollows(SpectrumCurve curve, DoubleUnaryOperator theory, double lowHz) {
        for (int from = Spectra.bin(curve, lowHz), to; from <= Spectra.bin(curve, 20_000); from = to) {
            to = (int) Math.ceil(from * 1.12);
            double power = IntStream.range(from, to)
                    .mapToDouble(bin ->
                            Math.pow(10, theory.applyAsDouble(curve.spectrum().hz(bin)) / 10))
                    .average()
                    .orElseThrow();
            assertThat(curve.db(from, to))
                    .as("%.0f Hz", curve.spectrum().hz(from))
                    .isCloseTo(Spectrum.decibels(power), within(0.5));
        }
    }

    private static void assertFollowsTheory(NoiseSetting setting, double lowHz) {
        SpectrumCurve curve = Spectra.of(setting, 60, 4096);
        assertFollows(curve, setting.theory().orElseThrow(), lowHz);
    }

    @ParameterizedTest
    @MethodSource("crushed")
    void crushedNoiseFollowsTheFormulas(NoiseKind kind, double density, double polarity) {
        NoiseSetting setting = NoiseSetting.of(kind).with(DENSITY, density).with(POLARITY, polarity);
        // Sparser noise needs longer windows, and as many of them.
        SpectrumCurve curve = Spectra.of(setting, 120_000 / density, (int) (4096 * 1000 / density));
        assertFollows(curve, setting.theory().orElseThrow(), density / 8);
        double mean = (2 * polarity - 1) * density / 96_000;
        assertThat(setting.mean()).hasValueCloseTo(mean, within(1e-12));
        assertThat(curve.spectrum().mean()).isCloseTo(mean, within(0.012 * density / 96_000));
    }

    @ParameterizedTest
    @EnumSource(names = {"OVN", "ARN", "TRN", "EVN", "RIN"})
    void classicVelvetNoiseIsFlat(NoiseKind kind) {
        SpectrumCurve curve = Spectra.of(NoiseSetting.of(kind), 100, 4096);
        assertFollows(curve, hz -> 0, 20);
        assertThat(curve.spectrum().mean()).isCloseTo(0, within(2e-4));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "LFSR32")
    void everyGeneratorButTheShiftRegisterGivesTheSameShelf(RandomKind random) {
        assertFollowsTheory(
                NoiseSetting.of(NoiseKind.COVN).with(POLARITY, 0.875).with(VoiceParameters.RANDOM, random), 250);
    }

    @Test
    void narrowerGapsFollowTheFormula() {
        assertFollowsTheory(NoiseSetting.of(NoiseKind.CARN).with(VoiceParameters.DELTA, 0.5), 250);
    }

    @ParameterizedTest
    @EnumSource(names = {"WHITE", "PINK", "BROWN", "GRAINY"})
    void otherNoiseFollowsItsTheory(NoiseKind kind) {
        assertFollowsTheory(NoiseSetting.of(kind), 100);
    }

    @Test
    void unipolarGrainsFollowTheirTheory() {
        assertFollowsTheory(
                NoiseSetting.of(NoiseKind.GRAINY)
                        .with(LabParameters.UNIPOLAR, true)
                        .with(VoiceParameters.WINDOW, 0.6),
                100);
    }

    @ParameterizedTest
    @CsvSource({
        "WHITE, 96000, 0",
        "PINK, 44100, -3",
        "PINK, 96000, -3",
        "BROWN, 44100, -6",
        "BROWN, 96000, -6",
        "BROWN, 192000, -6"
    })
    void pinkAndBrownFallByThreeAndSix(NoiseKind kind, int rate, double slope) {
        assertThat(Spectra.slope(Spectra.of(NoiseSetting.of(kind).withRate(rate), 20, 8192), 500, 4000))
                .isCloseTo(slope, within(0.3));
    }

    @ParameterizedTest
    @CsvSource({"WHITE, 0", "PINK, -3", "BROWN, -6"})
    void theDensityQuantizerKeepsTheSlope(NoiseKind kind, double slope) {
        NoiseSetting setting = NoiseSetting.of(kind).with(LabParameters.QUANTIZER, LabParameters.Quantizing.DENSITY);
        assertThat(Spectra.slope(Spectra.of(setting, 20, 8192), 500, 4000)).isCloseTo(slope, within(1.0));
    }

    @ParameterizedTest
    @EnumSource
    void aWindowLetsThroughTheSameShareOfGrainsOfAnyColour(NoiseColor color) {
        float[] grains = Noise.grainy(color, 0.9, RandomKind.PCG32.create(1)).take(2_000_000);
        for (int sign : new int[] {-1, 1}) {
            assertThat(IntStream.range(0, grains.length)
                                    .filter(i -> grains[i] == sign)
                                    .count()
                            / 2e6)
                    .isCloseTo(0.05, within(0.004));
        }
    }
}
