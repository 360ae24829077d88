package velour.engine;

import velour.song.Mix;

/** Tones, a tick at a time: all that voices and compilers get to see of a song. */
public interface Ticks {
    /** Moves to the next tick, or at first to the first one; returns false when there is none. */
    boolean next();

    /** Returns the ticks a second during this tick. */
    double tickRate();

    /** Returns the number of channels. */
    int channels();

    /** Returns what a channel plays during this tick. */
    Tone tone(int channel);

    /** Returns how a channel joins those before it. */
    Mix mix(int channel);
}
