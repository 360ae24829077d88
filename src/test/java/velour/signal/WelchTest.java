package velour.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Random;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WelchTest {
    private static float[] noise(int count, double offset) {
        Random random = new Random(1);
        float[] samples = new float[count];
        for (int i = 0; i < count; i++) {
            samples[i] = (float) (random.nextGaussian() + offset);
        }
        return samples;
    }

    private static Spectrum spectrumOf(float[] samples, int size) {
        Welch welch = new Welch(1000, size);
        welch.add(samples, 0, samples.length);
        return welch.spectrum();
    }

    /** Plays an array once; {@code onRead} sees each position. */
    private static SampleSource sourceOf(float[] all, IntConsumer onRead) {
        return new SampleSource() {
            private int at;

            @Override
            public int sampleRate() {
                return 1000;
            }

            @Override
            public int read(float[] samples, int from, int count) {
                onRead.accept(at);
                int part = Math.min(count, all.length - at);
                System.arraycopy(all, at, samples, from, part);
                at += part;
                return part;
            }
        };
    }

    private static void assertAlike(Spectrum actual, Spectrum expected) {
        for (int bin = 1; bin < expected.bins(); bin++) {
            assertThat(actual.db(bin)).as("bin %d", bin).isCloseTo(expected.db(bin), within(1e-3));
        }
    }

    @Test
    void matchesThePlainSumOverWindows() {
        int size = 64;
        int windows = 9;
        float[] samples = noise(size / 2 * (windows + 1) + 5, 3);
        Spectrum spectrum = spectrumOf(samples, size);
        assertThat(spectrum.mean()).isCloseTo(3, within(0.2));
        assertThat(spectrum.hz(size / 2)).isEqualTo(500);
        for (int bin = 0; bin <= size / 2; bin++) {
            double power = 0;
            for (int window = 0; window < windows; window++) {
                double real = 0;
                double imaginary = 0;
                double energy = 0;
                for (int i = 0; i < size; i++) {
                    double taper = 0.54 - 0.46 * Math.cos(2 * Math.PI * i / size);
                    double x = taper * (samples[window * size / 2 + i] - spectrum.mean());
                    real += x * Math.cos(2 * Math.PI * bin * i / size);
                    imaginary += x * Math.sin(2 * Math.PI * bin * i / size);
                    energy += taper * taper;
                }
                power += 2 * (real * real + imaginary * imaginary) / energy / 1000 / windows;
            }
            assertThat(spectrum.power(bin)).as("bin %d", bin).isCloseTo(power, withinPercentage(0.01));
        }
    }

    @Test
    void doesNotDependOnBlockSizeOrThreads() {
        float[] samples = noise(4_500_000, 0.5);
        Spectrum whole = spectrumOf(samples, 256);
        Welch pieces = new Welch(1000, 256);
        for (int at = 0; at < samples.length; at += 100) {
            pieces.add(samples, at, 100);
        }
        assertAlike(pieces.spectrum(), whole);
        assertAlike(Welch.measure(sourceOf(samples, at -> {}), Long.MAX_VALUE, 256, done -> {}), whole);
    }

    @Test
    void fadingLetsALiveDisplayFollowAChange() {
        Welch welch = new Welch(1000, 64);
        welch.add(noise(64_000, 0), 0, 64_000);
        double loud = welch.spectrum().db(9);
        welch.add(new float[64], 0, 64);
        welch.fade(0.001);
        assertThat(welch.spectrum().db(9)).isCloseTo(loud, within(0.1));
        welch.add(new float[64_000], 0, 64_000);
        assertThat(welch.spectrum().db(9)).isCloseTo(loud - 30, within(0.1));
        welch.reset();
        assertThat(welch.isEmpty()).isTrue();
        assertThat(welch.spectrum().db(9)).isEqualTo(Spectrum.FLOOR_DB);
    }

    @Test
    void aFailureOnAnyThreadComesOutAsItIs() {
        SampleSource failing = sourceOf(new float[1 << 20], at -> {
            if (at > 500_000) {
                throw new UncheckedIOException(new IOException("gone"));
            }
        });
        assertThatThrownBy(() -> Welch.measure(failing, Long.MAX_VALUE, 256, done -> {}))
                .isInstanceOf(UncheckedIOException.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {-16, 0, 8, 1000, 1 << 21})
    void refusesAWindowThatItCannotUse(int size) {
        assertThatThrownBy(() -> new Welch(1000, size)).hasMessageContaining("power of two from 16 to 1048576");
    }
}
