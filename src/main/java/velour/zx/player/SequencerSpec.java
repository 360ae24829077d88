package velour.zx.player;

import java.util.OptionalInt;

/**
 * What an engine's sequencer must be able to read.
 *
 * @param depth the most phrases that a lane is in at once
 * @param fixedTick the length of every tick in 256ths of a unit, or nothing if commands set it
 */
public record SequencerSpec(CommandSet commands, int depth, OptionalInt fixedTick) {
    /** Returns the sequencer of lanes that call no phrases, and set the length of their ticks. */
    public static SequencerSpec plain(CommandSet commands) {
        return new SequencerSpec(commands, 0, OptionalInt.empty());
    }
}
