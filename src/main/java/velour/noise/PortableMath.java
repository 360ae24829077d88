package velour.noise;

/** Functions that give the same bits on every platform, as StrictMath does, but fast enough for every pulse. */
final class PortableMath {
    private static final double LN2 = 0.6931471805599453;
    private static final long ROOT_HALF = Double.doubleToRawLongBits(0.7071067811865476);

    private PortableMath() {}

    /** Returns the natural logarithm of a positive number, to ten digits. */
    static double log(double x) {
        // Split x into 2^exponent * m with m within a factor of root 2 of 1, then sum the series of 2 atanh.
        long raw = Double.doubleToRawLongBits(x);
        long exponent = (raw - ROOT_HALF) >> 52;
        double m = Double.longBitsToDouble(raw - (exponent << 52));
        double z = (m - 1) / (m + 1);
        double s = z * z;
        double series = 1 + s * (1.0 / 3 + s * (1.0 / 5 + s * (1.0 / 7 + s * (1.0 / 9 + s * (1.0 / 11)))));
        return exponent * LN2 + 2 * z * series;
    }

    /** Returns the z that a standard normal variable exceeds with a chance in (0, 0.5], to within 0.0005. */
    static double normalTail(double chance) {
        // Abramowitz and Stegun, formula 26.2.23.
        double t = Math.sqrt(-2 * log(chance));
        return t - (2.515517 + t * (0.802853 + t * 0.010328)) / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308)));
    }
}
