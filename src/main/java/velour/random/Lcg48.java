package velour.random;

final class Lcg48 extends RandomSource {
    private static final long MASK = (1L << 48) - 1;

    private long state;

    @Override
    public void reseed(long seed) {
        state = seed & MASK;
    }

    @Override
    public long nextOutput() {
        state = (state * 25_214_903_917L + 11) & MASK;
        return state >>> 17;
    }

    @Override
    int top32() {
        return (int) (nextOutput() << 1);
    }

    @Override
    long top64() {
        return nextOutput() << 33 | nextOutput() << 2;
    }
}
