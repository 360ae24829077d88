package velour.synth;

import velour.song.Notes;
import velour.song.Patch;
import velour.song.SampleBits;
import velour.song.VoiceParameters;

/** Plays a 1-bit recording, at its own rate on C-4. Level narrows each 1. */
final class SampleVoice extends ClockedVoice {
    private static final double ORIGINAL = Notes.frequency(Notes.C4);
    private static final int FRACTION_BITS = 20;

    private SampleBits bits = SampleBits.EMPTY;
    private boolean loop;
    /** In bits of the recording, fixed-point. A step skips some when they come faster than the bit rate. */
    private long position;

    private long stride;

    SampleVoice(int bitRate) {
        super(bitRate);
    }

    @Override
    public void restart() {
        super.restart();
        position = 0;
    }

    @Override
    public void tune(Patch patch, double frequency, double level, double timbre) {
        bits = patch.get(VoiceParameters.BITS);
        loop = patch.get(VoiceParameters.LOOP) && bits.length() > 0;
        double rate = patch.get(VoiceParameters.RATE) * (frequency / ORIGINAL);
        stride = Math.round(Math.max(1, rate / bitRate) * (1 << FRACTION_BITS));
        setClock(rate, level);
    }

    @Override
    public long bitsLeft() {
        return loop ? Long.MAX_VALUE : bitsUntilStep(Math.floorDiv(end() - position + stride - 1, stride));
    }

    @Override
    int nextValue() {
        if (loop && position >= end()) {
            position %= end();
        }
        long at = position;
        position += stride;
        return at < end() && bits.get((int) (at >> FRACTION_BITS)) ? 1 : 0;
    }

    private long end() {
        return (long) bits.length() << FRACTION_BITS;
    }
}
