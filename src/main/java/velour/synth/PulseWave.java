package velour.synth;

import velour.signal.BitBlock;

/** A pulse oscillator: 1 while its phase is under a threshold. */
final class PulseWave {
    private final int bitRate;
    private long phase;
    private long step = 1;
    private long threshold;

    PulseWave(int bitRate) {
        this.bitRate = bitRate;
    }

    void restart() {
        phase = 0;
    }

    /** Sets the pitch and the share of 1s. Every period keeps a 1 and a 0, so no pulse is lost between bits. */
    void setDuty(double frequency, double duty) {
        setFrequency(frequency);
        threshold = Math.max(step, Math.min(Phase.ONE - step, (long) (duty * Phase.ONE)));
    }

    /** Sets the pitch and a pulse of {@code level} times so many bits, which are held to half the period. */
    void setPin(double frequency, double bits, double level) {
        setFrequency(frequency);
        long widest = Phase.ONE / 2 / step;
        threshold = step * Math.max(1, Math.round(Math.min(bits, (double) widest) * level));
    }

    /** XORs the wave into a range. */
    void render(BitBlock out, int from, int to) {
        for (int at = from; at < to; ) {
            if (phase < step) {
                at = wholePeriods(out, at, to);
            }
            boolean high = phase < threshold;
            int run = (int) Math.min(to - at, Phase.bitsFor((high ? threshold : Phase.ONE) - phase, step));
            if (high) {
                out.flip(at, at + run);
            }
            phase = (phase + run * step) & (Phase.ONE - 1);
            at += run;
        }
    }

    /** Writes the periods that are sure to end before {@code to}, dividing only once; returns where the next starts. */
    private int wholePeriods(BitBlock out, int from, int to) {
        // A period and its pulse each last a whole number of bits, or one more if the period starts early enough.
        long period = Phase.ONE / step;
        long periodShortfall = Phase.ONE - period * step;
        long pulse = threshold / step;
        long pulseShortfall = threshold - pulse * step;
        long start = phase;
        int at = from;
        for (long last = to - period - 1; at < last; ) {
            out.flip(at, at + (int) (pulse + Phase.isUnder(start, pulseShortfall)));
            long longer = Phase.isUnder(start, periodShortfall);
            start += (-longer & step) - periodShortfall;
            at += (int) (period + longer);
        }
        phase = start;
        return at;
    }

    private void setFrequency(double frequency) {
        step = Math.min(Phase.ONE / 2, Phase.step(frequency, bitRate));
    }
}
