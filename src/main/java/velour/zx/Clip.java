package velour.zx;

import velour.engine.Tone;
import velour.song.Notes;
import velour.song.Patch;
import velour.song.SampleBits;
import velour.song.VoiceParameters;

/** Reads a recording at the engine's rate, pitch and level. The compiler stores these bits, and the preview plays them. */
final class Clip {
    /** A setting holds the recording's bits a sample (32 bits, fixed-point), the level and the instrument. */
    private static final int FRACTION_BITS = 16;

    private static final long ONE = 1L << FRACTION_BITS;
    private static final int FULL_LEVEL = 255;
    private static final double ORIGINAL = Notes.frequency(Notes.C4);

    private SampleBits bits = SampleBits.EMPTY;
    private boolean loops;
    private long stride;
    private long level;
    private long position;

    /** Time at 1 that has yet to be played, carried so that narrow pulses keep their weight. */
    private long owed;

    static long setting(Tone tone, int rate) {
        double speed = tone.patch().get(VoiceParameters.RATE) * (tone.frequency() / ORIGINAL) / rate;
        long stride = Math.max(1, Math.min(Integer.MAX_VALUE, Math.round(speed * ONE)));
        long level = Math.round(tone.level() * FULL_LEVEL);
        return Setting.of(Kernel.SAMPLE, stride | level << 32 | (long) tone.instrument() << 40);
    }

    static int instrument(long setting) {
        return Setting.byteAt(setting, 5);
    }

    void start(Patch patch, long setting) {
        bits = patch.get(VoiceParameters.BITS);
        loops = patch.get(VoiceParameters.LOOP) && bits.length() > 0;
        stride = (int) setting;
        level = Setting.byteAt(setting, 4);
        position = 0;
        owed = 0;
    }

    boolean ended() {
        return !loops && position >= bits.length() * ONE;
    }

    /** Returns the next bit: 1 once the recording's 1s under it have added up to half a sample. */
    int next() {
        for (long end = position + stride; position < end; ) {
            long index = position >> FRACTION_BITS;
            long until = Math.min(end, (index + 1) * ONE);
            if ((loops || index < bits.length()) && bits.get((int) (index % bits.length()))) {
                owed += (until - position) * level;
            }
            position = until;
        }
        if (2 * owed < stride * FULL_LEVEL) {
            return 0;
        }
        owed -= stride * FULL_LEVEL;
        return 1;
    }
}
