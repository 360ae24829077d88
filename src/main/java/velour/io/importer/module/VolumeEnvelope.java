package velour.io.importer.module;

import java.util.List;

/**
 * An XM volume envelope: points joined by straight lines. Times are in ticks.
 *
 * @param ticks of each point, never falling
 * @param levels of each point, 0 to 1
 * @param sustain the tick at which it waits for a key-off, or {@link #NONE}
 * @param loopStart the tick to go back to, or {@link #NONE}
 * @param loopEnd the tick at which it goes back
 * @hidden
 */
public record VolumeEnvelope(List<Integer> ticks, List<Double> levels, int sustain, int loopStart, int loopEnd) {
    public static final int NONE = -1;

    static final VolumeEnvelope FLAT = new VolumeEnvelope(List.of(0), List.of(1.0), NONE, NONE, NONE);

    double level(int tick) {
        for (int i = 1; i < ticks.size(); i++) {
            int from = ticks.get(i - 1);
            if (tick >= from && tick < ticks.get(i)) {
                return levels.get(i - 1) + (levels.get(i) - levels.get(i - 1)) * (tick - from) / (ticks.get(i) - from);
            }
        }
        return levels.get(tick < ticks.get(0) ? 0 : levels.size() - 1);
    }

    /** Returns the tick that follows one. A loop that ends at the sustain point runs until the key-off. */
    int next(int tick, boolean held) {
        if (loopStart != NONE && (tick + 1 == loopEnd || tick == loopEnd) && (held || loopEnd != sustain)) {
            return held && tick == sustain ? tick : loopStart;
        }
        return held && tick == sustain ? tick : Math.min(tick + 1, ticks.get(ticks.size() - 1));
    }
}
