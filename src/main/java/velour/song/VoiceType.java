package velour.song;

import static velour.song.VoiceParameters.ALTERNATE;
import static velour.song.VoiceParameters.BASIS;
import static velour.song.VoiceParameters.BITS;
import static velour.song.VoiceParameters.COLOR;
import static velour.song.VoiceParameters.DELTA;
import static velour.song.VoiceParameters.DETUNE;
import static velour.song.VoiceParameters.DUTY;
import static velour.song.VoiceParameters.LACUNARITY;
import static velour.song.VoiceParameters.LOOP;
import static velour.song.VoiceParameters.OCTAVES;
import static velour.song.VoiceParameters.OSCILLATORS;
import static velour.song.VoiceParameters.PERSISTENCE;
import static velour.song.VoiceParameters.PIN_WIDTH;
import static velour.song.VoiceParameters.PULSE_WIDTH;
import static velour.song.VoiceParameters.QUANTIZER;
import static velour.song.VoiceParameters.RANDOM;
import static velour.song.VoiceParameters.RATE;
import static velour.song.VoiceParameters.ROTATION;
import static velour.song.VoiceParameters.SEED;
import static velour.song.VoiceParameters.SPREAD;
import static velour.song.VoiceParameters.TAPS;
import static velour.song.VoiceParameters.WARP;
import static velour.song.VoiceParameters.WINDOW;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every voice, with its parameters and the one among them that is its timbre. */
@SuppressWarnings("ImmutableEnumChecker") // parameters are immutable records
public enum VoiceType {
    PULSE("A pulse wave", DUTY, List.of(DUTY, PIN_WIDTH)),
    COVN(
            "Crushed original velvet noise: the note is the cutoff of a deep low shelf",
            SPREAD,
            List.of(SPREAD, PULSE_WIDTH, RANDOM)),
    CARN(
            "Crushed additive random noise: the note is the cutoff of a shallow shelf",
            DELTA,
            List.of(DELTA, PULSE_WIDTH, RANDOM)),
    CTRN(
            "Crushed totally random noise: white at any note, which sets its loudness",
            null,
            List.of(PULSE_WIDTH, RANDOM)),
    LFSR("Shift-register noise, as sound chips make it", null, List.of(TAPS)),
    GRAINY("Noise through a window comparator: grains and crackle", WINDOW, List.of(WINDOW, COLOR, RANDOM)),
    RING("Pulse waves XORed together: phasing leads, metallic cymbals", DETUNE, List.of(OSCILLATORS, DETUNE)),
    NOISE("White, pink or brown noise: the note is its clock", null, List.of(COLOR, QUANTIZER, RANDOM)),
    PERLIN(
            "A cycle of gradient noise as a waveform: each seed is another timbre",
            WARP,
            List.of(BASIS, OCTAVES, PERSISTENCE, LACUNARITY, ROTATION, WARP, SEED, ALTERNATE, QUANTIZER, RANDOM)),
    SAMPLE("A 1-bit recording; C-4 is its own speed", null, List.of(BITS, RATE, LOOP));

    private final String help;
    private final Parameter.@Nullable Real timbre;
    private final List<Parameter<?>> parameters;

    VoiceType(String help, Parameter.@Nullable Real timbre, List<Parameter<?>> parameters) {
        this.help = help;
        this.timbre = timbre;
        this.parameters = parameters;
    }

    /** Returns a line about the sound. */
    public String help() {
        return help;
    }

    /** Returns the parameter that the timbre macro and effect sweep, or null when the voice has none. */
    public Parameter.@Nullable Real timbre() {
        return timbre;
    }

    /** Returns its parameters, in the order of the file and the form. */
    public List<Parameter<?>> parameters() {
        return parameters;
    }

    /** Tells whether the note sets a density of velvet pulses, two for each cycle of its pitch. */
    public boolean isVelvet() {
        return this == COVN || this == CARN || this == CTRN;
    }
}
