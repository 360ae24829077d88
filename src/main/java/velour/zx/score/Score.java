package velour.zx.score;

import java.util.List;
import velour.zx.player.EngineSpec;
import velour.zx.player.EventTimes;

/**
 * A whole song as the engine plays it: a setting for each oscillator at each of the engine's ticks.
 *
 * @param spec the least engine that plays it
 * @param times what it was tuned for
 * @param lanes for each oscillator, its settings; the first oscillator's hold the length of the ticks
 * @param loopTick the tick that follows the last one, or {@link #NO_LOOP}
 */
public record Score(
        OscillatorPlan plan,
        EngineSpec spec,
        EventTimes times,
        List<List<OscillatorSetting>> lanes,
        int loopTick,
        PulseLists lists,
        WorkMeter work,
        List<SongWarning> warnings) {
    /** The song ends. */
    public static final int NO_LOOP = -1;

    public int ticks() {
        return lanes.get(0).size();
    }

    public boolean loops() {
        return loopTick != NO_LOOP;
    }

    /** Returns how many ticks come nearest to lasting some T-states, round the loop if need be. */
    public long ticksIn(double tStates) {
        long count = 0;
        double left = tStates;
        for (int tick = 0; tick != NO_LOOP; tick = tick + 1 < ticks() ? tick + 1 : loopTick, count++) {
            double length = lanes.get(0).get(tick).tick();
            if (left < length / 2) {
                break;
            }
            left -= length;
        }
        return count;
    }
}
