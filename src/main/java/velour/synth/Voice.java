package velour.synth;

import velour.noise.PulsePlacement;
import velour.signal.BitBlock;
import velour.song.Patch;
import velour.song.VoiceType;

/**
 * Makes the bits of one kind of sound. A voice jumps from edge to edge where it can, allocates nothing while it plays, and writes
 * the same bits however its time is cut into ranges.
 */
public interface Voice {
    /** Noise is clocked this many times a cycle of the note. */
    int NOISE_CLOCK = 16;

    /** Returns a voice that is ready for {@link #tune}; the seed feeds whatever is random in it. */
    static Voice create(VoiceType type, int bitRate, long seed) {
        return switch (type) {
            case PULSE -> new PulseVoice(bitRate);
            case COVN -> new VelvetVoice(PulsePlacement.WHOLE_WINDOWS, bitRate, seed);
            case CARN -> new VelvetVoice(PulsePlacement.RANDOM_GAPS, bitRate, seed);
            case CTRN -> new VelvetVoice(PulsePlacement.EVERY_SAMPLE, bitRate, seed);
            case LFSR -> new LfsrVoice(bitRate, seed);
            case GRAINY -> new GrainyVoice(bitRate, seed);
            case RING -> new RingVoice(bitRate);
            case NOISE -> new NoiseVoice(bitRate, seed);
            case PERLIN -> new PerlinVoice(bitRate);
            case SAMPLE -> new SampleVoice(bitRate);
        };
    }

    /** Makes the next {@link #tune} the start of a note. */
    void restart();

    /**
     * Sets the sound of the bits to come.
     *
     * @param frequency of the note, in Hz
     * @param level above 0 and up to 1; at 0 a voice is neither tuned nor rendered
     * @param timbre the value of the voice's timbre parameter, which overrides the patch's
     */
    void tune(Patch patch, double frequency, double level, double timbre);

    /** XORs the next bits into a range. */
    void render(BitBlock out, int from, int to);

    /** Returns how many bits remain until the sound ends by itself. */
    default long bitsLeft() {
        return Long.MAX_VALUE;
    }
}
