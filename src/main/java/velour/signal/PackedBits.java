package velour.signal;

/**
 * Writes many bits of a block at once.
 *
 * @hidden
 */
public final class PackedBits {
    private PackedBits() {}

    /** XORs the lowest {@code count} bits of a number, from 1 to 64, into the range that starts at an index. */
    public static void put(BitBlock block, int index, long bits, int count) {
        long onTop = bits << -count;
        block.words[index >>> 6] ^= onTop >>> index;
        // Two shifts, because Java takes a shift by 64 as one by 0.
        block.words[(index >>> 6) + 1] ^= onTop << 1 << ~index;
    }
}
