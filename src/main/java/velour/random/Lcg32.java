package velour.random;

final class Lcg32 extends RandomSource {
    private int state;

    @Override
    public void reseed(long seed) {
        state = (int) seed;
    }

    @Override
    public long nextOutput() {
        return Integer.toUnsignedLong(top32());
    }

    @Override
    int top32() {
        state = state * 196_314_165 + 907_633_515;
        return state;
    }
}
