package velour.random;

final class Xorshift extends WideSource {
    private long state;

    @Override
    public void reseed(long seed) {
        state = seed == 0 ? NOT_ZERO : seed;
    }

    @Override
    public long nextOutput() {
        state ^= state << 13;
        state ^= state >>> 7;
        state ^= state << 17;
        return state;
    }
}
