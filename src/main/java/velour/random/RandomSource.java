package velour.random;

/**
 * A seeded stream of random numbers, for one thread. Every conversion takes the top bits of the generator's
 * output, because the low ones are weak.
 */
public abstract class RandomSource {
    RandomSource() {}

    /** Starts again from a seed, as the generator's own definition takes it. */
    public abstract void reseed(long seed);

    /** Returns the generator's next output as it is: 31, 32 or 64 bits, unsigned. */
    public abstract long nextOutput();

    /** Returns one output, moved to the top of an int. */
    abstract int top32();

    /** Returns at least 54 bits at the top of a long; narrow generators take two steps. */
    long top64() {
        return (long) top32() << 32 | Integer.toUnsignedLong(top32());
    }

    /** Returns a number in [0, 1). */
    public final double nextDouble() {
        return (top64() >>> 11) * 0x1p-53;
    }

    /** Returns a number in [-1, 1). */
    public final double nextSigned() {
        return (top64() >> 10) * 0x1p-53;
    }

    /** Returns a number in [0, 1). */
    public final float nextFloat() {
        return (top32() >>> 8) * 0x1p-24f;
    }

    /** Returns the top bit of one output. */
    public final boolean nextBoolean() {
        return top32() < 0;
    }

    /** Returns a whole number in [0, bound), in constant time. */
    public final int nextInt(int bound) {
        if (bound <= 0) {
            throw new IllegalArgumentException("the bound must be 1 or more, not " + bound);
        }
        return (int) ((Integer.toUnsignedLong(top32()) * bound) >>> 32);
    }
}
