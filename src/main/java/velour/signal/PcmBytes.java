package velour.signal;

/** Rounds samples to signed little-endian integers. There is no dither, so silence stays silent. */
public final class PcmBytes {
    /** Adding 1.5 times 2^52 leaves a number's nearest integer in the low bits of the double. */
    private static final double ROUNDER = 0x1.8p52;

    private PcmBytes() {}

    /** Packs samples in [-1, 1] at a depth of 16 or 24 bits; returns the number of bytes. */
    public static int pack(float[] samples, int count, int depth, byte[] bytes) {
        double fullScale = (1 << (depth - 1)) - 1;
        int width = depth / 8;
        for (int i = 0, at = 0; i < count; i++, at += width) {
            int value = (int) Double.doubleToRawLongBits(samples[i] * fullScale + ROUNDER);
            bytes[at] = (byte) value;
            bytes[at + 1] = (byte) (value >> 8);
            if (width == 3) {
                bytes[at + 2] = (byte) (value >> 16);
            }
        }
        return count * width;
    }
}
