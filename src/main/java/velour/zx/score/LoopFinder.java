package velour.zx.score;

import java.util.HashMap;
import java.util.Map;
import java.util.function.LongSupplier;
import velour.engine.PlayStateHash;
import velour.engine.Sequencer;

/**
 * Finds how much of a looping song must be stored. Notes and effects carry over the loop, so a pass may differ from the
 * one before: the song goes on to the first pass that starts in the same state as an earlier one.
 */
final class LoopFinder {
    /** The search gives up after so many passes and so many ticks of the loop, whichever is later. */
    private static final int FEWEST_PASSES = 4;

    /** Longer than a delay, a cut and a macro in a row. */
    private static final int FEWEST_TICKS = 1024;

    private final int channelMask;
    private final Map<Long, Integer> startsByState = new HashMap<>();
    private final Map<Long, Integer> startsByPlace = new HashMap<>();
    private int passes = -1;
    private long ticksLooped;
    private int loopStart = Score.NO_LOOP;
    private boolean settles = true;

    LoopFinder(int channelMask) {
        this.channelMask = channelMask;
    }

    /** Tells whether the sequencer's tick is the first of a pass that {@link #endsAt} has not seen. */
    boolean startsPass(Sequencer ticks) {
        return PlayStateHash.passes(ticks) != passes;
    }

    /**
     * Sees each tick in turn, and tells whether the song can go back from here, to {@link #loopStart}.
     *
     * @param index where the caller stores this tick
     * @param callerState a fingerprint of what else the caller's ticks depend on
     */
    boolean endsAt(Sequencer ticks, int index, LongSupplier callerState) {
        ticksLooped += passes > 0 ? 1 : 0;
        if (!startsPass(ticks)) {
            return false;
        }
        passes = PlayStateHash.passes(ticks);
        long state = PlayStateHash.of(ticks, channelMask)
                .add(callerState.getAsLong())
                .fingerprint();
        Integer sameState = startsByState.put(state, index);
        Integer samePlace = startsByPlace.put(PlayStateHash.of(ticks, 0).fingerprint(), index);
        if (sameState != null) {
            loopStart = sameState;
        } else if (samePlace != null && passes >= FEWEST_PASSES && ticksLooped >= FEWEST_TICKS) {
            loopStart = samePlace;
            settles = false;
        }
        return loopStart != Score.NO_LOOP;
    }

    /** Returns the index to go back to, or {@link Score#NO_LOOP}. */
    int loopStart() {
        return loopStart;
    }

    /** Tells whether the state repeated before the search gave up. */
    boolean settles() {
        return settles;
    }
}
