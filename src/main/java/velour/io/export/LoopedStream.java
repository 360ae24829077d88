package velour.io.export;

import java.util.OptionalLong;
import velour.signal.BitBlock;
import velour.signal.BitSource;
import velour.signal.BitStream;

/** A stream that has a loop, with more passes of it. */
record LoopedStream(BitStream once, int loops) implements BitStream {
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
        return new Pass();
    }

    private final class Pass implements BitSource {
        private final BitBlock scratch = new BitBlock(1 << 16);
        private BitSource source = once.open();
        private int loopsLeft = loops;

        @Override
        public int bitRate() {
            return once.bitRate();
        }

        @Override
        public int read(BitBlock block, int count) {
            int done = 0;
            while (done < count) {
                int got = source.read(scratch, Math.min(scratch.capacity(), count - done));
                block.copy(scratch, 0, done, got);
                done += got;
                if (got == 0 && !rewind()) {
                    break;
                }
            }
            return done;
        }

        private boolean rewind() {
            if (loopsLeft == 0) {
                return false;
            }
            loopsLeft--;
            source.close();
            source = once.open();
            for (long intro = loopStart().orElseThrow(); intro > 0; intro -= scratch.capacity()) {
                source.read(scratch, (int) Math.min(intro, scratch.capacity()));
            }
            return true;
        }

        @Override
        public void close() {
            source.close();
        }
    }
}
