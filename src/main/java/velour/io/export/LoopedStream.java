package velour.io.export;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import velour.signal.BitBlock;
import velour.signal.BitSource;
import velour.signal.BitStream;

/** A stream that has a loop, with more passes of it. */
record LoopedStream(BitStream once, int loops) implements BitStream {
    /** A loop of up to 4 MB is kept in memory, or a short one would read the whole intro again for every pass. */
    private static final int MAX_KEPT_BITS = 1 << 25;

    @Override
    public int bitRate() {
        return once.bitRate();
    }

    @Override
    public long length() {
        long pass = once.length() - once.loopStart().orElseThrow();
        // Saturates: so long a stream is only ever refused.
        return pass > Long.MAX_VALUE / 2 / loops ? Long.MAX_VALUE / 2 : once.length() + loops * pass;
    }

    @Override
    public OptionalLong loopStart() {
        return once.loopStart();
    }

    @Override
    public BitSource open() {
        return new LoopedSource();
    }

    private final class LoopedSource implements BitSource {
        private final BitBlock scratch = new BitBlock(1 << 16);
        private BitSource source = once.open();
        private int loopsLeft = loops;
        private @Nullable BitBlock kept;
        private int keptAt;

        @Override
        public int bitRate() {
            return once.bitRate();
        }

        @Override
        public int read(BitBlock block, int count) {
            int done = 0;
            while (done < count) {
                int got = append(block, done, count - done);
                done += got;
                if (got == 0 && !rewind()) {
                    break;
                }
            }
            return done;
        }

        private int append(BitBlock block, int at, int count) {
            if (kept == null) {
                int got = source.read(scratch, Math.min(scratch.capacity(), count));
                block.copy(scratch, 0, at, got);
                return got;
            }
            int got = Math.min(kept.capacity() - keptAt, count);
            block.copy(kept, keptAt, at, got);
            keptAt += got;
            return got;
        }

        private boolean rewind() {
            if (loopsLeft == 0) {
                return false;
            }
            loopsLeft--;
            keptAt = 0;
            if (kept == null) {
                source.close();
                source = once.open();
                long start = loopStart().orElseThrow();
                for (long intro = start; intro > 0; intro -= scratch.capacity()) {
                    source.read(scratch, (int) Math.min(intro, scratch.capacity()));
                }
                if (once.length() - start <= MAX_KEPT_BITS) {
                    kept = new BitBlock((int) (once.length() - start));
                    source.read(kept, kept.capacity());
                }
            }
            return true;
        }

        @Override
        public void close() {
            source.close();
        }
    }
}
