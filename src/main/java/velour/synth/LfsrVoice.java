package velour.synth;

import velour.noise.LfsrTaps;
import velour.song.Patch;
import velour.song.VoiceParameters;

/** A shift register's output. Level narrows each 1. */
final class LfsrVoice extends ClockedVoice {
    private final long seed;
    private LfsrTaps taps = LfsrTaps.NES;
    private int state;

    LfsrVoice(int bitRate, long seed) {
        super(bitRate);
        this.seed = seed;
        this.state = taps.start(seed);
    }

    @Override
    public void tune(Patch patch, double frequency, double level, double timbre) {
        LfsrTaps chosen = patch.get(VoiceParameters.TAPS);
        if (chosen != taps) {
            taps = chosen;
            state = taps.start(seed);
        }
        setClock(frequency * (taps.isTonal() ? taps.period() : NOISE_CLOCK), level);
    }

    @Override
    int nextValue() {
        state = taps.step(state);
        return state & 1;
    }
}
