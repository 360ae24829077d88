package velour.song;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable 1-bit recording. */
public final class SampleBits {
    /** The most bits. At this size 256 samples still fit in a song file that can be opened. */
    public static final int MAX_LENGTH = 1 << 20;
    /** No sound. */
    public static final SampleBits EMPTY = new SampleBits(new byte[0], 0);

    private final byte[] packed;
    private final int length;

    private SampleBits(byte[] packed, int length) {
        this.packed = packed;
        this.length = length;
    }

    /** Copies so many bits from bytes that hold their first bit on top. */
    public static SampleBits of(byte[] packed, int length) {
        TextFormat.checkRange("length", length, 0, Math.min(MAX_LENGTH, 8.0 * packed.length));
        byte[] copy = Arrays.copyOf(packed, (length + 7) / 8);
        if (length % 8 != 0) {
            copy[length / 8] &= (byte) (0xFF00 >>> (length % 8));
        }
        return new SampleBits(copy, length);
    }

    /** Returns the number of bits. */
    public int length() {
        return length;
    }

    /** Tells whether a bit is 1. */
    public boolean get(int index) {
        return (packed[index >>> 3] << (index & 7) & 0x80) != 0;
    }

    /** Returns the bits packed first bit on top, the last byte padded with zeros. */
    public byte[] toBytes() {
        return packed.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SampleBits bits && length == bits.length && Arrays.equals(packed, bits.packed);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(packed) + length;
    }

    @Override
    public String toString() {
        return TextFormat.count(length, "bit");
    }
}
