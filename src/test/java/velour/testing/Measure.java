package velour.testing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;

/** Measures sound with none of Velour's own code. */
public final class Measure {
    private Measure() {}

    /** Returns the peak amplitude of the sine at a frequency in cycles a sample. */
    public static double amplitude(float[] samples, double frequency) {
        double re = 0;
        double im = 0;
        double weight = 0;
        for (int i = 0; i < samples.length; i++) {
            double window = Math.pow(Math.sin(Math.PI * i / samples.length), 2);
            re += window * samples[i] * Math.cos(2 * Math.PI * frequency * i);
            im += window * samples[i] * Math.sin(2 * Math.PI * frequency * i);
            weight += window;
        }
        return 2 * Math.hypot(re, im) / weight;
    }

    /**
     * Returns the one-sided power density, per cycle a sample, as a mean over windows of a power-of-two size. A line
     * spreads over four bins each way, and is 100 dB down from eight bins on.
     */
    public static double[] spectrum(IntToDoubleFunction signal, int length, int size) {
        double[] window = new double[size];
        Arrays.setAll(window, i -> Math.pow(Math.sin(Math.PI * i / size), 6));
        double scale = 2 / Arrays.stream(window).map(w -> w * w).sum() / Math.floorDiv(length, size);
        double[] cos = new double[size];
        Arrays.setAll(cos, i -> Math.cos(2 * Math.PI * i / size));
        double[] power = new double[size / 2];
        double[] re = new double[size];
        double[] im = new double[size];
        for (int start = 0; start + size <= length; start += size) {
            for (int i = 0; i < size; i++) {
                int reversed = Integer.reverse(i) >>> (Integer.numberOfLeadingZeros(size) + 1);
                re[reversed] = window[i] * signal.applyAsDouble(start + i);
                im[i] = 0;
            }
            butterflies(re, im, cos);
            for (int i = 0; i < power.length; i++) {
                power[i] += scale * (re[i] * re[i] + im[i] * im[i]);
            }
        }
        return power;
    }

    /** Returns the frequency of a pulse wave in cycles a bit, from its rising edges. */
    public static double frequency(BitSet bits) {
        int first = bits.nextSetBit(bits.nextClearBit(0));
        int last = first;
        int cycles = 0;
        for (int next; (next = bits.nextSetBit(bits.nextClearBit(last))) >= 0; last = next) {
            cycles++;
        }
        return (double) cycles / (last - first);
    }

    /** Returns how far one frequency is above another. */
    public static double cents(double frequency, double reference) {
        return 1200 * Math.log(frequency / reference) / Math.log(2);
    }

    private static void butterflies(double[] re, double[] im, double[] cos) {
        int size = re.length;
        for (int half = 1, stride = size / 2; half < size; half *= 2, stride /= 2) {
            for (int start = 0; start < size; start += 2 * half) {
                for (int a = start, b = start + half, angle = 0; a < start + half; a++, b++, angle += stride) {
                    double x = re[b] * cos[angle] - im[b] * cos[angle + size / 4];
                    double y = re[b] * cos[angle + size / 4] + im[b] * cos[angle];
                    re[b] = re[a] - x;
                    im[b] = im[a] - y;
                    re[a] += x;
                    im[a] += y;
                }
            }
        }
    }
}
