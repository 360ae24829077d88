package velour.song;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/**
 * How names and numbers are spelled in files, options and messages, the same in every locale.
 *
 * @hidden
 */
public final class TextFormat {
    private static final int LONGEST_QUOTE = 40;

    private TextFormat() {}

    /** Returns the name users type for a constant: {@code NES_SHORT} is {@code nes-short}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns a number in its shortest plain form. */
    public static String of(double number) {
        if (number == (long) number) {
            return Long.toString((long) number);
        }
        if (!Double.isFinite(number)) {
            return Double.toString(number);
        }
        // Not Double.toString, whose digits differ between Java versions.
        BigDecimal exact = new BigDecimal(number);
        for (int digits = 1; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits));
            if (rounded.doubleValue() == number) {
                return rounded.toString();
            }
        }
    }

    /** Returns two hex digits. */
    public static String hex(int value) {
        return HexFormat.of().withUpperCase().toHexDigits((byte) value);
    }

    /** Returns a count with its noun: "1 row", "2 rows". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Returns the names of all of an enum's constants. */
    public static List<String> all(Class<? extends Enum<?>> type) {
        List<String> names = new ArrayList<>();
        for (Enum<?> constant : type.getEnumConstants()) {
            names.add(of(constant));
        }
        return names;
    }

    /** Finds a constant by its name in any letter case; {@code what} names the setting in the error. */
    public static <E extends Enum<E>> E parse(Class<E> type, String what, String text) {
        String name = text.strip().replace('_', '-');
        for (E constant : type.getEnumConstants()) {
            if (of(constant).equalsIgnoreCase(name)) {
                return constant;
            }
        }
        throw new IllegalArgumentException(
                what + " is " + quote(text) + "; it must be one of " + String.join(", ", all(type)));
    }

    /** Quotes a user's text for a message: short, and on one line. */
    public static String quote(String text) {
        String shown = text.codePointCount(0, text.length()) > LONGEST_QUOTE
                ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "..."
                : text;
        return '"' + oneLine(shown) + '"';
    }

    /** Replaces line ends and other control characters, which a terminal would obey, with spaces. */
    public static String oneLine(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    /** Refuses a number outside a range; {@code what} names it in the error. */
    public static void checkRange(String what, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            throw new IllegalArgumentException(
                    what + " is " + of(value) + "; it must be from " + of(min) + " to " + of(max));
        }
    }
}
