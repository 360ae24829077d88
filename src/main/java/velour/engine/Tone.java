package velour.engine;

import velour.song.Patch;
import velour.song.VoiceType;

/** What one channel plays during one tick. The sequencer overwrites it at each tick, so copy what you keep. */
public final class Tone {
    private static final Patch UNUSED = Patch.of(VoiceType.PULSE);

    Patch patch = UNUSED;
    int instrument;
    double pitch;
    double frequency;
    double level;
    double timbre;
    boolean triggered;

    Tone() {}

    /** Tells whether there is anything to hear. When there is not, only {@link #triggered} means anything. */
    public boolean sounds() {
        return level > 0;
    }

    /** Tells whether a note starts, or starts again, at this tick. It may start at level 0. */
    public boolean triggered() {
        return triggered;
    }

    /** Returns the instrument's number. */
    public int instrument() {
        return instrument;
    }

    /** Returns the instrument's voice. */
    public Patch patch() {
        return patch;
    }

    /** Returns the pitch in semitones above C-0, with every effect and macro in it. */
    public double pitch() {
        return pitch;
    }

    /** Returns the pitch in Hz. */
    public double frequency() {
        return frequency;
    }

    /** Returns the level, from 0 to 1. */
    public double level() {
        return level;
    }

    /** Returns the value of the voice's timbre parameter. */
    public double timbre() {
        return timbre;
    }
}
