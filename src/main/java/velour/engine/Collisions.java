package velour.engine;

import velour.signal.BitBlock;
import velour.song.Mix;
import velour.song.Song;

/**
 * Measures the share of the channels' 1s that XOR cancels. Near zero the mix sounds like a sum; when it is high the
 * channels ring-modulate each other.
 */
public final class Collisions implements Renderer.Tap {
    private long ones;
    private long cancelled;

    /** Starts with nothing counted. */
    public Collisions() {}

    /** Returns the share over one pass of a song. */
    public static double of(Song song) {
        return of(song, Long.MAX_VALUE);
    }

    /** Returns the share over the start of a song: at least this many bits, or all of a shorter one. */
    public static double of(Song song, long bits) {
        Collisions collisions = new Collisions();
        Renderer renderer = SongStream.of(song).open();
        renderer.setTap(collisions);
        BitBlock block = new BitBlock(1 << 16);
        long left = bits;
        while (left > 0 && renderer.read(block, block.capacity()) > 0) {
            left -= block.capacity();
        }
        return collisions.share();
    }

    @Override
    public void see(int channel, Mix mix, BitBlock bits, BitBlock before, int from, int to) {
        ones += bits.countOnes(from, to);
        if (mix == Mix.XOR) {
            cancelled += 2L * bits.countShared(before, from, to);
        }
    }

    /** Returns the share so far, from 0 to 1. */
    public double share() {
        return ones == 0 ? 0 : Math.min(1, (double) cancelled / ones);
    }

    /** Starts counting again. */
    public void reset() {
        ones = 0;
        cancelled = 0;
    }
}
