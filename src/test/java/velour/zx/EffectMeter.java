package velour.zx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import velour.engine.Sequencer;
import velour.engine.Tone;
import velour.signal.BitStream;
import velour.song.Song;

/** Compares what a Spectrum plays of a short effect with what the desktop plays. */
final class EffectMeter {
    private static final int RATE = Fuse.SOUND_RATE;

    /** In dB under the desktop's peak: quieter moments are not judged. */
    private static final double RANGE = 25;

    /** In samples. */
    private static final int WINDOW = RATE / 25;

    /** The most standard deviation of a steady power, as a share of its mean: that of about four random pulses. */
    private static final double STEADY = 0.5;

    /** In seconds: the least over which a pitch is measured. */
    private static final double PITCH_SPAN = 0.02;

    private EffectMeter() {}

    /**
     * Returns the greatest difference in dB between two sounds' levels from 40 to 5,000 Hz, in windows of 40 ms. Both
     * may play an effect several times, and a level is then the mean of all passes. Noise is not judged where it is so
     * sparse that its level on the desktop differs widely from pass to pass. The sound may be early or late by 1% of a
     * pass.
     */
    static double worstLevel(float[] desktop, float[] played, int passes) {
        int pass = desktop.length / passes;
        double[] band = band(desktop, pass * passes);
        double[][] wanted = powers(band, passes, 0);
        double[][] earlier = powers(band, passes, -pass / 100);
        double[][] later = powers(band, passes, pass / 100);
        double[][] got = powers(band(played, pass * passes), passes, 0);
        double peak =
                Arrays.stream(wanted).mapToDouble(EffectMeter::decibels).max().orElseThrow();
        return IntStream.range(0, wanted.length)
                .filter(i -> decibels(wanted[i]) > peak - RANGE && isSteady(wanted[i]))
                .mapToDouble(i -> Stream.of(earlier, wanted, later)
                        .mapToDouble(each -> Math.abs(decibels(got[i]) - decibels(each[i])))
                        .min()
                        .orElseThrow())
                .max()
                .orElseThrow();
    }

    private static double decibels(double[] powers) {
        return 10 * Math.log10(1e-12 + Arrays.stream(powers).average().orElseThrow());
    }

    private static boolean isSteady(double[] powers) {
        double mean = Arrays.stream(powers).average().orElseThrow();
        return Arrays.stream(powers)
                        .map(power -> Math.pow(power / mean - 1, 2))
                        .average()
                        .orElseThrow()
                < STEADY * STEADY;
    }

    private static double[] band(float[] samples, int count) {
        double[] band = IntStream.range(0, count)
                .mapToDouble(i -> i < samples.length ? samples[i] : 0)
                .toArray();
        filter(band, 40, Math.sqrt(0.5), true);
        for (double q : new double[] {0.5176, 0.7071, 1.9319}) {
            filter(band, 5000, q, false);
        }
        return band;
    }

    /** Returns the power in each window of each pass. A window is a raised cosine, measured at half its height. */
    private static double[][] powers(double[] band, int passes, int shift) {
        int pass = band.length / passes;
        double[] weights = IntStream.range(0, 2 * WINDOW)
                .mapToDouble(i -> 1 - Math.cos(Math.PI * i / WINDOW))
                .toArray();
        double[][] powers = new double[2 * (pass - weights.length) / WINDOW + 1][passes];
        for (int window = 0; window < powers.length; window++) {
            for (int each = 0; each < passes; each++) {
                int from = each * pass + window * WINDOW / 2 + shift;
                for (int i = Math.max(0, -from); i < Math.min(weights.length, band.length - from); i++) {
                    powers[window][each] += weights[i] * band[from + i] * band[from + i];
                }
            }
        }
        return powers;
    }

    /** A filter of two poles. */
    private static void filter(double[] samples, double hz, double q, boolean highPass) {
        double g = Math.tan(Math.PI * hz / RATE);
        double first = 0;
        double second = 0;
        for (int i = 0; i < samples.length; i++) {
            double high = (samples[i] - (1 / q + g) * first - second) / (1 + g / q + g * g);
            double middle = g * high + first;
            double low = g * middle + second;
            first = g * high + middle;
            second = g * middle + low;
            samples[i] = highPass ? high : low;
        }
    }

    /**
     * Returns the greatest error in cents of a lone pulse wave, from its rising edges, in each stretch of 20 ms and four
     * cycles within a note. It may be early or late by 1% of its length.
     */
    static double worstPitch(Song song, BitStream played) {
        List<Double> hz = new ArrayList<>();
        List<Integer> notes = new ArrayList<>();
        int note = 0;
        for (Sequencer ticks = new Sequencer(song, 0); ticks.next(); ) {
            Tone tone = ticks.tone(0);
            note += tone.triggered() || !tone.sounds() ? 1 : 0;
            hz.add(tone.sounds() ? tone.frequency() : 0);
            notes.add(note);
        }
        double tickRate = song.timing().tickRate();
        double shift = 0.01 * hz.size() / tickRate;
        long[] edges = Sounds.edges(played);
        double[] rises = IntStream.range(0, (edges.length + 1) / 2)
                .mapToDouble(i -> (double) edges[2 * i] / played.bitRate())
                .toArray();
        double worst = Double.NaN;
        for (int from = 0, to = 4; to < rises.length; to++) {
            if (to - from < 4 || rises[to] - rises[from] < PITCH_SPAN) {
                continue;
            }
            int first = (int) Math.floor((rises[from] - shift) * tickRate);
            int last = (int) ((rises[to] + shift) * tickRate);
            if (first >= 0 && last < hz.size() && notes.get(first).equals(notes.get(last)) && hz.get(first) > 0) {
                // A thin pulse is sometimes left out, so each gap counts as the nearest number of cycles.
                long cycles = IntStream.range(from, to)
                        .mapToLong(i -> Math.round(cycles(hz, tickRate, rises[i], rises[i + 1])))
                        .sum();
                double best = Double.MAX_VALUE;
                for (int i = -10; i <= 10; i++) {
                    double wanted = cycles(hz, tickRate, rises[from] + i * shift / 10, rises[to] + i * shift / 10);
                    best = Math.min(best, Math.abs(1200 * Math.log(cycles / wanted) / Math.log(2)));
                }
                worst = worst > best ? worst : best;
            }
            from = to;
        }
        return worst;
    }

    private static double cycles(List<Double> hz, double tickRate, double from, double to) {
        return IntStream.rangeClosed((int) (from * tickRate), (int) (to * tickRate))
                .mapToDouble(
                        tick -> hz.get(tick) * (Math.min(to, (tick + 1) / tickRate) - Math.max(from, tick / tickRate)))
                .sum();
    }
}
