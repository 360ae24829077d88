package velour.signal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.IntPredicate;

/** A stream whose bits a rule gives. */
record Bits(int bitRate, long length, boolean held, IntPredicate rule) implements BitStream {
    @Override
    public OptionalLong loopStart() {
        return OptionalLong.empty();
    }

    @Override
    public BitSource open() {
        return new BitSource() {
            private int position;

            @Override
            public int bitRate() {
                return bitRate;
            }

            @Override
            public boolean held() {
                return held;
            }

            @Override
            public int read(BitBlock block, int count) {
                int got = (int) Math.min(count, length - position);
                block.clear(0, got);
                for (int i = 0; i < got; i++) {
                    if (rule.test(position++)) {
                        block.set(i);
                    }
                }
                return got;
            }
        };
    }

    /** Returns so many samples, after some that are skipped. */
    float[] pcm(int sampleRate, Speaker speaker, int skipped, int count) {
        float[] samples = new float[skipped + count];
        new PcmConverter(open(), sampleRate, speaker).read(samples, samples.length);
        return Arrays.copyOfRange(samples, skipped, samples.length);
    }

    static Bits endless(int bitRate, IntPredicate rule) {
        return new Bits(bitRate, Integer.MAX_VALUE, false, rule);
    }

    static BitSet noise(int length, long seed) {
        return BitSet.valueOf(new Random(seed).longs(length / 64 + 1).toArray()).get(0, length);
    }

    static BitBlock block(BitSet bits, int capacity) {
        BitBlock block = new BitBlock(capacity);
        bits.stream().forEach(block::set);
        return block;
    }
}
