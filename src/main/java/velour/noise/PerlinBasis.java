package velour.noise;

/** How gradient noise joins the slopes at two neighbouring integers. */
public enum PerlinBasis {
    /** Fades from one slope to the other: round. */
    PERLIN,
    /** Adds the two, each dying away with distance: brighter. */
    SIMPLEX,
    /** Perlin and simplex in turn, octave by octave. */
    MIXED;

    /** Brings simplex noise to the same greatest value as Perlin noise, one half. */
    private static final double SIMPLEX_GAIN = 0.5 / 0.31640625;

    /** Returns an octave's value a distance {@code d} in [0, 1) past the integer whose gradient is {@code left}. */
    double between(int octave, double left, double right, double d) {
        double fromLeft = left * d;
        double fromRight = right * (d - 1);
        if (this == PERLIN || (this == MIXED && octave % 2 == 0)) {
            return fromLeft + d * d * d * (d * (6 * d - 15) + 10) * (fromRight - fromLeft);
        }
        return SIMPLEX_GAIN * (falloff(d) * fromLeft + falloff(d - 1) * fromRight);
    }

    private static double falloff(double d) {
        double t = 1 - d * d;
        return (t * t) * (t * t);
    }
}
