package velour.random;

/** The seven generators. */
public enum RandomKind {
    /** A 32-bit linear congruential generator. */
    LCG32,
    /** A 48-bit linear congruential generator; its outputs have 31 bits. */
    LCG48,
    /** Knuth's 64-bit linear congruential generator. */
    LCG64,
    /** A 32-bit Galois shift register. Successive words are correlated, so its noise has a soft top end. */
    LFSR32,
    /** Marsaglia's 64-bit xorshift. */
    XORSHIFT,
    /** Vigna's xorshift64*. */
    XORSHIFT_STAR,
    /** O'Neill's PCG XSH-RR 64/32, on stream 54. */
    PCG32;

    /** Returns a new generator that starts from this very seed. */
    public RandomSource create(long seed) {
        RandomSource source = switch (this) {
            case LCG32 -> new Lcg32();
            case LCG48 -> new Lcg48();
            case LCG64 -> new Lcg64();
            case LFSR32 -> new Lfsr32();
            case XORSHIFT -> new Xorshift();
            case XORSHIFT_STAR -> new XorshiftStar();
            case PCG32 -> new Pcg32();
        };
        source.reseed(seed);
        return source;
    }

    /**
     * Derives the seed of one of many unrelated streams. It also spreads a small seed over all 64 bits: from a seed
     * such as 1, the simpler generators start with a run of tiny numbers.
     */
    public static long scramble(long seed, long stream) {
        // The SplitMix64 finaliser.
        long z = seed + (stream + 1) * 0x9E3779B97F4A7C15L;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
