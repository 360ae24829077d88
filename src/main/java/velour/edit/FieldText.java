package velour.edit;

import java.util.HexFormat;
import java.util.Locale;
import java.util.OptionalInt;
import velour.song.Cell;
import velour.song.Effect;
import velour.song.Notes;
import velour.song.TextFormat;

/** Reads the fields of a cell as they are typed into find and replace. */
final class FieldText {
    /** In the form of an effect, a digit that is left as it is. */
    private static final char ANY_DIGIT = 'X';

    private FieldText() {}

    static boolean isDots(String text) {
        return text.matches("[.\u2026]+");
    }

    /** Reads a note with no octave, such as F#, as its semitones above C. */
    static OptionalInt semitone(String text) {
        return text.matches("(?i)[A-G][#b-]?") ? OptionalInt.of(Notes.parse(text + "4") % 12) : OptionalInt.empty();
    }

    static int instrument(String text) {
        return hex(text, 2, "an instrument; use 00 to FF, or .. for none");
    }

    static int volume(String text) {
        return hex(text, 1, "a volume; use 0 to F, or . for none");
    }

    /** Returns an effect's form: four hex digits, with X where any will do. {@code 04} and {@code 04xy} give 04XX. */
    static String effect(String text) {
        String form = text.toUpperCase(Locale.ROOT).replace('Y', ANY_DIGIT);
        if (!form.matches("(XX|\\p{XDigit}{2})([\\p{XDigit}X]{2})?")) {
            throw new IllegalArgumentException(
                    TextFormat.quote(text) + " is not an effect; use one such as 0437, or 04xx for any value");
        }
        if (form.charAt(0) != ANY_DIGIT && !PatternTyping.startsAnEffect(form)) {
            throw new IllegalArgumentException("no effect starts with " + form.substring(0, 2));
        }
        return (form + "XX").substring(0, 4);
    }

    /** Returns a form with an effect's digits where it has X. */
    static String fill(String form, Effect effect) {
        char[] digits = effect.toString().replace('.', '0').toCharArray();
        for (int i = 0; i < digits.length; i++) {
            digits[i] = form.charAt(i) == ANY_DIGIT ? digits[i] : form.charAt(i);
        }
        return new String(digits);
    }

    private static int hex(String text, int digits, String expected) {
        if (isDots(text)) {
            return Cell.NONE;
        }
        if (text.length() > digits || !text.matches("\\p{XDigit}+")) {
            throw new IllegalArgumentException(TextFormat.quote(text) + " is not " + expected);
        }
        return HexFormat.fromHexDigits(text);
    }
}
