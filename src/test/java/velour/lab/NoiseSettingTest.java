package velour.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import velour.engine.SongStream;
import velour.lab.LabParameters.Quantizing;
import velour.noise.LfsrTaps;
import velour.noise.NoiseColor;
import velour.random.RandomKind;
import velour.signal.SampleSource;
import velour.song.Notes;
import velour.song.Song;
import velour.song.VoiceParameters;
import velour.testing.Songs;
import velour.testing.Spectra;

class NoiseSettingTest {
    static Stream<NoiseSetting> oneBit() {
        Stream<NoiseSetting> quantized = Stream.of(NoiseKind.WHITE, NoiseKind.PINK, NoiseKind.BROWN, NoiseKind.PERLIN)
                .flatMap(kind -> Stream.of(Quantizing.THRESHOLD, Quantizing.DENSITY)
                        .map(way -> NoiseSetting.of(kind)
                                .with(LabParameters.QUANTIZER, way)
                                .withSeed(9)));
        return Stream.concat(
                quantized,
                Stream.of(
                        NoiseSetting.of(NoiseKind.COVN)
                                .with(LabParameters.DENSITY, 3520.0)
                                .with(VoiceParameters.SPREAD, 0.7),
                        NoiseSetting.of(NoiseKind.CARN)
                                .with(LabParameters.DENSITY, 1760.0)
                                .withRate(384_000),
                        NoiseSetting.of(NoiseKind.CTRN),
                        NoiseSetting.of(NoiseKind.GRAINY)
                                .with(LabParameters.UNIPOLAR, true)
                                .with(VoiceParameters.COLOR, NoiseColor.PINK),
                        NoiseSetting.of(NoiseKind.LFSR),
                        NoiseSetting.of(NoiseKind.LFSR).with(VoiceParameters.TAPS, LfsrTaps.TIA5)));
    }

    static Stream<NoiseSetting> all() {
        return Stream.concat(Stream.of(NoiseKind.values()).map(NoiseSetting::of), oneBit());
    }

    private static float[] samples(NoiseSetting setting, int count, int block) {
        float[] samples = new float[count];
        Arrays.fill(samples, Float.NaN);
        SampleSource source = setting.open();
        for (int at = 0; at < count; ) {
            at += source.read(samples, at, Math.min(block, count - at));
        }
        return samples;
    }

    @ParameterizedTest
    @MethodSource("all")
    void theSamplesDependOnTheSettingAlone(NoiseSetting setting) {
        float[] whole = samples(setting, 40_000, 40_000);
        assertThat(samples(setting, 40_000, 1)).isEqualTo(whole);
        assertThat(samples(setting, 40_000, 977)).isEqualTo(whole);
    }

    @ParameterizedTest
    @EnumSource
    void everySeedAndGeneratorGivesAnotherSequence(NoiseKind kind) {
        assertThat(Stream.of(RandomKind.values())
                        .flatMap(random -> Stream.of(0L, 1L)
                                .map(NoiseSetting.of(kind).with(VoiceParameters.RANDOM, random)::withSeed))
                        .map(setting -> Arrays.toString(samples(setting, 2000, 2000))))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @MethodSource("all")
    void itIsOneBitWhenItsSamplesAreZerosAndOnes(NoiseSetting setting) {
        float[] samples = samples(setting, 30_001, 30_001);
        assertThat(setting.isOneBit())
                .isEqualTo(IntStream.range(0, samples.length).allMatch(i -> samples[i] == 0 || samples[i] == 1));
        if (setting.isOneBit()) {
            assertThat(Songs.bits(setting.bits(samples.length), 5001).stream().toArray())
                    .isEqualTo(IntStream.range(0, samples.length)
                            .filter(i -> samples[i] == 1)
                            .toArray());
        } else {
            assertThatThrownBy(setting::toInstrument).hasMessageContaining("for one bit, ");
        }
    }

    @ParameterizedTest
    @MethodSource("oneBit")
    void itsInstrumentSoundsTheSameInASong(NoiseSetting setting) {
        NoiseInstrument noiseInstrument = setting.toInstrument();
        Song song = Songs.held(noiseInstrument.instrument().voice(), Notes.name(noiseInstrument.note()) + " 00", 10);
        SpectrumCurve played =
                Spectra.of(SongStream.of(song.withTiming(song.timing().withBitRate(setting.rate()))), 4096);
        SpectrumCurve made = Spectra.of(setting.bits(10L * setting.rate()), 4096);
        for (double hz = 300; hz < 20_000; hz *= 2) {
            assertThat(Spectra.db(played, hz, 2 * hz))
                    .as("%.0f Hz", hz)
                    .isCloseTo(Spectra.db(made, hz, 2 * hz), within(0.5));
        }
        assertThat(played.spectrum().mean()).isCloseTo(setting.mean().orElseThrow(), withinPercentage(5));
    }

    @Test
    void noTwoKindsAreOneSequence() {
        assertThat(Stream.of(NoiseKind.values())
                        .map(kind -> Arrays.toString(samples(NoiseSetting.of(kind), 2000, 2000))))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @EnumSource(names = {"COVN", "CARN", "CTRN"})
    void aWidthHoldsEachPulseAsTheVoiceDoes(NoiseKind kind) {
        float[] narrow = samples(NoiseSetting.of(kind), 20_000, 20_000);
        NoiseSetting wide = NoiseSetting.of(kind).with(LabParameters.WIDTH, 52.0);
        float[] expected = new float[narrow.length];
        IntStream.range(0, narrow.length)
                .filter(i -> narrow[i] == 1)
                .forEach(i -> Arrays.fill(expected, i, Math.min(i + 5, expected.length), 1));
        assertThat(samples(wide, 20_000, 3)).isEqualTo(expected);
        itIsOneBitWhenItsSamplesAreZerosAndOnes(wide);
        assertThat(wide.toInstrument().instrument().voice().get(VoiceParameters.PULSE_WIDTH))
                .isEqualTo(52.0);
        assertThat(wide.theory()).isEmpty();
    }

    @Test
    void refusesWhatIsOutOfRangeOrNotItsOwn() {
        NoiseSetting ovn = NoiseSetting.of(NoiseKind.OVN);
        assertThatThrownBy(() -> ovn.with(LabParameters.POLARITY, 1.0)).hasMessage("ovn lacks this polarity");
        assertThatThrownBy(() -> ovn.with(LabParameters.DENSITY, 9000.0).withRate(8000))
                .hasMessage("at a rate of 8000, density is 9000; it must be from 1 to 4000");
    }
}
