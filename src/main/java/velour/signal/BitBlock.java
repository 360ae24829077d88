package velour.signal;

import java.util.Arrays;

/** A reusable run of bits, packed 64 to a word with the first bit on top. Ranges include their start only. */
public final class BitBlock {
    /** Two spare words let a 64-bit window start at any bit, or just past the last. */
    final long[] words;

    private final int capacity;

    /** Makes a block of zeros with room for so many bits. */
    public BitBlock(int capacity) {
        this.capacity = capacity;
        this.words = new long[wordsFor(capacity) + 2];
    }

    /** Returns how many bits fit. */
    public int capacity() {
        return capacity;
    }

    /** Tells whether a bit is 1. */
    public boolean get(int index) {
        return words[index >>> 6] << index < 0;
    }

    /** Sets a bit to 1. */
    public void set(int index) {
        words[index >>> 6] |= Long.MIN_VALUE >>> index;
    }

    /** Inverts a range, which may be empty. */
    public void flip(int from, int to) {
        int first = from >>> 6;
        if (to - from < Long.SIZE) {
            // Always two words, because whether a short range crosses into the next defeats branch prediction.
            long ones = ~(-1L >>> (to - from));
            words[first + 1] ^= ones << 1 << ~from;
            words[first] ^= ones >>> from;
            return;
        }
        int last = to >>> 6;
        words[first] ^= -1L >>> from;
        for (int i = first + 1; i < last; i++) {
            words[i] = ~words[i];
        }
        words[last] ^= ~(-1L >>> to);
    }

    /** Sets a range to 0. */
    public void clear(int from, int to) {
        int first = from >>> 6;
        int last = to >>> 6;
        words[first] &= ~mask(first, from, to);
        if (last > first) {
            Arrays.fill(words, first + 1, last, 0);
            words[last] &= -1L >>> to;
        }
    }

    /** XORs a range of another block into the same range of this one. */
    public void xor(BitBlock other, int from, int to) {
        // Whole words first; then what lies outside the range is put back.
        int first = from >>> 6;
        int last = to >>> 6;
        long[] theirs = other.words;
        for (int i = first; i < last; i++) {
            words[i] ^= theirs[i];
        }
        words[first] ^= theirs[first] & ~(-1L >>> from);
        words[last] ^= theirs[last] & ~(-1L >>> to);
    }

    /** ORs a range of another block into the same range of this one. */
    public void or(BitBlock other, int from, int to) {
        for (int i = from >>> 6, end = wordsFor(to); i < end; i++) {
            words[i] |= other.words[i] & mask(i, from, to);
        }
    }

    /** Overwrites {@code count} bits at {@code to} with those of another block at {@code from}. */
    public void copy(BitBlock source, int from, int to, int count) {
        for (int done = 0; done < count; ) {
            int at = to + done;
            int mine = at >>> 6;
            if (at % 64 == 0 && count - done >= 64) {
                for (; count - done >= 64; done += 64) {
                    words[mine++] = source.window(from + done);
                }
            } else {
                long mask = mask(mine, at, to + count);
                words[mine] = (words[mine] & ~mask) | (source.window(from + done) >>> at & mask);
                done += 64 - (at & 63);
            }
        }
    }

    /** Counts the 1s in a range. */
    public int countOnes(int from, int to) {
        int ones = 0;
        for (int i = from >>> 6, end = wordsFor(to); i < end; i++) {
            ones += Long.bitCount(words[i] & mask(i, from, to));
        }
        return ones;
    }

    /** Counts the places in a range where this block and another both have a 1. */
    public int countShared(BitBlock other, int from, int to) {
        int ones = 0;
        for (int i = from >>> 6, end = wordsFor(to); i < end; i++) {
            ones += Long.bitCount(words[i] & other.words[i] & mask(i, from, to));
        }
        return ones;
    }

    /** Packs the first bits into bytes, first bit on top and the last byte padded with zeros; returns how many. */
    public int toBytes(int count, byte[] bytes) {
        int size = (count + 7) >>> 3;
        for (int i = 0; i < size; i++) {
            bytes[i] = (byte) (words[i >>> 3] >>> (56 - 8 * (i & 7)));
        }
        if (count % 8 != 0) {
            bytes[size - 1] &= (byte) (0xFF00 >>> (count % 8));
        }
        return size;
    }

    /** Fills the start of the block from packed bytes, first bit on top. */
    public void fromBytes(byte[] bytes, int size) {
        clear(0, size * 8);
        for (int i = 0; i < size; i++) {
            words[i >>> 3] |= (bytes[i] & 0xFFL) << (56 - 8 * (i & 7));
        }
    }

    /** Returns the 64 bits that start at an index. */
    long window(int index) {
        int i = index >>> 6;
        // Two shifts, because Java takes a shift by 64 as one by 0.
        return words[i] << index | words[i + 1] >>> 1 >>> ~index;
    }

    /** Returns the part of word {@code i} that lies in a range which reaches it. */
    private static long mask(int i, int from, int to) {
        long head = i == from >>> 6 ? -1L >>> from : -1L;
        return i == to >>> 6 ? head & ~(-1L >>> to) : head;
    }

    private static int wordsFor(int bits) {
        return (bits + 63) >>> 6;
    }
}
