package velour.io.importer.beepfx;

import java.util.stream.IntStream;

/**
 * One step of a BeepFX effect. Its player runs a loop for each frame, and adds the slides after each.
 *
 * @param kind what it plays
 * @param frames how many frames it has
 * @param turns the turns of the loop in a frame
 * @param pitch of a tone, what a 16-bit phase gains each turn; of noise, the turns that a random bit lasts
 * @param pitchSlide added to the pitch, which wraps
 * @param duty of a tone, in 256ths of its period
 * @param dutySlide added to the duty, which wraps
 */
record BeepFxBlock(BlockKind kind, int frames, int turns, int pitch, int pitchSlide, int duty, int dutySlide) {

    enum BlockKind {
        TONE,
        NOISE,
        PAUSE,
        SAMPLE
    }

    private static final double T_STATES_A_SECOND = 3_500_000;
    /** In T-states: a turn of each loop, what a frame adds to its turns, and what a new random bit adds. */
    private static final int TONE_TURN = 77;

    private static final int TONE_FRAME = 169;
    private static final int NOISE_TURN = 74;
    private static final int NOISE_FRAME = 94;
    private static final int NOISE_BIT = 20;
    private static final int PHASE_STEPS = 1 << 16;

    double seconds() {
        return IntStream.range(0, frames).mapToDouble(this::frameSeconds).sum();
    }

    /** Returns a frame's mean cycles a second, or its random bits a second; 0 if it is silent. */
    double hertz(int frame) {
        double turnsASecond = turns / frameSeconds(frame);
        if (kind == BlockKind.NOISE) {
            return turnsASecond / turnsABit(frame);
        }
        int step = (pitch + frame * pitchSlide) & (PHASE_STEPS - 1);
        // A step of over half a cycle is heard as a step backwards.
        return kind == BlockKind.TONE && dutyAt(frame) > 0
                ? turnsASecond * Math.min(step, PHASE_STEPS - step) / PHASE_STEPS
                : 0;
    }

    int dutyAt(int frame) {
        return (duty + frame * dutySlide) & 0xFF;
    }

    private double frameSeconds(int frame) {
        double tStates = kind == BlockKind.NOISE
                ? turns * (NOISE_TURN + (double) NOISE_BIT / turnsABit(frame)) + NOISE_FRAME
                : (double) turns * TONE_TURN + TONE_FRAME;
        return tStates / T_STATES_A_SECOND;
    }

    /** The player counts down a byte, so 0 is 256. */
    private int turnsABit(int frame) {
        return ((pitch + frame * pitchSlide - 1) & 0xFF) + 1;
    }
}
