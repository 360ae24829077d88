package velour.signal;

import java.util.OptionalLong;

/**
 * A finished stream at another bit rate. A new bit is 1 once the old bits under it have added up to half a bit, and the
 * difference is carried on: edges stay within a bit of their place, and narrow pulses keep their weight.
 *
 * @hidden
 */
public record ResampledStream(BitStream original, int bitRate) implements BitStream {
    @Override
    public long length() {
        return scale(original.length());
    }

    @Override
    public OptionalLong loopStart() {
        OptionalLong start = original.loopStart();
        return start.isPresent() && length() > 0
                ? OptionalLong.of(Math.min(length() - 1, scale(start.getAsLong())))
                : OptionalLong.empty();
    }

    @Override
    public double seconds() {
        return original.seconds();
    }

    private long scale(long bits) {
        return bits / original.bitRate() * bitRate + bits % original.bitRate() * bitRate / original.bitRate();
    }

    @Override
    public BitSource open() {
        return new ResampledSource();
    }

    /** Time is counted in units that make both whole: an old bit lasts the new rate, and a new bit the old rate. */
    private final class ResampledSource implements BitSource {
        private final BitSource source = original.open();
        private final BitBlock old = new BitBlock(1 << 14);
        private long left = length();
        private int index = old.capacity();
        private int oldBitLeft;
        private int highTime;

        @Override
        public int bitRate() {
            return bitRate;
        }

        @Override
        public int read(BitBlock block, int count) {
            int bits = (int) Math.min(count, left);
            left -= bits;
            block.clear(0, bits);
            for (int i = 0; i < bits; i++) {
                gather();
                if (2 * highTime >= original.bitRate()) {
                    highTime -= original.bitRate();
                    block.set(i);
                }
            }
            return bits;
        }

        private void gather() {
            for (int needed = original.bitRate(); needed > 0; ) {
                if (oldBitLeft == 0) {
                    oldBitLeft = bitRate;
                    if (++index >= old.capacity()) {
                        source.read(old, old.capacity());
                        index = 0;
                    }
                }
                int taken = Math.min(needed, oldBitLeft);
                highTime += old.get(index) ? taken : 0;
                oldBitLeft -= taken;
                needed -= taken;
            }
        }

        @Override
        public void close() {
            source.close();
        }
    }
}
