package velour.signal;

import java.util.OptionalLong;

/** A 1-bit signal of known length that can be read any number of times, with the same result. */
public interface BitStream {
    /** Returns the bits a second. */
    int bitRate();

    /** Returns the number of bits. */
    long length();

    /** Returns the bit that follows the last one when the signal loops. */
    OptionalLong loopStart();

    /** Starts a pass from the first bit. */
    BitSource open();

    /** Returns the length in seconds. */
    default double seconds() {
        return (double) length() / bitRate();
    }
}
