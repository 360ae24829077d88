package velour.lab;

import velour.song.Parameter.Choice;
import velour.song.Parameter.Flag;
import velour.song.Parameter.Real;
import velour.song.VoiceParameters;

/** The parameters that only the lab has. The rest are the voices' own. */
public final class LabParameters {
    /** A voice's quantizers, or none. */
    public enum Quantizing {
        NONE,
        THRESHOLD,
        DENSITY
    }

    public static final Real DENSITY =
            new Real("density", 1, 48_000, 2000.0, "pulses/s", "How many pulses fall in a second");
    public static final Real POLARITY =
            new Real("polarity", 0, 1, 1.0, "", "The chance that a pulse is +1: 0.5 is balanced, 1 is unipolar");
    public static final Real EVN_SPREAD = new Real("spread", 0, 1, 0.5, "", VoiceParameters.SPREAD.help());
    public static final Real WIDTH = new Real(
            "width", 0, 100_000, 0.0, "µs", "The length of each pulse in microseconds, and at least one sample");
    public static final Flag UNIPOLAR = new Flag("unipolar", false, "Makes every grain +1, as the voice does");
    public static final Real FREQUENCY = new Real("frequency", 16, 16_000, 440.0, "Hz", "The pitch of the note");
    public static final Choice<Quantizing> QUANTIZER =
            new Choice<>("quantizer", Quantizing.NONE, VoiceParameters.QUANTIZER.help());

    private LabParameters() {}
}
