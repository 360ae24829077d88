package velour.lab;

import java.util.OptionalLong;
import java.util.function.Supplier;
import velour.signal.BitBlock;
import velour.signal.BitSource;
import velour.signal.BitStream;

/** The start of an endless 1-bit noise, which each pass makes afresh. */
record NoiseBits(Supplier<NoiseModel.BitGenerator> start, int bitRate, long length) implements BitStream {
    @Override
    public OptionalLong loopStart() {
        return OptionalLong.empty();
    }

    @Override
    public BitSource open() {
        NoiseModel.BitGenerator bits = start.get();
        return new BitSource() {
            private long left = length;

            @Override
            public int bitRate() {
                return bitRate;
            }

            @Override
            public int read(BitBlock block, int count) {
                int part = (int) Math.min(count, left);
                block.clear(0, part);
                bits.fill(block, part);
                left -= part;
                return part;
            }
        };
    }
}
