package velour.io.importer.common;

import java.util.ArrayList;
import java.util.List;
import velour.song.Macro;

/**
 * Macros drawn in seconds, so that a sound is the same at any tick rate.
 *
 * @hidden
 */
public final class TimedMacros {
    private TimedMacros() {}

    /** Returns a straight line from one value to another, which then stays. */
    public static Macro ramp(int from, int to, double seconds, double tickRate) {
        int ticks = from == to ? 0 : (int) Math.max(1, Math.min(Macro.MAX_LENGTH - 1, Math.round(seconds * tickRate)));
        List<Integer> values = new ArrayList<>();
        for (int tick = 0; tick < ticks; tick++) {
            values.add(from + (int) Math.round((to - from) * (double) tick / ticks));
        }
        values.add(to);
        return new Macro(values, Macro.NO_MARK, Macro.NO_MARK);
    }

    /** Rounds to three decimals, for people to read. */
    public static double tidy(double value) {
        return Math.round(value * 1000) / 1000.0;
    }
}
