package velour.zx;

import java.util.function.Supplier;
import velour.engine.Synthesizer;

/**
 * All that the bits of an engine depend on, besides the tones. The engine plays its samples in short bursts, and
 * between two bursts does one job: it reads the tempo, or one channel's next setting, or looks at the keys.
 *
 * @param rate the mean samples a second, jobs and the ULA's delays included
 * @param burst the samples between two jobs
 * @param lag the samples of its burst that come before a job takes effect
 * @param channels the mask of the song's channels that have a job
 * @param seed the song's
 */
record Pace(int rate, int burst, int lag, int channels, long seed) implements Supplier<Synthesizer> {
    /** Time is counted in this many parts of a burst. */
    static final int PARTS = 256;

    /** Returns the fewest bursts in an update: the tempo's, one for each channel, and one for the keys. */
    int jobs() {
        return Integer.bitCount(channels) + 2;
    }

    /** Returns how many samples into an update a channel takes its setting. */
    int delay(int channel) {
        return lag + burst * Math.min(jobs() - 2, 1 + Integer.bitCount(channels & ((1 << channel) - 1)));
    }

    /** Returns the length of a tick in parts of a burst. */
    int partsIn(double tickRate) {
        return (int) Math.round(rate / tickRate / burst * PARTS);
    }

    @Override
    public Synthesizer get() {
        return new Preview(this);
    }
}
