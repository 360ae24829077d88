package velour.noise;

import java.util.OptionalDouble;
import velour.random.RandomKind;

/**
 * The immutable recipe of a velvet noise, and what theory says of it. The classic kinds are balanced; Kurt James
 * Werner's crushed kinds are the same with a polarity above one half. Densities are in pulses a second.
 */
public final class Velvet {
    private static final double BALANCED = 0.5;
    private static final double LOWEST_DENSITY = 0.01;

    private final PulsePlacement placement;
    private final boolean tabled;
    private final int sampleRate;
    private final double density;
    private final double polarity;
    private final double spread;

    private Velvet(
            PulsePlacement placement, boolean tabled, int sampleRate, double density, double polarity, double spread) {
        this.placement = placement;
        this.tabled = tabled;
        this.sampleRate = sampleRate;
        this.density = RangeChecks.check("density", density, LOWEST_DENSITY, sampleRate);
        this.polarity = RangeChecks.check("polarity", polarity, 0, 1);
        this.spread = RangeChecks.check(placement == PulsePlacement.RANDOM_GAPS ? "delta" : "spread", spread, 0, 1);
    }

    /** Original velvet noise: one pulse somewhere in each window. */
    public static Velvet ovn(int sampleRate, double density) {
        return evn(sampleRate, density, 1);
    }

    /** Extended velvet noise: as OVN, in the first share {@code spread} of each window. */
    public static Velvet evn(int sampleRate, double density, double spread) {
        return new Velvet(PulsePlacement.INSET_WINDOWS, false, sampleRate, density, BALANCED, spread);
    }

    /** Additive random noise: gaps that vary by a share {@code delta} of their mean. */
    public static Velvet arn(int sampleRate, double density, double delta) {
        return carn(sampleRate, density, BALANCED, delta);
    }

    /** Random integer noise: as ARN, with gaps and signs read from tables made at the start. */
    public static Velvet rin(int sampleRate, double density, double delta) {
        return new Velvet(PulsePlacement.RANDOM_GAPS, true, sampleRate, density, BALANCED, delta);
    }

    /** Totally random noise: any sample may hold a pulse. */
    public static Velvet trn(int sampleRate, double density) {
        return ctrn(sampleRate, density, BALANCED);
    }

    /** Crushed OVN, whose pulses are +1 with a chance of {@code polarity}. A spread under 1 glides to a tone. */
    public static Velvet covn(int sampleRate, double density, double polarity, double spread) {
        return new Velvet(PulsePlacement.WHOLE_WINDOWS, false, sampleRate, density, polarity, spread);
    }

    /** Crushed ARN. */
    public static Velvet carn(int sampleRate, double density, double polarity, double delta) {
        return new Velvet(PulsePlacement.RANDOM_GAPS, false, sampleRate, density, polarity, delta);
    }

    /** Crushed TRN. */
    public static Velvet ctrn(int sampleRate, double density, double polarity) {
        return new Velvet(PulsePlacement.EVERY_SAMPLE, false, sampleRate, density, polarity, 1);
    }

    /** Starts the sequence that a generator and a seed give. */
    public VelvetNoise open(RandomKind random, long seed) {
        return new VelvetNoise(this, random, seed);
    }

    /** Returns the mean of the samples. */
    public double mean() {
        return (2 * polarity - 1) / gap();
    }

    /** Returns the one-sided power density, per Hz, of balanced noise with as many pulses. */
    public double balancedPower() {
        return 2 / gap() / sampleRate;
    }

    /**
     * Returns the power density at a frequency in Hz, over {@link #balancedPower}. It leaves out the lines at
     * multiples of the density that regular pulses add.
     */
    public double relativePower(double hz) {
        double crush = square(2 * polarity - 1);
        return switch (placement) {
            case INSET_WINDOWS -> 1;
            case WHOLE_WINDOWS -> 1 - crush * square(sinc(spread * hz / density));
            case RANDOM_GAPS -> 1 - crush + crush * renewalPower(hz);
            case EVERY_SAMPLE -> 1 - crush / gap();
        };
    }

    /** Returns how far the low shelf lies under the treble, in dB, if there is one. Unipolar COVN's has no floor. */
    public OptionalDouble shelfDepth() {
        return hasShelf() ? OptionalDouble.of(-10 * Math.log10(relativePower(0))) : OptionalDouble.empty();
    }

    /** Returns the nominal frequency in Hz at which the low shelf ends, if there is one. */
    public OptionalDouble cutoff() {
        double stretch = placement == PulsePlacement.WHOLE_WINDOWS ? spread : 1;
        return hasShelf() ? OptionalDouble.of(density / 2 / stretch) : OptionalDouble.empty();
    }

    PulsePlacement placement() {
        return placement;
    }

    boolean tabled() {
        return tabled;
    }

    double gap() {
        return sampleRate / density;
    }

    double polarity() {
        return polarity;
    }

    double spread() {
        return spread;
    }

    private boolean hasShelf() {
        return polarity != BALANCED && placement != PulsePlacement.EVERY_SAMPLE && spread > 0;
    }

    /** The spectrum of unipolar pulses with independent gaps: 1 + 2 Re(phi / (1 - phi)), multiplied out. */
    private double renewalPower(double hz) {
        double reach = spread * (gap() - 1);
        double size = sinc(2 * reach * hz / sampleRate);
        if (size == 1) {
            return square(reach / gap()) / 3; // the limit at 0 Hz: the gaps' variance over their mean squared
        }
        double angle = 2 * Math.PI * hz / density;
        return (1 - square(size)) / (square(1 - size * Math.cos(angle)) + square(size * Math.sin(angle)));
    }

    private static double sinc(double x) {
        return x == 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x);
    }

    private static double square(double x) {
        return x * x;
    }
}
