package velour.audio;

import java.util.Arrays;
import velour.engine.Collisions;
import velour.engine.Renderer;
import velour.signal.BitBlock;
import velour.song.Song;
import velour.song.Timing;

/**
 * The latest moments of live sound, for scopes and meters. The audio thread writes and never waits, so a reader may
 * catch a torn frame, which is gone at the next one.
 */
public final class ScopeBuffer {
    /** The channel number that stands for the mix. */
    public static final int MIX = Song.MAX_CHANNELS;
    /** The most bits that can be read back: 30 ms at the highest bit rate. */
    public static final int MAX_BITS = 1 << 17;

    private static final int RING_BITS = 2 * MAX_BITS;
    private static final int RING_SAMPLES = 1 << 14;
    private static final int COLLISION_READINGS_A_SECOND = 4;

    private final BitBlock[] rings = new BitBlock[MIX + 1];
    private final float[] samples = new float[RING_SAMPLES];
    private final Collisions collisions = new Collisions();
    private volatile int bitEnd;
    private volatile int sampleEnd;
    private volatile int bitRate = Timing.DEFAULT.bitRate();
    private volatile int sampleRate = 48_000;
    private volatile double collisionShare;
    private volatile boolean live;
    private long silentBits;
    private int bitsCounted;

    /** Shows the song's channels to the scopes and the collision meter. */
    final Renderer.Tap tap = (channel, mix, bits, before, from, to) -> {
        collisions.see(channel, mix, bits, before, from, to);
        store(channel, bits, from, to);
    };

    ScopeBuffer() {
        Arrays.setAll(rings, i -> new BitBlock(RING_BITS));
    }

    public int bitRate() {
        return bitRate;
    }

    public int sampleRate() {
        return sampleRate;
    }

    /** Tells whether there has been sound in the last second, which is time enough for meters to fall. */
    public boolean isLive() {
        return live;
    }

    /** Returns the share of the channels' 1s that XOR has lately cancelled. */
    public double collisions() {
        return collisionShare;
    }

    /** Copies the latest bits of a channel, or of the {@link #MIX}. */
    public void latestBits(int channel, BitBlock out, int count) {
        int start = Math.floorMod(bitEnd - count, RING_BITS);
        int head = Math.min(count, RING_BITS - start);
        out.copy(rings[channel], start, 0, head);
        out.copy(rings[channel], 0, head, count - head);
    }

    /** Fills an array with the latest samples. */
    public void latestSamples(float[] out) {
        int start = sampleEnd - out.length;
        for (int i = 0; i < out.length; i++) {
            out[i] = samples[(start + i) & (RING_SAMPLES - 1)];
        }
    }

    /** Starts a block of bits; channels that are not rendered stay flat. */
    void begin(int count) {
        int head = Math.min(count, RING_BITS - bitEnd);
        for (BitBlock ring : rings) {
            ring.clear(bitEnd, bitEnd + head);
            ring.clear(0, count - head);
        }
    }

    void end(BitBlock mix, int count, int rate) {
        store(MIX, mix, 0, count);
        bitRate = rate;
        silentBits = mix.countOnes(0, count) > 0 ? 0 : silentBits + count;
        live = silentBits < rate;
        int end = (bitEnd + count) % RING_BITS;
        bitEnd = end;
        bitsCounted += count;
        if (bitsCounted >= rate / COLLISION_READINGS_A_SECOND) {
            collisionShare = collisions.share();
            collisions.reset();
            bitsCounted = 0;
        }
    }

    void heard(float[] block, int rate) {
        int start = sampleEnd;
        for (int i = 0; i < block.length; i++) {
            samples[(start + i) & (RING_SAMPLES - 1)] = block[i];
        }
        sampleRate = rate;
        sampleEnd = (start + block.length) & (RING_SAMPLES - 1);
    }

    private void store(int channel, BitBlock bits, int from, int to) {
        int start = (bitEnd + from) % RING_BITS;
        int head = Math.min(to - from, RING_BITS - start);
        rings[channel].copy(bits, from, start, head);
        rings[channel].copy(bits, from + head, 0, to - from - head);
    }
}
