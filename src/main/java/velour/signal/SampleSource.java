package velour.signal;

/** One pass over a many-valued signal. A source that reads a file reports failure as an unchecked I/O exception. */
public interface SampleSource extends AutoCloseable {
    /** Returns the samples a second. */
    int sampleRate();

    /** Writes the next samples into an array, starting at {@code from}; returns fewer than asked only at the end. */
    int read(float[] samples, int from, int count);

    @Override
    default void close() {}

    /** Returns bits as the samples 0 and 1. Closing it closes the bits. */
    static SampleSource of(BitSource bits) {
        return new BitSamples(bits);
    }
}
