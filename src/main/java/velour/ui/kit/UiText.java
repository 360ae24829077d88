package velour.ui.kit;

import java.awt.FontMetrics;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import velour.song.TextFormat;

/** Numbers and messages as the window shows and reads them. */
public final class UiText {
    private UiText() {}

    /** Starts a message with a capital. */
    public static String sentence(@Nullable String text) {
        return text == null || text.isEmpty() ? "" : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** Returns messages as sentences, each on a line. */
    public static String lines(List<String> messages) {
        return messages.stream().map(UiText::sentence).collect(Collectors.joining("\n"));
    }

    /** Cuts the middle out of a long text: a name is known by its start, and a path by its end. */
    static String shortened(String text, int longest) {
        if (text.codePointCount(0, text.length()) <= longest) {
            return text;
        }
        return text.substring(0, text.offsetByCodePoints(0, longest / 2)) + "…"
                + text.substring(text.offsetByCodePoints(text.length(), 1 - longest / 2));
    }

    /** Cuts the end off a text until it fits a width in pixels. */
    public static String fitted(FontMetrics metrics, String text, int width) {
        String shown = text.substring(0, Math.min(text.length(), 40));
        for (int length = shown.length() - 1; length > 0 && metrics.stringWidth(shown) > width; length--) {
            shown = text.substring(0, length) + "…";
        }
        return shown;
    }

    /** Returns a constant's name as a label. */
    public static String title(Enum<?> constant) {
        return sentence(TextFormat.of(constant).replace('-', ' '));
    }

    /** Returns m:ss, or h:mm:ss. */
    public static String clock(double seconds) {
        long whole = (long) seconds;
        return whole >= 3600
                ? String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60)
                : String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60);
    }

    /** Returns a whole number with commas between its thousands. */
    public static String grouped(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    public static String size(long bytes) {
        if (bytes < 100_000) {
            return String.format(Locale.ROOT, "%,d bytes", bytes);
        }
        return String.format(Locale.ROOT, "%,.1f MB", bytes / 1e6);
    }

    /** Returns a number with at most four decimals. */
    public static String number(double value) {
        return TextFormat.of(Math.round(value * 10_000) / 10_000.0);
    }

    /** Reads a number with a decimal point or comma. */
    public static double parseNumber(String what, String text) {
        try {
            return new BigDecimal(text.strip().replace(',', '.')).doubleValue();
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(what + " must be a number", e);
        }
    }

    public static long parseLong(String what, String text) {
        try {
            return Long.parseLong(text.replaceAll("[\\s,_]", ""));
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(what + " must be a whole number", e);
        }
    }

    public static int parseWhole(String what, String text, int min, int max) {
        long value = parseLong(what, text);
        TextFormat.checkRange(what, (double) value, min, max);
        return (int) value;
    }
}
