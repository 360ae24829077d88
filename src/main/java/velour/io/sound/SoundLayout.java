package velour.io.sound;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Where the samples of a sound file are, and how they are stored.
 *
 * @param rate frames a second
 * @param channels samples in a frame
 * @param coding how each sample is a number
 * @param width bytes in a sample
 * @param order of those bytes
 * @param start the byte of the first frame
 * @param bytes of all the frames
 */
record SoundLayout(int rate, int channels, Coding coding, int width, ByteOrder order, long start, long bytes) {
    enum Coding {
        SIGNED,
        UNSIGNED,
        FLOAT
    }

    int frameBytes() {
        return channels * width;
    }

    long frames() {
        return bytes / frameBytes();
    }

    /** Reads one sample from a buffer in this layout's byte order; full scale is 1. */
    double next(ByteBuffer in) {
        if (coding == Coding.FLOAT) {
            return width == Float.BYTES ? in.getFloat() : in.getDouble();
        }
        int top = switch (width) {
            case 1 -> in.get() << 24;
            case 2 -> in.getShort() << 16;
            case 3 ->
                order == ByteOrder.BIG_ENDIAN
                        ? in.getShort() << 16 | (in.get() & 0xFF) << 8
                        : (in.get() & 0xFF) << 8 | in.getShort() << 16;
            default -> in.getInt();
        };
        return (coding == Coding.UNSIGNED ? top ^ Integer.MIN_VALUE : top) * 0x1p-31;
    }
}
