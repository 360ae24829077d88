package velour.zx.effect;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import velour.zx.effect.TickTarget.VoiceTarget;

/**
 * What one bank's effects player is made of.
 *
 * @param loops its voice loops, which blocks choose by their place here
 * @param levelSlides whether levels slide from frame to frame, as steps always do
 * @param catchesUp whether tones' phases move on by the time that passes between frames
 * @param endsThinPulses whether a thin pulse ends with its frame, and is not held until the next
 */
record PlayerParts(List<VoiceLoop> loops, boolean levelSlides, boolean catchesUp, boolean endsThinPulses) {
    /** Pulses of a level under this are thin. It is a power of 2, so two levels can be ORed and compared at once. */
    static final int THIN_LEVEL = 32;

    /** A tone that catches up gains 2 to the power of this many steps more at each block, which takes time to read. */
    static final int BLOCK_DOUBLINGS = 3;

    /** In T-states: about the time between two blocks of one voice. */
    private static final double USUAL_GAP = 700;

    /** In seconds: about the time over which loudness is heard. */
    private static final double MOMENT = 0.04;

    /** Returns the parts that some ticks need. */
    static PlayerParts of(List<TickTarget> ticks, int clock, boolean levelSlides) {
        // The first loops are the quickest to reach, which matters most to tones.
        List<VoiceLoop> loops = ticks.stream()
                .map(tick -> tick.loop().loop())
                .distinct()
                .sorted(Comparator.comparing(VoiceLoop::first))
                .toList();
        return new PlayerParts(
                loops,
                levelSlides,
                IntStream.range(1, ticks.size()).anyMatch(i -> interruptsTone(ticks.get(i - 1), ticks.get(i))),
                ticks.stream().anyMatch(tick -> hasThinPulses(tick, clock)));
    }

    /** Tells whether a tone holds its pitch while something else changes. A jump of its phase would sound rough. */
    private static boolean interruptsTone(TickTarget before, TickTarget tick) {
        return before.loop().equals(tick.loop())
                && IntStream.range(0, tick.voices().size()).anyMatch(i -> {
                    VoiceTarget was = before.voices().get(i);
                    VoiceTarget voice = tick.voices().get(i);
                    return tick.kind(i).isTone()
                            && !voice.starts()
                            && voice.hz().value() == was.hz().value()
                            && (tick.voices().size() > 1
                                    || voice.level().value() != was.level().value());
                });
    }

    /** Tells whether one pulse that is held between two frames would make a moment of the sound much louder. */
    private static boolean hasThinPulses(TickTarget tick, int clock) {
        return IntStream.range(0, tick.voices().size()).anyMatch(i -> {
            VoiceTarget voice = tick.voices().get(i);
            if (!tick.kind(i).hasDuty() || voice.isSilent() || voice.level().value() >= THIN_LEVEL) {
                return false;
            }
            double width = voice.level().value() / 256 * clock / voice.hz().value();
            double held = 1 + USUAL_GAP / width;
            return held * held - 1 > MOMENT * voice.hz().value() / 2;
        });
    }

    boolean hasTwoVoices() {
        return loops.stream().anyMatch(VoiceLoop::hasTwoVoices);
    }

    boolean hasRandomVoices() {
        return loops.stream().anyMatch(loop -> loop.randomVoices() > 0);
    }

    /** Returns the steps that a voice gains before each frame: about the turns that would fit between two. */
    int stepsAtFrame(VoiceKind kind) {
        return !catchesUp || !kind.isTone() ? 0 : kind == VoiceKind.TONE ? 5 : 2;
    }

    /** Returns the steps that it gains before each block. Other voices than tones gain them too, but miss the wraps. */
    int stepsAtBlock(VoiceKind kind) {
        return catchesUp && kind.isTone() ? 1 << BLOCK_DOUBLINGS : 0;
    }
}
