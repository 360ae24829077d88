package velour.engine;

import velour.song.Effect;

/** The slow sine wave of a vibrato or a tremolo. */
final class Lfo {
    private static final int STEPS = 64;
    private static final double[] SINE = new double[STEPS];

    static {
        for (int i = 0; i < STEPS; i++) {
            SINE[i] = StrictMath.sin(2 * Math.PI * i / STEPS);
        }
    }

    private int speed;
    private double depth;
    private int phase;

    /** Takes the speed from an effect's x and the depth from its y. A wave that is running keeps its phase. */
    void set(Effect effect) {
        speed = effect.x();
        depth = effect.y() / 15.0;
        if (speed == 0 || depth == 0) {
            phase = 0;
        }
    }

    void restart() {
        phase = 0;
    }

    void advance() {
        phase = (phase + speed) % STEPS;
    }

    /** Swings from 0 up to the depth and as far down. */
    double swing() {
        return depth * SINE[phase];
    }

    /** Rises from 0 to the depth and returns. */
    double dip() {
        return depth * (1 - SINE[(phase + STEPS / 4) % STEPS]) / 2;
    }

    void describe(PlayStateHash state, boolean sounding) {
        state.add(speed).add(depth).add(sounding ? phase : 0);
    }
}
