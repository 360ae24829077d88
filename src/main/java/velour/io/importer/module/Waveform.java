package velour.io.importer.module;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;

/** A stretch of a sample, less its mean, and what can be measured of it. Frequencies are in cycles a frame. */
final class Waveform {
    /** The most frames whose spectrum is taken. */
    static final int WINDOW = 4096;

    /** A period is the shortest whose match is this near the best, since every multiple of it matches too. */
    private static final double NEAR_BEST = 0.9;
    /** A peak of the spectrum counts from this share of the strongest one's power. */
    private static final double STRONG = 0.06;

    /** A frequency, and how alike the wave is one period later: 1 if it repeats exactly, near 0 for noise. */
    record Periodicity(double frequency, double clarity) {}

    /** The frequencies of the spectrum's strong peaks, rising, and their share of all its power. */
    record Partials(List<Double> frequencies, double share) {}

    private final double[] frames;

    Waveform(double[] heard) {
        double mean = DoubleStream.of(heard).average().orElse(0);
        frames = DoubleStream.of(heard).map(frame -> frame - mean).toArray();
    }

    double rms() {
        return Math.sqrt(
                DoubleStream.of(frames).map(frame -> frame * frame).average().orElse(0));
    }

    /** Returns the frequency that its crossings of zero suggest. Those of a small ripple do not count. */
    double crossingRate() {
        double margin = rms() / 4;
        int crossings = 0;
        double side = 0;
        for (double frame : frames) {
            if (Math.abs(frame) > margin && frame * side <= 0) {
                crossings += side == 0 ? 0 : 1;
                side = frame;
            }
        }
        return Math.max(0.5, crossings) / 2.0 / frames.length;
    }

    /** Returns the duty, up to a half, of the pulse that spends as long on one side of its mean. */
    double duty() {
        double high =
                (double) DoubleStream.of(frames).filter(frame -> frame > 0).count() / frames.length;
        return Math.min(high, 1 - high);
    }

    /** Finds the period, up to so many frames, by McLeod and Wyvill's normalised square difference. */
    Periodicity periodicity(int longest) {
        double[] match = IntStream.range(0, Math.min(longest + 2, frames.length * 2 / 3))
                .mapToDouble(this::match)
                .toArray();
        int first = IntStream.range(0, match.length)
                .filter(lag -> match[lag] < 0)
                .findFirst()
                .orElse(match.length);
        int[] peaks = IntStream.range(Math.max(1, first), match.length - 1)
                .filter(lag -> match[lag] > 0 && match[lag] > match[lag - 1] && match[lag] >= match[lag + 1])
                .toArray();
        double best = IntStream.of(peaks).mapToDouble(lag -> match[lag]).max().orElse(0);
        if (best == 0) {
            return new Periodicity(crossingRate(), 0);
        }
        int lag = IntStream.of(peaks)
                .filter(peak -> match[peak] >= NEAR_BEST * best)
                .findFirst()
                .orElseThrow();
        // The first lag to match well may be a ripple on the side of the true peak.
        for (int peak : peaks) {
            lag = peak > lag && peak < 1.2 * lag && match[peak] > match[lag] ? peak : lag;
        }
        double period = summit(match, lag);
        // A short period is known more exactly from the peak that lies several periods on.
        for (int cycles = 2; cycles * period < Math.min(match.length - 3, 400); cycles *= 2) {
            int near = (int) Math.round(cycles * period);
            int peak = IntStream.of(peaks)
                    .filter(other -> Math.abs(other - near) <= 1)
                    .findFirst()
                    .orElse(0);
            period = peak == 0 ? period : summit(match, peak) / cycles;
        }
        return new Periodicity(1 / period, match[lag]);
    }

    Partials partials() {
        int count = Math.min(WINDOW, frames.length);
        double[] bins = new double[WINDOW];
        for (int i = 0; i < count; i++) {
            bins[i] = frames[i] * (1 - StrictMath.cos(2 * Math.PI * (i + 0.5) / count));
        }
        new DoubleFFT_1D(WINDOW).realForward(bins);
        double[] power = IntStream.range(0, WINDOW / 2)
                .mapToDouble(
                        bin -> bin == 0 ? 0 : bins[2 * bin] * bins[2 * bin] + bins[2 * bin + 1] * bins[2 * bin + 1])
                .toArray();
        double strongest = DoubleStream.of(power).max().orElse(0);
        double[] decibels = DoubleStream.of(power)
                .map(value -> StrictMath.log(value + 1e-12))
                .toArray();
        int width = 2 * WINDOW / count;
        List<Double> frequencies = new ArrayList<>();
        double inPeaks = 0;
        for (int bin = width + 1; bin < power.length - 1; bin++) {
            int reach = Math.max(width, bin / 50); // detuned voices make one peak
            double[] around =
                    Arrays.copyOfRange(power, Math.max(0, bin - reach), Math.min(power.length, bin + reach + 1));
            if (power[bin] > STRONG * strongest
                    && power[bin] == DoubleStream.of(around).max().orElseThrow()) {
                frequencies.add(summit(decibels, bin) / WINDOW);
                inPeaks += DoubleStream.of(around).sum();
            }
        }
        return new Partials(frequencies, inPeaks / (DoubleStream.of(power).sum() + 1e-12));
    }

    private double match(int lag) {
        double product = 0;
        double energy = 1e-12;
        for (int i = lag; i < frames.length; i++) {
            product += frames[i] * frames[i - lag];
            energy += frames[i] * frames[i] + frames[i - lag] * frames[i - lag];
        }
        return 2 * product / energy;
    }

    /** Returns the top of the parabola through a peak and its neighbours. */
    private static double summit(double[] values, int at) {
        double curve = values[at - 1] - 2 * values[at] + values[at + 1];
        return curve < 0 ? at + (values[at - 1] - values[at + 1]) / (2 * curve) : at;
    }
}
