package velour.signal;

/** One pass over a 1-bit signal. A source that reads a file reports failure as an unchecked I/O exception. */
public interface BitSource extends AutoCloseable {
    /** Returns the bits a second. */
    int bitRate();

    /** Overwrites the start of the block with the next bits; returns fewer than {@code count} only at the end. */
    int read(BitBlock block, int count);

    /**
     * Tells whether each bit is a level that a speaker holds, as a beeper's are. The steps between such bits are part
     * of the sound. Otherwise bits are samples, and there is nothing to hear above half the bit rate.
     */
    default boolean held() {
        return false;
    }

    @Override
    default void close() {}
}
