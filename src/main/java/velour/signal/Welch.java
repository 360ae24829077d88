package velour.signal;

import java.util.Arrays;
import java.util.function.LongConsumer;
import org.jtransforms.fft.FloatFFT_1D;
import org.jtransforms.utils.CommonUtils;

/**
 * Welch's method: the mean spectrum of half-overlapped Hamming windows, taken as a signal streams by. It holds a few
 * windows of memory however long the signal is. One thread uses it at a time.
 */
public final class Welch {
    /** The shortest window. */
    public static final int MIN_SIZE = 16;
    /** The longest window. */
    public static final int MAX_SIZE = 1 << 20;

    /** The Hamming window is CENTRE - 2 SIDE cos; so a signal's mean lands in bins 0 and 1 alone. */
    private static final double CENTRE = 0.54;

    private static final double SIDE = 0.23;

    static {
        // JTransforms would split each transform over a pool of threads, which allocates, and is slower than giving
        // each thread whole windows. It has only this global switch.
        CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
        CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
    }

    private final int sampleRate;
    private final int size;
    private final FloatFFT_1D fft;
    private final float[] taper;
    private final float[] pending;
    private final float[] work;
    private final double[] sums;
    private int filled;
    private double windows;
    /** The sums of the real parts of bins 0 and 1, by which the mean is taken out at the end. */
    private double sum0;

    private double sum1;

    /** Starts with no signal. The window's size in samples is a power of two. */
    public Welch(int sampleRate, int size) {
        checkSize(size);
        this.sampleRate = sampleRate;
        this.size = size;
        fft = new FloatFFT_1D(size);
        taper = new float[size];
        pending = new float[size];
        work = new float[size];
        sums = new double[size / 2 + 1];
        for (int i = 0; i < size; i++) {
            taper[i] = (float) (CENTRE - 2 * SIDE * Math.cos(2 * Math.PI * i / size));
        }
    }

    /**
     * Measures up to {@code length} samples of a source, on several cores. The source is left open.
     *
     * @param progress hears, on the calling thread, how many samples are done; it may throw to stop the work
     */
    public static Spectrum measure(SampleSource source, long length, int size, LongConsumer progress) {
        checkSize(size);
        return new WelchTeam(source, length, size).measure(progress);
    }

    /** Refuses a size of window that cannot be used. */
    public static void checkSize(int size) {
        if (size < MIN_SIZE || size > MAX_SIZE || Integer.bitCount(size) != 1) {
            throw new IllegalArgumentException(
                    "the FFT window is " + size + "; it must be a power of two from " + MIN_SIZE + " to " + MAX_SIZE);
        }
    }

    /** Takes the next {@code count} samples of the signal from an array, starting at {@code from}. */
    public void add(float[] samples, int from, int count) {
        for (int done = 0; done < count; ) {
            int part = Math.min(count - done, size - filled);
            System.arraycopy(samples, from + done, pending, filled, part);
            done += part;
            filled += part;
            if (filled == size) {
                addWindow(pending);
                filled = size / 2;
                System.arraycopy(pending, filled, pending, 0, filled);
            }
        }
    }

    /** Scales the weight of the signal so far by 0 to 1, so that a live display follows what is new. */
    public void fade(double weight) {
        for (int bin = 0; bin < sums.length; bin++) {
            sums[bin] *= weight;
        }
        windows *= weight;
        sum0 *= weight;
        sum1 *= weight;
    }

    /** Forgets the signal so far. */
    public void reset() {
        Arrays.fill(sums, 0);
        filled = 0;
        windows = 0;
        sum0 = 0;
        sum1 = 0;
    }

    /** Tells whether no whole window has come yet; the spectrum is then silence. */
    public boolean isEmpty() {
        return windows == 0;
    }

    /** Returns the spectrum so far. */
    public Spectrum spectrum() {
        double[] power = sums.clone();
        if (isEmpty()) {
            return new Spectrum(sampleRate, power, 0);
        }
        double mean = sum0 / windows / (CENTRE * size);
        double leak = SIDE * size * mean;
        power[0] -= sum0 * sum0 / windows;
        power[1] += leak * (2 * sum1 + leak * windows);
        double energy = size * (CENTRE * CENTRE + 2 * SIDE * SIDE);
        for (int bin = 0; bin < power.length; bin++) {
            power[bin] = Math.max(0, power[bin]) * 2 / (windows * energy * sampleRate);
        }
        return new Spectrum(sampleRate, power, mean);
    }

    void addWindow(float[] samples) {
        for (int i = 0; i < size; i++) {
            work[i] = samples[i] * taper[i];
        }
        fft.realForward(work); // real and imaginary parts in turn, but for the last bin, which is in work[1]
        sums[0] += (double) work[0] * work[0];
        sums[size / 2] += (double) work[1] * work[1];
        for (int bin = 1; bin < size / 2; bin++) {
            double real = work[2 * bin];
            double imaginary = work[2 * bin + 1];
            sums[bin] += real * real + imaginary * imaginary;
        }
        sum0 += work[0];
        sum1 += work[2];
        windows++;
    }

    void merge(Welch other) {
        for (int bin = 0; bin < sums.length; bin++) {
            sums[bin] += other.sums[bin];
        }
        windows += other.windows;
        sum0 += other.sum0;
        sum1 += other.sum1;
    }
}
