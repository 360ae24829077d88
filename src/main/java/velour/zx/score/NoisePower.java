package velour.zx.score;

import velour.zx.score.PulseTrain.Spacing;

/** The power that noise has up to 5 kHz, where a beeper is heard best, in theory and to a common scale. */
final class NoisePower {
    private static final double BAND = 5000;
    private static final int POINTS = 12;

    /** How much of white noise's bass {@code carn} keeps: the variance of an even gap over the square of its mean. */
    private static final double EVEN_GAPS_BASS = 1 / 3.0;

    private NoisePower() {}

    /** Returns the power of so many pulses a second, each so many seconds wide, if none overlap. */
    static double of(Spacing kind, double rate, double width) {
        double sum = 0;
        for (int i = 0; i < POINTS; i++) {
            // Closer together in the bass, where all the power of wide pulses lies.
            double place = (i + 0.5) / POINTS;
            double hz = BAND * place * place;
            double pulse = width * sinc(hz * width);
            sum += place * pulse * pulse * shelf(kind, hz / rate);
        }
        return rate * sum;
    }

    private static double shelf(Spacing kind, double cyclesPerGap) {
        if (kind != Spacing.WINDOWS && kind != Spacing.EVEN_GAPS) {
            return 1;
        }
        double window = sinc(cyclesPerGap);
        return 1 - window * window * (kind == Spacing.WINDOWS ? 1 : 1 - EVEN_GAPS_BASS);
    }

    private static double sinc(double cycles) {
        return StrictMath.sin(Math.PI * cycles) / (Math.PI * cycles);
    }
}
