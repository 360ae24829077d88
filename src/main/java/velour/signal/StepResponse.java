package velour.signal;

/** What one edge from 0 to 1 looks like once it is band-limited: the integral of a Kaiser-windowed sinc. */
final class StepResponse {
    /** Dense enough that linear interpolation errs by under -100 dB. */
    private static final int POINTS = 8192;
    /** With {@link #CYCLES}, puts the stop band 100 dB down. */
    private static final double KAISER_BETA = 10.4;
    /** The filter's length in cycles of its stop frequency: just under 94 bits, from 96 to 44.1 kHz. */
    private static final double CYCLES = 23.5;
    /** The half-amplitude frequency and the top of the flat band, as shares of the stop frequency. */
    private static final double CUTOFF = 0.857;

    private static final double FLAT_TO = 0.747;
    /** Aliases and images may fall above this, in Hz. */
    private static final double HEARING = 20_000;

    private final double[] steps = new double[POINTS + 2];
    private final double halfWidth;
    private final double pointsPerBit;

    StepResponse(int bitRate, int sampleRate, boolean held) {
        double stop = sampleRate * (24_100 / 44_100.0);
        if (!held) {
            stop = Math.min(stop, Math.max(bitRate / 2.0, bitRate - HEARING));
        }
        halfWidth = CYCLES / stop * bitRate / 2;
        pointsPerBit = POINTS / (2 * halfWidth);
        integrate(impulse(), held ? 0 : droopCorrection(FLAT_TO * stop / bitRate));
    }

    /** Returns how many bits an edge reaches to either side. */
    double halfWidth() {
        return halfWidth;
    }

    /** Returns the frequency above which nothing passes, in cycles a bit. */
    double stopFrequency() {
        return CYCLES / (2 * halfWidth);
    }

    /** Returns the level so many bits after an edge. */
    double at(double bits) {
        return bits <= -halfWidth ? 0 : bits >= halfWidth ? 1 : within(bits);
    }

    /** Returns the level so many bits after the middle of a lone 1. */
    double pulse(double bits) {
        return smoothlyAt(bits + 0.5) - smoothlyAt(bits - 0.5);
    }

    /** Interpolates by a cubic: the errors of straight lines would swamp the difference of two close levels. */
    private double smoothlyAt(double bits) {
        double x = (bits + halfWidth) * pointsPerBit;
        if (x < 1 || x >= POINTS) {
            return at(bits);
        }
        int i = (int) x;
        double d = x - i;
        double bendHere = steps[i - 1] - 2 * steps[i] + steps[i + 1];
        double bendNext = steps[i] - 2 * steps[i + 1] + steps[i + 2];
        return within(bits) - d * (1 - d) * ((2 - d) * bendHere + (1 + d) * bendNext) / 6;
    }

    /** Does what {@link #at} does, faster, for a time within {@link #halfWidth} of the edge. */
    double within(double bits) {
        double x = (bits + halfWidth) * pointsPerBit;
        int i = (int) x;
        return steps[i] + (steps[i + 1] - steps[i]) * (x - i);
    }

    /** Samples the windowed sinc midway between the points of the step. */
    private static double[] impulse() {
        double[] impulse = new double[POINTS];
        for (int i = 0; i < POINTS / 2; i++) {
            double x = (2.0 * i + 1) / POINTS - 1;
            double angle = Math.PI * CUTOFF * CYCLES * x;
            // Lowered to end at zero: a jump there would not survive the droop correction.
            double window = bessel0(KAISER_BETA * Math.sqrt(1 - x * x)) - 1;
            impulse[i] = StrictMath.sin(angle) / angle * window;
            impulse[POINTS - 1 - i] = impulse[i];
        }
        return impulse;
    }

    /**
     * Holding each bit dulls the treble by sinc(f). Returns the c, in bits squared, for which the gain
     * 1 + c(2 pi f)^2 undoes that at a frequency given in cycles a bit.
     */
    private static double droopCorrection(double frequency) {
        double angle = Math.PI * frequency;
        return (angle / StrictMath.sin(angle) - 1) / (4 * angle * angle);
    }

    private void integrate(double[] impulse, double correction) {
        double total = 0;
        for (double value : impulse) {
            total += value;
        }
        double sum = 0;
        for (int i = 1; i < POINTS; i++) {
            sum += impulse[i - 1];
            double curvature = (impulse[i] - impulse[i - 1]) * pointsPerBit * pointsPerBit;
            steps[i] = (sum - correction * curvature) / total;
        }
        steps[POINTS] = 1;
        steps[POINTS + 1] = 1;
    }

    /** The modified Bessel function of order 0, of which a Kaiser window is made. */
    static double bessel0(double x) {
        double sum = 1;
        double term = 1;
        for (int k = 1; term > 1e-12 * sum; k++) {
            term *= x * x / (4.0 * k * k);
            sum += term;
        }
        return sum;
    }
}
