package velour.noise;

/**
 * A first-order sigma-delta modulator. It carries each bit's error into the next, which moves the error to the treble.
 *
 * @hidden
 */
public final class SigmaDelta {
    private static final int FRACTION_BITS = 24;
    private static final int ONE = 1 << FRACTION_BITS;

    private int error;

    /** Makes a modulator with no error carried. */
    public SigmaDelta() {}

    /** Forgets the error. */
    public void reset() {
        error = 0;
    }

    /** Returns the next bit, 0 or 1, of a stream in which a share from 0 to 1 of the bits are 1. */
    public int next(double share) {
        return (int) next(share, 1);
    }

    /** Returns the next bits, at most 64, for a steady share. The last is the lowest. */
    public long next(double share, int count) {
        int amount = Math.max(0, Math.min(ONE, (int) (share * ONE)));
        int sum = error;
        long bits = 0;
        for (int i = 0; i < count; i++) {
            sum += amount;
            bits = bits << 1 | sum >>> FRACTION_BITS;
            sum &= ONE - 1;
        }
        error = sum;
        return bits;
    }

    /**
     * Returns the next bits, at most 64, for the share {@code level * (1 + wave.at(phase)) / 2}. The last is the
     * lowest. The phase and its step for each bit are in units of 2^-64 of a cycle.
     */
    public long next(PerlinWave wave, long phase, long step, double level, int count) {
        // PerlinWave.at is written out here, with shifts that give the very same numbers: it runs for every bit.
        float[] table = wave.table();
        int pointBits = Integer.numberOfTrailingZeros(wave.points());
        double scale = level * ONE / 2;
        int sum = error;
        long bits = 0;
        for (int i = 0; i < count; i++, phase += step) {
            int point = (int) (phase >>> -pointBits);
            double past = (phase << pointBits >>> 11) * 0x1p-53;
            float left = table[point];
            int amount = (int) (scale * (1 + (left + past * (table[point + 1] - left))));
            sum += amount < 0 ? 0 : amount > ONE ? ONE : amount;
            bits = bits << 1 | sum >>> FRACTION_BITS;
            sum &= ONE - 1;
        }
        error = sum;
        return bits;
    }
}
