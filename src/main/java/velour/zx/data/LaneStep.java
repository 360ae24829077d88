package velour.zx.data;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a lane does at one tick, and the ticks until it next does anything.
 *
 * @param others the commands that set the tick's length, muting or held noise
 * @param own the commands that set the oscillator
 * @param change what a note command would have to set in their place, if one could
 */
record LaneStep(
        List<LaneCommand> others,
        List<LaneCommand> own,
        @Nullable ToneChange change,
        int ticks) {
    /** Returns the ticks that are left to wait after its own commands. */
    int ticksAfterOwn() {
        return !own.isEmpty() && own.get(own.size() - 1).waitsATick() ? ticks - 1 : ticks;
    }

    /** Returns the bytes of its own commands and one wait, if it needs that. */
    int ownBytes() {
        return own.stream().mapToInt(LaneCommand::size).sum() + Math.min(1, ticksAfterOwn());
    }
}
