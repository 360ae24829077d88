package velour.engine;

import velour.random.RandomKind;

/**
 * A 64-bit fingerprint of all that decides what a sequencer plays from now on: notes, macros, running effects and those
 * that still wait. Where two passes of a loop start with the same one, the song repeats for ever.
 *
 * @hidden
 */
public final class PlayStateHash {
    private long hash;

    private PlayStateHash() {}

    /** Returns the state of the timing and of some channels, at the first tick of a row. */
    public static PlayStateHash of(Sequencer sequencer, int channelMask) {
        PlayStateHash state = new PlayStateHash();
        sequencer.describe(state, channelMask);
        return state;
    }

    /** Returns how many times a sequencer has gone back to a loop. */
    public static int passes(Sequencer sequencer) {
        return sequencer.passes();
    }

    /** Adds a number to the fingerprint. */
    public PlayStateHash add(long value) {
        hash = RandomKind.scramble(hash ^ value, 1);
        return this;
    }

    /** Adds a number to the fingerprint. */
    public PlayStateHash add(double value) {
        return add(Double.doubleToLongBits(value));
    }

    /** Adds a flag to the fingerprint. */
    public PlayStateHash add(boolean value) {
        return add(value ? 1 : 0);
    }

    public long fingerprint() {
        return hash;
    }
}
