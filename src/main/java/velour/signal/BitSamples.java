package velour.signal;

/** Bits as the samples 0 and 1. */
final class BitSamples implements SampleSource {
    private final BitSource bits;
    private final BitBlock block = new BitBlock(1 << 14);

    BitSamples(BitSource bits) {
        this.bits = bits;
    }

    @Override
    public int sampleRate() {
        return bits.bitRate();
    }

    @Override
    public int read(float[] samples, int from, int count) {
        int done = 0;
        for (int got; done < count && (got = bits.read(block, Math.min(block.capacity(), count - done))) > 0; ) {
            for (int i = 0; i < got; i++) {
                samples[from + done + i] = (int) (block.words[i >>> 6] << i >>> 63);
            }
            done += got;
        }
        return done;
    }

    @Override
    public void close() {
        bits.close();
    }
}
