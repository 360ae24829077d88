package velour.random;

final class Lcg64 extends WideSource {
    private long state;

    @Override
    public void reseed(long seed) {
        state = seed;
    }

    @Override
    public long nextOutput() {
        state = state * 6_364_136_223_846_793_005L + 1_442_695_040_888_963_407L;
        return state;
    }
}
