package velour.io.importer.common;

import java.util.function.DoubleFunction;
import velour.engine.Collisions;
import velour.song.Song;

/**
 * Finds how wide a song's pulses can be before XOR muddies them, by rendering it.
 *
 * @hidden
 */
public final class PulseNarrowing {
    /** Narrow pulses need fine bits to have more than a few volumes. */
    public static final int BIT_RATE = 192_000;

    private static final double MOST_COLLISIONS = 0.17;
    private static final double NARROWEST = 0.04;
    private static final long MEASURED_BITS = 300L * BIT_RATE;
    private static final int IN_TUNE = 0x80;
    /** In 128ths of a semitone. Neighbours, which often share a chord, are far apart. */
    private static final int[] DETUNES = {0, 10, -10, 5, -5, 15, -15, 2, -8, 12, -3, 7, -13, 17, -17, -1};

    private PulseNarrowing() {}

    /** Returns the widest clear song, given one for each width from 0 to 1. */
    public static Song widest(DoubleFunction<Song> atWidth) {
        double width = 1;
        while (true) {
            Song song = atWidth.apply(width);
            double share = song.channels().size() > 1 ? Collisions.of(song, MEASURED_BITS) : 0;
            if (share <= MOST_COLLISIONS || width <= NARROWEST) {
                return song;
            }
            width = Math.max(NARROWEST, width * 0.9 * MOST_COLLISIONS / share);
        }
    }

    /**
     * Returns a channel's fine pitch, a few cents off. Notes that start together start in phase, so unisons, octaves
     * and fifths would cancel for as long as they last if they did not drift apart.
     */
    public static int finePitch(int channel) {
        return IN_TUNE + DETUNES[channel];
    }
}
