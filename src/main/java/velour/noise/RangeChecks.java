package velour.noise;

import java.math.BigDecimal;

/** Checks arguments. */
final class RangeChecks {
    private RangeChecks() {}

    /** Returns a number, or refuses it with a message that says what is allowed. */
    static double check(String what, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            throw new IllegalArgumentException(
                    what + " is " + plain(value) + "; it must be from " + plain(min) + " to " + plain(max));
        }
        return value;
    }

    private static String plain(double number) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : Double.toString(number);
    }
}
