package velour.zx.effect;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import velour.zx.z80.Code;
import velour.zx.z80.PathTimer;
import velour.zx.z80.Ula;

/** The T-states of one turn of any voice loop on one machine. */
final class TurnTimes {
    /** What a low tone's wait takes beyond the one pass that {@link PathTimer} counts. */
    private static final int LOW_TONE_WAIT = 7 * 16;

    /**
     * A loop as it runs.
     *
     * @param pin the level of a loop of pins, which sets the length of its turns; else 0
     * @param mean the T-states of a turn in which no phase wraps, with the ULA's mean delays
     * @param wrap what each wrap adds to that; 0 in a loop that has a pitch
     * @param most the T-states of the slowest turn, with the ULA's longest delays
     */
    record TimedLoop(VoiceLoop loop, int pin, double mean, double wrap, int most) {
        /** Returns the mean T-states of a turn in which all voices wrap. */
        double full() {
            return mean + loop.voices().size() * wrap;
        }
    }

    private record LoopAndPin(VoiceLoop loop, int pin) {}

    private final Ula ula;
    private final Map<LoopAndPin, TimedLoop> known = new HashMap<>();

    TurnTimes(Ula ula) {
        this.ula = ula;
    }

    int clock() {
        return ula.clock();
    }

    /** Returns the T-states of a pin of some level. */
    static int pinWidth(int level) {
        return LoopCode.PIN_STEP * (level + 1);
    }

    TimedLoop of(VoiceLoop loop, int pin) {
        return known.computeIfAbsent(new LoopAndPin(loop, pin), unused -> time(loop, pin));
    }

    private TimedLoop time(VoiceLoop loop, int pin) {
        Code code = new Code();
        new LoopCode(code, loop, "", "0", new PlayerParts(List.of(loop), false, false, false)).write("@exit");
        PathTimer timer = new PathTimer(code);
        int quickest = timer.through("turn", "turn");
        if (loop.first().isPins()) {
            boolean gaps = loop.first().hasGaps();
            int busy = gaps ? timer.through("turn", "wrap0", "turn") : quickest;
            double idle = withPin(quickest, gaps ? LoopCode.IDLE_WAIT : pin);
            int most = Math.max(busy + pinWidth(pin), gaps ? quickest + pinWidth(LoopCode.IDLE_WAIT) : 0) - pinWidth(1);
            return new TimedLoop(loop, pin, idle, withPin(busy, pin) - idle, most + 2 * Ula.LONGEST_DELAY);
        }
        int voices = loop.voices().size();
        int turn = quickest + (loop.first() == VoiceKind.LOW_TONE ? LOW_TONE_WAIT : 0);
        int wrap = loop.isPitched() ? 0 : timer.through("turn", "wrap0", "turn") - quickest;
        double mean = ula.cycleTime(turn);
        return new TimedLoop(
                loop, 0, mean, ula.cycleTime(turn + wrap) - mean, turn + voices * wrap + Ula.LONGEST_DELAY);
    }

    /** Returns the mean time of a turn with a pin, from its time with the thinnest. */
    private double withPin(int thinnest, int pin) {
        return ula.cycleTime(thinnest - pinWidth(1), pinWidth(pin));
    }
}
