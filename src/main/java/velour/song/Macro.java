package velour.song;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * A list of values, one a tick from the start of a note. A mark that has no place among the values is dropped, so a
 * macro can be shortened freely.
 *
 * @param values up to 256; none means the macro is not used
 * @param loop the index of the value after the {@code |} mark, or {@link #NO_MARK}
 * @param release the index after the {@code /} mark, where a released note goes on, or {@link #NO_MARK}
 */
public record Macro(List<Integer> values, int loop, int release) {
    /** No loop, or no release. */
    public static final int NO_MARK = -1;
    /** The most values. */
    public static final int MAX_LENGTH = 256;
    /** The macro that is not used. */
    public static final Macro NONE = new Macro(List.of(), NO_MARK, NO_MARK);

    public Macro {
        TextFormat.checkRange("the number of values", values.size(), 0, MAX_LENGTH);
        values = List.copyOf(values);
        loop = loop >= 0 && loop < values.size() ? loop : NO_MARK;
        release = release >= 1 && release <= values.size() ? release : NO_MARK;
    }

    /** Reads a macro such as {@code "15 12 | 10 9 / 5 2 0"}. */
    public static Macro parse(String text) {
        List<Integer> values = new ArrayList<>();
        int loop = NO_MARK;
        int release = NO_MARK;
        String spaced = text.replace(',', ' ').replace("|", " | ").replace("/", " / ");
        for (String word : Lists.words(spaced)) {
            if (word.equals("|")) {
                loop = mark(word, loop, values.size());
            } else if (word.equals("/")) {
                release = mark(word, release, values.size());
            } else {
                values.add(value(word));
            }
        }
        return new Macro(values, loop, release);
    }

    private static int mark(String sign, int earlier, int index) {
        if (earlier != NO_MARK) {
            throw new IllegalArgumentException("\"" + sign + "\" is there twice; a macro has it once at most");
        }
        return index;
    }

    private static int value(String word) {
        try {
            return Integer.parseInt(word.replace('\u2212', '-'));
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(TextFormat.quote(word) + " is not a whole number, | or /", e);
        }
    }

    /** Tells whether the macro is not used. */
    public boolean isEmpty() {
        return values.isEmpty();
    }

    /** Returns the index that the tick after {@code index} plays. */
    public int next(int index, boolean released) {
        int next = index + 1;
        boolean loopsWhileHeld = loop != NO_MARK && loop < release;
        if (next == release && !released) {
            return loopsWhileHeld ? loop : index;
        }
        if (next < values.size()) {
            return next;
        }
        return loop == NO_MARK || loopsWhileHeld ? values.size() - 1 : loop;
    }

    /** Returns the index that plays when the note is released at {@code index}. */
    public int onRelease(int index) {
        return release == NO_MARK ? index : Math.min(release, values.size() - 1);
    }

    /** Returns the text that {@link #parse} reads. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(" ");
        for (int i = 0; i <= values.size(); i++) {
            if (i == release) {
                text.add("/");
            }
            if (i == loop) {
                text.add("|");
            }
            if (i < values.size()) {
                text.add(values.get(i).toString());
            }
        }
        return text.toString();
    }
}
