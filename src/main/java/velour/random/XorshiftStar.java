package velour.random;

final class XorshiftStar extends WideSource {
    private long state;

    @Override
    public void reseed(long seed) {
        state = seed == 0 ? NOT_ZERO : seed;
    }

    @Override
    public long nextOutput() {
        state ^= state >>> 12;
        state ^= state << 25;
        state ^= state >>> 27;
        return state * 0x2545F4914F6CDD1DL;
    }
}
