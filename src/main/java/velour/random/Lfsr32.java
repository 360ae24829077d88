package velour.random;

final class Lfsr32 extends RandomSource {
    private static final int TAPS = 0x80000062;
    /** Stands in for a zero seed, which the register never leaves. */
    private static final int NOT_ZERO = 0x55555555;

    private int state;

    @Override
    public void reseed(long seed) {
        state = (int) seed == 0 ? NOT_ZERO : (int) seed;
    }

    @Override
    public long nextOutput() {
        return Integer.toUnsignedLong(top32());
    }

    @Override
    int top32() {
        state = (state >>> 1) ^ (-(state & 1) & TAPS);
        return state;
    }

    /** One step only: a second would add one new bit and dull the correlation that colours this noise. */
    @Override
    long top64() {
        return (long) top32() << 32;
    }
}
