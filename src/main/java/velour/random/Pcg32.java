package velour.random;

final class Pcg32 extends RandomSource {
    private static final long MULTIPLIER = 6_364_136_223_846_793_005L;
    private static final long STREAM = 54;
    private static final long INCREMENT = STREAM << 1 | 1;

    private long state;

    @Override
    public void reseed(long seed) {
        state = (seed + INCREMENT) * MULTIPLIER + INCREMENT;
    }

    @Override
    public long nextOutput() {
        return Integer.toUnsignedLong(top32());
    }

    @Override
    int top32() {
        long old = state;
        state = old * MULTIPLIER + INCREMENT;
        return Integer.rotateRight((int) (((old >>> 18) ^ old) >>> 27), (int) (old >>> 59));
    }
}
