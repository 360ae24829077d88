package velour.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import velour.signal.BitBlock;
import velour.signal.BitSource;
import velour.signal.BitStream;

/** The payload of a {@code .1bit} file that has been checked. */
record OneBitFileStream(Path file, int bitRate, long length, OptionalLong loopStart) implements BitStream {
    private static final int BUFFER_BYTES = 8192;

    @Override
    public BitSource open() {
        try {
            InputStream in = Files.newInputStream(file);
            in.skipNBytes(OneBitFile.HEADER_BYTES);
            return new PayloadSource(in);
        } catch (IOException e) {
            throw new UncheckedIOException(FileProblem.of(file, e));
        }
    }

    private final class PayloadSource implements BitSource {
        private final InputStream in;
        private final byte[] bytes = new byte[BUFFER_BYTES];
        private final BitBlock buffer = new BitBlock(BUFFER_BYTES * 8);
        private long unbuffered = length;
        private int buffered;
        private int used;

        PayloadSource(InputStream in) {
            this.in = in;
        }

        @Override
        public int bitRate() {
            return bitRate;
        }

        @Override
        public int read(BitBlock block, int count) {
            int done = 0;
            while (done < count && (used < buffered || refill())) {
                int run = Math.min(count - done, buffered - used);
                block.copy(buffer, used, done, run);
                used += run;
                done += run;
            }
            return done;
        }

        private boolean refill() {
            used = 0;
            buffered = (int) Math.min(unbuffered, buffer.capacity());
            unbuffered -= buffered;
            int size = (int) RawBitWriter.size(buffered);
            try {
                if (in.readNBytes(bytes, 0, size) < size) {
                    throw new EOFException("the file was cut short while it was being read");
                }
            } catch (IOException e) {
                throw new UncheckedIOException(FileProblem.of(file, e));
            }
            buffer.fromBytes(bytes, size);
            return buffered > 0;
        }

        @Override
        public void close() {
            try {
                in.close();
            } catch (IOException e) {
                throw new UncheckedIOException(FileProblem.of(file, e));
            }
        }
    }
}
