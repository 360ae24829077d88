package velour.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import velour.noise.Noise;
import velour.noise.NoiseColor;
import velour.signal.BitStream;
import velour.signal.SampleSource;
import velour.signal.Spectrum;
import velour.song.Instrument;
import velour.song.Notes;
import velour.song.Parameter;
import velour.song.Song;
import velour.song.TextFormat;

/** An immutable kind of noise with a value for each of its parameters, a sample rate and a seed. */
public final class NoiseSetting {
    /** The rate that a setting starts with, in Hz. */
    public static final int DEFAULT_RATE = 96_000;

    /** Those that count something a second, which the samples must keep up with. */
    private static final List<Parameter.Real> RATES = List.of(LabParameters.DENSITY, LabParameters.FREQUENCY);

    private final NoiseKind kind;
    /** In the order of the kind's parameters. */
    private final List<Object> values;

    private final int rate;
    private final long seed;

    private NoiseSetting(NoiseKind kind, List<?> values, int rate, long seed) {
        TextFormat.checkRange("rate", rate, Song.MIN_BIT_RATE, Song.MAX_BIT_RATE);
        this.kind = kind;
        this.values = List.copyOf(values);
        this.rate = rate;
        this.seed = seed;
        for (Parameter.Real parameter : RATES) {
            if (has(parameter)) {
                TextFormat.checkRange(
                        "at a rate of " + rate + ", " + parameter.key(), get(parameter), parameter.min(), rate / 2.0);
            }
        }
    }

    /** Returns a kind with its defaults, at 96 kHz and with seed 1. */
    public static NoiseSetting of(NoiseKind kind) {
        return new NoiseSetting(
                kind, kind.parameters().stream().map(Parameter::initial).toList(), DEFAULT_RATE, 1);
    }

    public NoiseKind kind() {
        return kind;
    }

    /** Returns the samples a second. */
    public int rate() {
        return rate;
    }

    public long seed() {
        return seed;
    }

    /** Tells whether the kind has a parameter. */
    public boolean has(Parameter<?> parameter) {
        return kind.parameters().contains(parameter);
    }

    /** Returns the value of one of the kind's parameters. */
    public <T> T get(Parameter<T> parameter) {
        return parameter.cast(values.get(indexOf(parameter)));
    }

    /** Returns a copy with one parameter changed. A density or frequency may be half the rate at most. */
    public <T> NoiseSetting with(Parameter<T> parameter, T value) {
        parameter.check(value);
        List<Object> changed = new ArrayList<>(values);
        changed.set(indexOf(parameter), value);
        return new NoiseSetting(kind, changed, rate, seed);
    }

    public NoiseSetting withRate(int rate) {
        return new NoiseSetting(kind, values, rate, seed);
    }

    public NoiseSetting withSeed(long seed) {
        return new NoiseSetting(kind, values, rate, seed);
    }

    /** Starts the sequence, which has no end. */
    public SampleSource open() {
        Noise noise = model().noise();
        return new SampleSource() {
            @Override
            public int sampleRate() {
                return rate;
            }

            @Override
            public int read(float[] samples, int from, int count) {
                noise.read(samples, from, count);
                return count;
            }
        };
    }

    /** Tells whether every sample is 0 or 1. */
    public boolean isOneBit() {
        return model().isOneBit();
    }

    /** Returns the first so many samples of a 1-bit setting as packed bits; {@code Long.MAX_VALUE} has no end. */
    public BitStream bits(long length) {
        return new NoiseBits(oneBitModel()::bits, rate, length);
    }

    /** Returns the instrument and the note that play a 1-bit setting in a song of the same bit rate. */
    public NoiseInstrument toInstrument() {
        NoiseModel model = oneBitModel();
        double note = Notes.A4 + 12 * Math.log(model.frequency() / 440) / Math.log(2);
        return new NoiseInstrument(Instrument.of(kind.title(), model.patch()), (int)
                Math.max(Notes.LOWEST, Math.min(Notes.HIGHEST, Math.round(note))));
    }

    /** Returns the formula's curve, from Hz to dB on the scale of {@link #curve}, where one is known. */
    public Optional<DoubleUnaryOperator> theory() {
        return model().theory().map(power -> hz -> Spectrum.decibels(power.applyAsDouble(hz)));
    }

    /** Returns the mean that theory gives the samples, where it is known. */
    public OptionalDouble mean() {
        return model().mean();
    }

    /** Returns how far a crushed kind's low shelf lies under its treble, in dB; infinite for unipolar COVN. */
    public OptionalDouble shelfDepth() {
        return model() instanceof VelvetModel model ? model.velvet().shelfDepth() : OptionalDouble.empty();
    }

    /** Returns the nominal frequency in Hz at which a crushed kind's low shelf ends. */
    public OptionalDouble cutoff() {
        return model() instanceof VelvetModel model ? model.velvet().cutoff() : OptionalDouble.empty();
    }

    /** Returns a spectrum of this noise beside its theory. Velvet noise is scaled to balanced noise of its density. */
    public SpectrumCurve curve(String label, Spectrum measured) {
        return model() instanceof VelvetModel model
                ? new SpectrumCurve(label, measured, model.velvet().balancedPower(), theory())
                : new SpectrumCurve(label, measured, 1, theory());
    }

    /** Returns a parameter and its value in words: "density 2000". */
    public String describe(Parameter<?> parameter) {
        return parameter.key() + " " + ParameterText.of(get(parameter));
    }

    private NoiseModel model() {
        return switch (kind) {
            case OVN, ARN, TRN, EVN, RIN, COVN, CARN, CTRN -> new VelvetModel(this);
            case GRAINY -> new GrainyModel(this);
            case WHITE -> new ColoredModel(this, NoiseColor.WHITE);
            case PINK -> new ColoredModel(this, NoiseColor.PINK);
            case BROWN -> new ColoredModel(this, NoiseColor.BROWN);
            case LFSR -> new LfsrModel(this);
            case PERLIN -> new PerlinModel(this);
        };
    }

    private NoiseModel oneBitModel() {
        NoiseModel model = model();
        if (model.isOneBit()) {
            return model;
        }
        String remedy = has(LabParameters.QUANTIZER)
                ? "set the quantizer to threshold or density"
                : has(LabParameters.UNIPOLAR) ? "make it unipolar" : "use covn, carn or ctrn with polarity 1";
        throw new IllegalArgumentException("this noise has values other than 0 and 1; for one bit, " + remedy);
    }

    private int indexOf(Parameter<?> parameter) {
        if (!has(parameter)) {
            throw new IllegalArgumentException(TextFormat.of(kind) + " lacks this " + parameter.key());
        }
        return kind.parameters().indexOf(parameter);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NoiseSetting that
                && kind == that.kind
                && values.equals(that.values)
                && rate == that.rate
                && seed == that.seed;
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, values, rate, seed);
    }

    @Override
    public String toString() {
        return kind.parameters().stream()
                .map(this::describe)
                .collect(Collectors.joining(", ", TextFormat.of(kind) + ": ", ""));
    }
}
