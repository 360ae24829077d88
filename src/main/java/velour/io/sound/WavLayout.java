package velour.io.sound;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * The shape of a mono PCM WAV file.
 *
 * @param sampleRate in Hz
 * @param depth bits a sample: 8, 16 or 24
 * @param samples how many there are
 */
public record WavLayout(int sampleRate, int depth, long samples) {
    private static final int HEADER_BYTES = 44;
    private static final long MAX_BYTES = 0xFFFFFFFFL;

    /** Refuses a file past the 4 GB that the format can count. */
    public WavLayout {
        if (samples > (MAX_BYTES - HEADER_BYTES - 1) / (depth / 8)) {
            throw new IllegalArgumentException("the WAV would take " + ((samples * (depth / 8)) >> 20)
                    + " MB, and the format holds 4 GB at most; make it shorter, or lower its rate or depth");
        }
    }

    /** Returns the size of the whole file. */
    public long bytes() {
        return HEADER_BYTES + dataBytes() + dataBytes() % 2;
    }

    /** Writes what comes before the samples. */
    public void writeHeader(OutputStream out) throws IOException {
        out.write(ByteBuffer.allocate(HEADER_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("RIFF".getBytes(StandardCharsets.US_ASCII))
                .putInt((int) (bytes() - 8))
                .put("WAVEfmt ".getBytes(StandardCharsets.US_ASCII))
                .putInt(16) // the size of this chunk
                .putShort((short) 1) // integer PCM
                .putShort((short) 1) // channels
                .putInt(sampleRate)
                .putInt(sampleRate * (depth / 8))
                .putShort((short) (depth / 8))
                .putShort((short) depth)
                .put("data".getBytes(StandardCharsets.US_ASCII))
                .putInt((int) dataBytes())
                .array());
    }

    /** Writes what comes after the samples: a chunk has an even length. */
    public void writePadding(OutputStream out) throws IOException {
        if (dataBytes() % 2 != 0) {
            out.write(0);
        }
    }

    private long dataBytes() {
        return samples * (depth / 8);
    }
}
