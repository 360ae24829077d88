package velour.noise;

/** The slope of a noise's spectrum. */
public enum NoiseColor {
    /** Flat. */
    WHITE,
    /** Falls 3 dB an octave. */
    PINK,
    /** Falls 6 dB an octave. */
    BROWN;

    /** Standard deviations: the root of a third of the energy in each filter's impulse response. */
    private static final double PINK_SIGMA = 0.19386;

    private static final double BROWN_SIGMA = 0.20107;

    /** Returns the magnitude that a given share of this noise's samples exceed. */
    public double magnitudeExceededBy(double share) {
        if (share <= 0) {
            return Double.POSITIVE_INFINITY;
        }
        if (this == WHITE || share >= 1) {
            return 1 - share;
        }
        // The filters sum many white samples, so their output is close to normal.
        return PortableMath.normalTail(share / 2) * (this == PINK ? PINK_SIGMA : BROWN_SIGMA);
    }
}
