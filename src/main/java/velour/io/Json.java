package velour.io;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import velour.song.Words;

/**
 * A JSON value that knows its name and line, so that whatever is wrong with it can be said precisely.
 *
 * @param value a String, BigDecimal, Boolean, {@link Items} or {@link Fields}, or null
 */
record Json(String name, int line, @Nullable Object value) {
    record Items(List<Json> list) {}

    record Fields(Map<String, Json> map) {}

    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,30}\\.?|\\d{0,30}\\.\\d{1,30})([eE][-+]?\\d{1,3})?");

    boolean isList() {
        return value instanceof Items;
    }

    String text() {
        if (value instanceof String text) {
            return text;
        }
        throw mismatch("text in quotes");
    }

    boolean flag() {
        if (value instanceof Boolean flag) {
            return flag;
        }
        if (value instanceof String text && text.strip().matches("(?i)true|false")) {
            return Boolean.parseBoolean(text.strip());
        }
        throw mismatch("true or false");
    }

    double number() {
        if (unquoted() instanceof BigDecimal number) {
            return number.doubleValue();
        }
        throw mismatch("a number");
    }

    long whole(long min, long max) {
        if (unquoted() instanceof BigDecimal number
                && number.compareTo(BigDecimal.valueOf(min)) >= 0
                && number.compareTo(BigDecimal.valueOf(max)) <= 0
                && number.stripTrailingZeros().scale() <= 0) {
            return number.longValue();
        }
        throw mismatch("a whole number from " + min + " to " + max);
    }

    int whole(int min, int max) {
        return (int) whole((long) min, (long) max);
    }

    <E extends Enum<E>> E choice(Class<E> type) {
        return build(() -> Words.parse(type, name, text()));
    }

    List<Json> items() {
        if (value instanceof Items items) {
            return items.list();
        }
        throw mismatch("a list in [ ]");
    }

    /** Reads each item of a list; a fault is said to be in the part that {@code label} names. */
    <T> List<T> each(IntFunction<String> label, Function<Json, T> reader) {
        List<T> results = new ArrayList<>();
        for (Json item : items()) {
            try {
                results.add(reader.apply(item));
            } catch (Misread e) {
                throw e.within(label.apply(results.size()));
            }
        }
        return results;
    }

    /** Returns a field of this object, unless it is absent. One that is null is refused when it is read. */
    Optional<Json> optional(String key) {
        return Optional.ofNullable(fields().get(key));
    }

    /** Returns a field for which null means "none", unless it is absent or null. */
    Optional<Json> nullable(String key) {
        return optional(key).filter(field -> field.value != null);
    }

    Json required(String key) {
        return optional(key).orElseThrow(() -> new Misread(line, '"' + key + "\" is missing"));
    }

    /** Returns a text field, which is empty by default. */
    String text(String key) {
        return optional(key).map(field -> field.text()).orElse("");
    }

    /** Refuses any other key, since what it holds would be dropped. */
    void allowOnly(List<String> keys) {
        for (Json field : fields().values()) {
            if (!keys.contains(field.name)) {
                throw new Misread(
                        field.line,
                        "unknown key " + Words.quote(field.name) + "; did you mean \""
                                + Spelling.nearest(field.name, keys) + "\"? The keys here are "
                                + String.join(", ", keys));
            }
        }
    }

    /** Makes a part of the song; if it breaks one of the song's rules, the fault is at this value's line. */
    <T> T build(Supplier<T> maker) {
        try {
            return maker.get();
        } catch (IllegalArgumentException e) {
            throw new Misread(line, String.valueOf(e.getMessage()));
        }
    }

    /** Returns the value, with a number in quotes as that number. */
    private @Nullable Object unquoted() {
        return value instanceof String text && NUMBER.matcher(text.strip()).matches()
                ? new BigDecimal(text.strip())
                : value;
    }

    private Map<String, Json> fields() {
        if (value instanceof Fields fields) {
            return fields.map();
        }
        throw mismatch("an object in { }");
    }

    private Misread mismatch(String expected) {
        String found;
        if (value instanceof String text) {
            found = "the text " + Words.quote(text);
        } else {
            found = value instanceof Items ? "a list" : value instanceof Fields ? "an object" : String.valueOf(value);
        }
        return new Misread(line, name + " is " + found + "; it must be " + expected);
    }
}
