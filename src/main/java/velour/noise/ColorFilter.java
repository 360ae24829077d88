package velour.noise;

/**
 * Colours white noise. Pink and brown can pass the range [-1, 1) of the white noise that feeds them.
 *
 * @hidden
 */
public final class ColorFilter {
    // Paul Kellet's refined pink filter: six one-pole sections spread over the octaves, and two direct taps.
    private static final double[] POLES = {0.99886, 0.99332, 0.969, 0.8665, 0.55, -0.7616};
    private static final double[] GAINS = {0.0555179, 0.0750759, 0.153852, 0.3104856, 0.5329522, -0.016898};
    private static final double THIS_TAP = 0.5362;
    private static final double LAST_TAP = 0.115926;
    private static final double PINK_GAIN = 0.11;

    // The usual leaky integrator, and the rate that it was made for.
    private static final double LEAK = 0.02;
    private static final double BROWN_GAIN = 3.5;
    private static final int USUAL_RATE = 44_100;

    private final double[] sections = new double[POLES.length];
    private final double leak;
    private final double brownGain;
    private double lastWhite;
    private double brown;

    /** Makes a filter at rest, whose colours move with its clock. */
    public ColorFilter() {
        this(USUAL_RATE);
    }

    /** Makes a filter at rest. Above 44.1 kHz brown leaks less, so it still levels off at 140 Hz, and is as loud. */
    public ColorFilter(int sampleRate) {
        leak = LEAK * Math.min(1, (double) USUAL_RATE / sampleRate);
        brownGain = BROWN_GAIN * Math.sqrt((1 + 2 / leak) / (1 + 2 / LEAK));
    }

    /** Takes the next white sample and returns the next coloured one. */
    public double next(NoiseColor color, double white) {
        return switch (color) {
            case WHITE -> white;
            case PINK -> pink(white);
            case BROWN -> brown(white);
        };
    }

    /** Returns the factor by which the filter scales power at a frequency, in cycles a sample. */
    public double powerGain(NoiseColor color, double frequency) {
        double cos = Math.cos(2 * Math.PI * frequency);
        double sin = Math.sin(2 * Math.PI * frequency);
        return switch (color) {
            case WHITE -> 1;
            case PINK -> pinkPowerGain(cos, sin);
            case BROWN -> square(brownGain * leak) / (square(1 + leak - cos) + square(sin));
        };
    }

    private double pink(double white) {
        double sum = 0;
        for (int i = 0; i < POLES.length; i++) {
            sections[i] = POLES[i] * sections[i] + GAINS[i] * white;
            sum += sections[i];
        }
        sum = sum + THIS_TAP * white + LAST_TAP * lastWhite;
        lastWhite = white;
        return PINK_GAIN * sum;
    }

    private double brown(double white) {
        brown = (brown + leak * white) / (1 + leak);
        return brownGain * brown;
    }

    private static double pinkPowerGain(double cos, double sin) {
        double real = THIS_TAP + LAST_TAP * cos;
        double imaginary = LAST_TAP * sin;
        for (int i = 0; i < POLES.length; i++) {
            double scale = GAINS[i] / (square(1 - POLES[i] * cos) + square(POLES[i] * sin));
            real += scale * (1 - POLES[i] * cos);
            imaginary += scale * POLES[i] * sin;
        }
        return square(PINK_GAIN) * (square(real) + square(imaginary));
    }

    private static double square(double x) {
        return x * x;
    }
}
