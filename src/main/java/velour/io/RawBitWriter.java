package velour.io;

import java.io.IOException;
import java.io.OutputStream;
import velour.signal.BitBlock;
import velour.signal.BitSource;
import velour.signal.BitStream;

/**
 * Writes a stream as bytes, first bit on top: a {@code .raw} file, and the payload of a {@code .1bit} file.
 *
 * @hidden
 */
public final class RawBitWriter {
    private static final int BLOCK_BITS = 1 << 16;

    private RawBitWriter() {}

    /** Returns the bytes that so many bits take. */
    public static long size(long bits) {
        return (bits + 7) >>> 3;
    }

    /** Writes every bit, and pads the last byte with zeros. */
    public static void write(BitStream stream, OutputStream out, Progress progress) throws IOException {
        BitBlock block = new BitBlock(BLOCK_BITS);
        byte[] bytes = new byte[BLOCK_BITS / 8];
        try (BitSource source = stream.open()) {
            long done = 0;
            for (int count; (count = source.read(block, BLOCK_BITS)) > 0; ) {
                out.write(bytes, 0, block.toBytes(count, bytes));
                done += count;
                progress.report((double) done / stream.length());
            }
        }
    }
}
