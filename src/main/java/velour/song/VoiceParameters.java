package velour.song;

import velour.noise.LfsrTaps;
import velour.noise.NoiseColor;
import velour.noise.PerlinBasis;
import velour.noise.Quantizer;
import velour.random.RandomKind;
import velour.song.Parameter.Bank;
import velour.song.Parameter.Choice;
import velour.song.Parameter.Flag;
import velour.song.Parameter.Real;
import velour.song.Parameter.Recording;
import velour.song.Parameter.Whole;

/** The parameters of all voices. Files leave defaults out, so a default never changes. */
public final class VoiceParameters {
    public static final Real DUTY = new Real("duty", 0, 1, 0.5, "", "The share of each period that is 1");
    public static final Real PIN_WIDTH =
            new Real("width", 0, 100_000, 0.0, "µs", "A pin pulse of this length at every pitch; 0 uses the duty");

    public static final Real SPREAD =
            new Real("spread", 0, 1, 1.0, "", "How far a pulse strays in its window; 0 is a pulse train");
    public static final Real DELTA = new Real("delta", 0, 1, 1.0, "", "How much the gaps vary; 0 is a pulse train");
    public static final Real PULSE_WIDTH =
            new Real("width", 0, 100_000, 10.0, "µs", "The length of each pulse, and at least one bit");
    public static final Choice<RandomKind> RANDOM = new Choice<>("random", RandomKind.PCG32, "The random generator");

    public static final Choice<LfsrTaps> TAPS =
            new Choice<>("taps", LfsrTaps.NES, "The shift register; those with a period up to 127 play in tune");

    public static final Real WINDOW =
            new Real("window", 0, 1, 0.9, "", "The share of the noise that is shut out; 0.8 to 1 is useful");
    public static final Choice<NoiseColor> COLOR =
            new Choice<>("color", NoiseColor.WHITE, "The spectrum of the source noise");

    public static final Bank OSCILLATORS = new Bank(
            "oscillators",
            Oscillators.of(new Oscillator(1, 0.5), new Oscillator(2, 0.25)),
            "The pulse waves to XOR, each with a frequency ratio and a duty");
    public static final Real DETUNE =
            new Real("detune", 0, 100, 0.0, "cents", "How much sharper each oscillator is than the one before");

    public static final Choice<Quantizer> QUANTIZER = new Choice<>(
            "quantizer",
            Quantizer.DENSITY,
            "How the wave becomes one bit: threshold is loud and hard, density keeps its spectrum");

    public static final Choice<PerlinBasis> BASIS =
            new Choice<>("basis", PerlinBasis.PERLIN, "The curve between gradients; simplex is brighter");
    public static final Whole OCTAVES =
            new Whole("octaves", 1, 16, 4, "", "Layers of ever finer detail; those that would alias are left out");
    public static final Real PERSISTENCE =
            new Real("persistence", 0, 1, 0.5, "", "How strong each octave is beside the one before");
    public static final Whole LACUNARITY =
            new Whole("lacunarity", 2, 8, 2, "", "How many times as fast each octave is as the one before");
    public static final Real ROTATION =
            new Real("rotation", 0, 2, 0.0, "", "Turns every gradient, which morphs the wave");
    public static final Real WARP = new Real("warp", 0, 1, 0.0, "", "Bends the wave by itself, which brightens it");
    public static final Whole SEED = new Whole("seed", 0, Integer.MAX_VALUE, 1, "", "Picks the wave");
    public static final Flag ALTERNATE =
            new Flag("alternate", true, "Gradients rise and fall in turn, for a strong fundamental");

    public static final Recording BITS = new Recording("bits", SampleBits.EMPTY, "The recording, in one bit");
    public static final Whole RATE = new Whole("rate", 1, Song.MAX_BIT_RATE, 22_050, "Hz", "The bits a second at C-4");
    public static final Flag LOOP = new Flag("loop", false, "Starts again at the end");

    private VoiceParameters() {}
}
