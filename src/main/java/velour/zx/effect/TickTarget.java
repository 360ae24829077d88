package velour.zx.effect;

import java.util.List;
import velour.zx.effect.TurnTimes.TimedLoop;

/**
 * What the effects player should play during one tick.
 *
 * @param tStates the tick's length
 * @param voices one for each of the loop's
 */
record TickTarget(double tStates, TimedLoop loop, List<VoiceTarget> voices) {
    VoiceKind kind(int voice) {
        return loop.loop().voices().get(voice);
    }

    /** A value, and the least and the most that will do in its place. */
    record Wanted(double value, double least, double most) {
        static Wanted exactly(double value) {
            return new Wanted(value, value, value);
        }

        /** Returns a value that may be so many times smaller or greater. */
        static Wanted within(double value, double ratio) {
            return new Wanted(value, value / ratio, value * ratio);
        }
    }

    /**
     * One voice.
     *
     * @param hz its cycles or its pins a second
     * @param level see {@link VoiceKind}
     * @param starts whether a note starts, so that a jump of its phase is not heard
     */
    record VoiceTarget(Wanted hz, Wanted level, boolean starts) {
        static final VoiceTarget SILENT = new VoiceTarget(new Wanted(0, 0, Double.MAX_VALUE), Wanted.exactly(0), true);

        boolean isSilent() {
            return hz.value() == 0;
        }
    }
}
