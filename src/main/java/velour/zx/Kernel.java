package velour.zx;

import java.util.Set;
import velour.song.Patch;
import velour.song.VoiceParameters;

/** The routines that make a channel's next bit, fastest first. Each voice is played by one or two of them. */
enum Kernel {
    SILENT(0),
    /** 1 while the phase is under a duty. Parameters: step (2 bytes), duty. */
    PULSE(3),
    /** 1 by chance at each sample. Parameters: chance (2 bytes). */
    CHANCE(2),
    /** One period of a short shift register, read from a table. Parameters: step (2 bytes), width, taps. */
    TABLE(4),
    /** A clock whose steps are 1 by chance. Parameters: step, chance, width. */
    GRAIN(3),
    /** A recording. Its setting names a {@link Clip}, and the data holds the clip's address. */
    SAMPLE(2),
    /** Pulses with random gaps. Parameters: step (2 bytes), mask of the random part, the part left out of 256. */
    GAPS(4),
    /** A pulse in each window. Parameters: step (2 bytes), mask of the random place, the window's length. */
    WINDOWS(4),
    /** Two pulse waves. Parameters: step (2 bytes) and duty, twice. */
    RING(6);

    /** How many bytes the data holds for it. */
    final int parameters;

    Kernel(int parameters) {
        this.parameters = parameters;
    }

    boolean isRandom() {
        return this == CHANCE || this == GRAIN || this == GAPS || this == WINDOWS;
    }

    /** Returns those that may play a voice: none if the engine lacks it. */
    static Set<Kernel> of(Patch patch) {
        return switch (patch.type()) {
            case PULSE -> Set.of(PULSE);
            case COVN -> Set.of(WINDOWS);
            case CARN -> Set.of(GAPS);
            case CTRN -> Set.of(CHANCE);
            case LFSR -> patch.get(VoiceParameters.TAPS).isTonal() ? Set.of(TABLE) : Set.of(GRAIN, CHANCE);
            case GRAINY -> Set.of(GRAIN, CHANCE);
            case RING -> patch.get(VoiceParameters.OSCILLATORS).list().size() == 2 ? Set.of(RING) : Set.of();
            case SAMPLE -> Set.of(SAMPLE);
            default -> Set.of();
        };
    }
}
