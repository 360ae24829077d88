package velour.noise;

/** A shift register's output, held between the steps of its clock. */
final class LfsrNoise implements Noise {
    private final LfsrTaps taps;
    private final double stepsPerSample;
    private int state;
    /** From 1 up, a step is due. */
    private double phase = 1;

    LfsrNoise(LfsrTaps taps, double stepsPerSample, int state) {
        this.taps = taps;
        this.stepsPerSample = stepsPerSample;
        this.state = state;
    }

    @Override
    public void read(float[] samples, int from, int count) {
        for (int i = from; i < from + count; i++) {
            if (phase >= 1) {
                phase -= 1;
                state = taps.step(state);
            }
            samples[i] = state & 1;
            phase += stepsPerSample;
        }
    }
}
