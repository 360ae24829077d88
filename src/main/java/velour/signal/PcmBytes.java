package velour.signal;

/**
 * Rounds samples to signed little-endian integers. There is no dither, so silence stays silent.
 *
 * @hidden
 */
public final class PcmBytes {
    /** Adding 1.5 times 2^52 leaves a number's nearest integer in the low bits of the double. */
    private static final double ROUNDER = 0x1.8p52;

    private PcmBytes() {}

    /** Packs samples in [-1, 1] at a depth of 16 or 24 bits; returns the number of bytes. */
    public static int pack(float[] samples, int count, int depth, byte[] bytes) {
        if (depth == 16) {
            pack16(samples, count, bytes);
        } else {
            pack24(samples, count, bytes);
        }
        return count * (depth / 8);
    }

    private static void pack16(float[] samples, int count, byte[] bytes) {
        for (int i = 0; i < count; i++) {
            int value = round(samples[i] * 32_767.0);
            bytes[2 * i] = (byte) value;
            bytes[2 * i + 1] = (byte) (value >> 8);
        }
    }

    private static void pack24(float[] samples, int count, byte[] bytes) {
        for (int i = 0; i < count; i++) {
            int value = round(samples[i] * 8_388_607.0);
            bytes[3 * i] = (byte) value;
            bytes[3 * i + 1] = (byte) (value >> 8);
            bytes[3 * i + 2] = (byte) (value >> 16);
        }
    }

    private static int round(double value) {
        return (int) Double.doubleToRawLongBits(value + ROUNDER);
    }
}
