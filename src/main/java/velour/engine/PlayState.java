package velour.engine;

import velour.random.RandomKind;

/**
 * A 64-bit fingerprint of all that decides what a sequencer plays from now on: notes, macros, running effects and those
 * that still wait. Where two passes of a loop start with the same one, the song repeats for ever.
 *
 * @hidden
 */
public final class PlayState {
    private long hash;

    private PlayState() {}

    /** Returns the state of the timing and of some channels, at the first tick of a row. */
    public static PlayState of(Sequencer sequencer, int channelMask) {
        PlayState state = new PlayState();
        sequencer.describe(state, channelMask);
        return state;
    }

    /** Returns how many times a sequencer has gone back to a loop. */
    public static int passes(Sequencer sequencer) {
        return sequencer.passes();
    }

    /** Adds a number to the fingerprint. */
    public PlayState add(long value) {
        hash = RandomKind.scramble(hash ^ value, 1);
        return this;
    }

    /** Adds a number to the fingerprint. */
    public PlayState add(double value) {
        return add(Double.doubleToLongBits(value));
    }

    /** Adds a flag to the fingerprint. */
    public PlayState add(boolean value) {
        return add(value ? 1 : 0);
    }

    public long fingerprint() {
        return hash;
    }
}
