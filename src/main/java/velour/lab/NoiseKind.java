package velour.lab;

import static velour.lab.LabParameters.DENSITY;
import static velour.lab.LabParameters.EVN_SPREAD;
import static velour.lab.LabParameters.FREQUENCY;
import static velour.lab.LabParameters.POLARITY;
import static velour.lab.LabParameters.QUANTIZER;
import static velour.lab.LabParameters.UNIPOLAR;
import static velour.lab.LabParameters.WIDTH;
import static velour.song.VoiceParameters.ALTERNATE;
import static velour.song.VoiceParameters.BASIS;
import static velour.song.VoiceParameters.COLOR;
import static velour.song.VoiceParameters.DELTA;
import static velour.song.VoiceParameters.LACUNARITY;
import static velour.song.VoiceParameters.OCTAVES;
import static velour.song.VoiceParameters.PERSISTENCE;
import static velour.song.VoiceParameters.RANDOM;
import static velour.song.VoiceParameters.ROTATION;
import static velour.song.VoiceParameters.SPREAD;
import static velour.song.VoiceParameters.TAPS;
import static velour.song.VoiceParameters.WARP;
import static velour.song.VoiceParameters.WINDOW;

import java.util.List;
import velour.song.Parameter;

/** Every kind of noise in the lab. The command's options, the lab's form and the range checks follow from this. */
@SuppressWarnings("ImmutableEnumChecker") // parameters are immutable records
public enum NoiseKind {
    OVN("Original velvet noise", DENSITY, RANDOM),
    ARN("Additive random noise", DENSITY, DELTA, RANDOM),
    TRN("Totally random noise", DENSITY, RANDOM),
    EVN("Extended velvet noise", DENSITY, EVN_SPREAD, RANDOM),
    RIN("Random integer noise", DENSITY, DELTA, RANDOM),
    COVN("Crushed original velvet noise", DENSITY, POLARITY, SPREAD, WIDTH, RANDOM),
    CARN("Crushed additive random noise", DENSITY, POLARITY, DELTA, WIDTH, RANDOM),
    CTRN("Crushed totally random noise", DENSITY, POLARITY, WIDTH, RANDOM),
    GRAINY("Grainy noise", WINDOW, COLOR, UNIPOLAR, RANDOM),
    WHITE("White noise", QUANTIZER, RANDOM),
    PINK("Pink noise", QUANTIZER, RANDOM),
    BROWN("Brown noise", QUANTIZER, RANDOM),
    LFSR("Shift-register noise", FREQUENCY, TAPS, RANDOM),
    PERLIN(
            "Gradient noise as a waveform",
            FREQUENCY,
            BASIS,
            OCTAVES,
            PERSISTENCE,
            LACUNARITY,
            ROTATION,
            WARP,
            ALTERNATE,
            QUANTIZER,
            RANDOM);

    private final String title;
    private final List<Parameter<?>> parameters;

    NoiseKind(String title, Parameter<?>... parameters) {
        this.title = title;
        this.parameters = List.of(parameters);
    }

    /** Returns its name in full. */
    public String title() {
        return title;
    }

    /** Returns its parameters, in the order of the form. */
    public List<Parameter<?>> parameters() {
        return parameters;
    }
}
