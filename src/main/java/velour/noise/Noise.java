package velour.noise;

import velour.random.RandomSource;

/**
 * An endless sequence of samples, for one thread. The same random numbers give the same samples on every platform,
 * however they are cut into reads. {@link VelvetNoise} and {@link PerlinWave} make the other kinds.
 */
public interface Noise {
    /** Writes the next {@code count} samples into an array, starting at {@code from}. */
    void read(float[] samples, int from, int count);

    /** Returns the next samples in a new array. */
    default float[] take(int count) {
        float[] samples = new float[count];
        read(samples, 0, count);
        return samples;
    }

    /** Returns white noise, uniform in [-1, 1), or pink or brown noise, which pass that range now and then. */
    static Noise colored(NoiseColor color, int sampleRate, RandomSource random) {
        ColorFilter filter = new ColorFilter(sampleRate);
        return (samples, from, count) -> {
            for (int i = from; i < from + count; i++) {
                samples[i] = (float) filter.next(color, random.nextSigned());
            }
        };
    }

    /** Returns -1, 0 and +1 from a window comparator, which shuts out a share {@code window} of a noise. */
    static Noise grainy(NoiseColor color, double window, RandomSource random) {
        RangeChecks.check("window", window, 0, 1);
        ColorFilter filter = new ColorFilter();
        double edge = color.magnitudeExceededBy(1 - window);
        return (samples, from, count) -> {
            for (int i = from; i < from + count; i++) {
                double x = filter.next(color, random.nextSigned());
                samples[i] = Math.abs(x) > edge ? (float) Math.signum(x) : 0;
            }
        };
    }

    /** Returns the 0s and 1s of a shift register that steps {@code clock} times a second, from a random state. */
    static Noise lfsr(LfsrTaps taps, double clock, int sampleRate, RandomSource random) {
        RangeChecks.check("the clock", clock, 1, sampleRate);
        return new LfsrNoise(taps, clock / sampleRate, taps.start(random.nextOutput()));
    }
}
