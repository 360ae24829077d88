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
        error += Math.max(0, Math.min(ONE, (int) (share * ONE)));
        int bit = error >>> FRACTION_BITS;
        error &= ONE - 1;
        return bit;
    }
}
