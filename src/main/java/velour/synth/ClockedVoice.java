package velour.synth;

import velour.signal.BitBlock;

/** A voice that takes a new value at each step of a clock. Each step starts with some 1s and ends with 0s. */
abstract class ClockedVoice implements Voice {
    private static final int LEVEL_BITS = 16;
    private static final int FULL_LEVEL = 1 << LEVEL_BITS;

    final int bitRate;
    /** The phase at the next bit; from {@link Phase#ONE} up, a step is due. */
    private long phase = Phase.ONE;

    private long step = 1;
    /** A whole step lasts this many bits, or one more. */
    private long shortest;

    private long level = FULL_LEVEL;
    /** The part of a bit that earlier 1s were narrowed too much, carried so that the mean width is exact. */
    private long credit;

    private int onesOwed;

    ClockedVoice(int bitRate) {
        this.bitRate = bitRate;
    }

    /** Returns the value of the next step: 1 or 0. */
    abstract int nextValue();

    /** Sets the steps a second, which stop at the bit rate, and the share of a step that a 1 fills. */
    final void setClock(double rate, double width) {
        step = Math.min(Phase.ONE, Phase.step(rate, bitRate));
        shortest = Phase.ONE / step;
        level = Math.round(width * FULL_LEVEL);
    }

    /** Returns how many bits remain of this step and so many more. */
    final long bitsUntilStep(long steps) {
        return Math.max(0, Phase.bitsFor((Math.max(0, steps) + 1) * Phase.ONE - phase, step));
    }

    @Override
    public void restart() {
        phase = Phase.ONE;
        credit = 0;
        onesOwed = 0;
    }

    @Override
    public final void render(BitBlock out, int from, int to) {
        for (int at = from; at < to; ) {
            if (phase >= Phase.ONE) {
                // The first step after the clock has slowed starts later in its cycle, and is shorter.
                if (phase < Phase.ONE + step) {
                    at = wholeSteps(out, at, to);
                }
                phase -= Phase.ONE;
                onesOwed = width(Phase.bitsFor(Phase.ONE - phase, step), nextValue());
            }
            int run = (int) Math.min(Phase.bitsFor(Phase.ONE - phase, step), to - at);
            int ones = Math.min(onesOwed, run);
            out.flip(at, at + ones);
            onesOwed -= ones;
            phase += run * step;
            at += run;
        }
    }

    /** Writes the steps that are sure to end before {@code to}, with no division; returns where the next starts. */
    private int wholeSteps(BitBlock out, int from, int to) {
        long shortfall = Phase.ONE - shortest * step;
        long start = phase - Phase.ONE;
        int at = from;
        for (long last = to - shortest - 1; at < last; ) {
            long longer = Phase.isUnder(start, shortfall);
            int length = (int) (shortest + longer);
            out.flip(at, at + Math.min(length, width(length, nextValue())));
            start += (-longer & step) - shortfall;
            at += length;
        }
        phase = Phase.ONE + start;
        return at;
    }

    /** Multiplies by the value where it might branch on it: noise defeats branch prediction. */
    private int width(long length, int value) {
        if (level == FULL_LEVEL) {
            return value * Integer.MAX_VALUE; // the whole step, even if a slide stretches it
        }
        credit += level * length * value;
        int ones = (int) (credit >> LEVEL_BITS);
        credit &= FULL_LEVEL - 1;
        return ones;
    }
}
