package velour.signal;

/**
 * Filters dense bits at a high rate in two stages, at a cost that does not follow the number of edges. A short, gentle
 * filter first turns the bits into points, one for every few bits, a byte at a look-up. Each sample is then a weighted
 * sum of the points around it.
 *
 * <p>Points lie at fixed places in a block's words, so bits must move between calls by whole words only.
 */
final class DecimatingFilter {
    /** Points come at least this many times as often as the stop frequency. */
    private static final int OVERSAMPLING = 5;
    /** With fewer bits to a point, rounding off each edge is about as quick. */
    private static final int MIN_SPACING = 4;
    /** The first stage's length in points. With its window, it is flat and free of aliases to 100 dB. */
    private static final int FIRST_STAGE_POINTS = 12;

    private static final double KAISER_BETA = 11;
    /** Weights are kept for so many places between two points, and interpolated. */
    private static final int PHASES = 256;

    private final long bitRate;
    private final long sampleRate;
    /** The bits from one point to the next: a power of two, up to a word. */
    private final int spacing;
    /** A sample uses so many points on each side. */
    private final int side;
    /** For each byte under the first stage, what each of its 256 values adds to the point. */
    private final float[] byteSums;
    /** For each phase, and for the next point's first, the weights of a sample's points. */
    private final float[][] weights = new float[PHASES + 1][];

    private float[] points = new float[0];

    DecimatingFilter(StepResponse step, int bitRate, int sampleRate) {
        this.bitRate = bitRate;
        this.sampleRate = sampleRate;
        spacing = spacing(step);
        side = (int) (step.halfWidth() / spacing) + 2;
        byteSums = byteSums(spacing);
        for (int phase = 0; phase <= PHASES; phase++) {
            weights[phase] = new float[2 * side];
            for (int i = 0; i < 2 * side; i++) {
                double after = (side - 1 - i + (double) phase / PHASES) * spacing;
                weights[phase][i] = (float) step.pulse(after);
            }
        }
    }

    static boolean fits(StepResponse step) {
        return spacing(step) >= MIN_SPACING;
    }

    /** Returns how many bits a sample may depend on, on each side. */
    int reach() {
        return (side + FIRST_STAGE_POINTS / 2 + 1) * spacing;
    }

    /** Adds to the samples that {@link BitFilter#sample} would write. */
    void add(BitBlock bits, int centre, int fraction, float[] out, int offset, int count) {
        // Times are whole numbers of 1/sampleRate of a bit.
        long period = spacing * sampleRate;
        long start = centre * sampleRate + fraction;
        int firstPoint = (int) (start / period) - side + 1;
        int size = (int) ((start + (count - 1) * bitRate) / period) + side + 1 - firstPoint;
        if (points.length < size) {
            points = new float[2 * size];
        }
        for (int i = 0; i < size; i++) {
            points[i] = point(bits, (firstPoint + i - FIRST_STAGE_POINTS / 2) * spacing);
        }
        int sounding = 0; // the next point that is not 0
        for (int i = 0; i < count; i++) {
            long time = start + i * bitRate;
            int first = (int) (time / period) - side + 1 - firstPoint;
            while (sounding < size && (sounding < first || points[sounding] == 0)) {
                sounding++;
            }
            if (sounding < first + 2 * side) {
                out[offset + i] += weigh(first, (double) (time % period) * PHASES / period);
            }
        }
    }

    /** Takes the bits 48 at a time, which is 12 points of the least spacing. */
    private float point(BitBlock bits, int firstBit) {
        float[] t = byteSums;
        float sum = 0;
        for (int at = 0, bit = firstBit; at < t.length; at += 6 * 256, bit += 48) {
            long window = bits.window(bit);
            if (window != 0) {
                int high = (int) (window >>> 40);
                int low = (int) (window >>> 16);
                sum += (t[at + (high >>> 16)] + t[at + 256 + (high >>> 8 & 255)] + t[at + 512 + (high & 255)])
                        + (t[at + 768 + (low >>> 16 & 255)]
                                + t[at + 1024 + (low >>> 8 & 255)]
                                + t[at + 1280 + (low & 255)]);
            }
        }
        return sum;
    }

    private float weigh(int first, double phase) {
        float[] before = weights[(int) phase];
        float[] after = weights[(int) phase + 1];
        float[] p = points;
        float early = 0;
        float late = 0;
        for (int i = 0; i < before.length; i += 2) {
            float a = p[first + i];
            float b = p[first + i + 1];
            early += a * before[i] + b * before[i + 1];
            late += a * after[i] + b * after[i + 1];
        }
        return early + (float) (phase - (int) phase) * (late - early);
    }

    /** A Kaiser-windowed sinc shares each bit among the points around it, as if the bit stood at its own middle. */
    private static float[] byteSums(int spacing) {
        int bits = FIRST_STAGE_POINTS * spacing;
        float[] sums = new float[bits / 8 * 256];
        for (int bit = 0; bit < bits; bit++) {
            double x = (2.0 * bit + 1) / bits - 1;
            double angle = Math.PI * x * FIRST_STAGE_POINTS / 2;
            double window =
                    StepResponse.bessel0(KAISER_BETA * Math.sqrt(1 - x * x)) / StepResponse.bessel0(KAISER_BETA);
            float share = (float) (StrictMath.sin(angle) / angle * window);
            for (int value = 0; value < 256; value++) {
                sums[bit / 8 * 256 + value] += (value >> (7 - bit % 8) & 1) * share;
            }
        }
        return sums;
    }

    private static int spacing(StepResponse step) {
        return Math.min(Long.SIZE, Integer.highestOneBit((int) (1 / (OVERSAMPLING * step.stopFrequency()))));
    }
}
