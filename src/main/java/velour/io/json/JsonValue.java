package velour.io.json;

import com.fasterxml.jackson.databind.JsonNode;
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
import velour.song.TextFormat;

/** A node of a JSON file with its name and line, so that whatever is wrong with it can be said precisely. */
public record JsonValue(String name, int line, JsonNode node, JsonLines lines) {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,30}\\.?|\\d{0,30}\\.\\d{1,30})([eE][-+]?\\d{1,3})?");

    /** Returns the same value, to be called something else in messages. */
    public JsonValue named(String other) {
        return new JsonValue(other, line, node, lines);
    }

    public boolean isList() {
        return node.isArray();
    }

    public String text() {
        if (node.isTextual()) {
            return node.textValue();
        }
        throw mismatch("text in quotes");
    }

    public boolean flag() {
        if (node.isBoolean()) {
            return node.booleanValue();
        }
        if (node.isTextual() && text().strip().matches("(?i)true|false")) {
            return Boolean.parseBoolean(text().strip());
        }
        throw mismatch("true or false");
    }

    public double number() {
        BigDecimal number = decimal();
        if (number != null) {
            return number.doubleValue();
        }
        throw mismatch("a number");
    }

    public long whole(long min, long max) {
        BigDecimal number = decimal();
        if (number != null
                && number.compareTo(BigDecimal.valueOf(min)) >= 0
                && number.compareTo(BigDecimal.valueOf(max)) <= 0
                && number.stripTrailingZeros().scale() <= 0) {
            return number.longValue();
        }
        throw mismatch("a whole number from " + min + " to " + max);
    }

    public int whole(int min, int max) {
        return (int) whole((long) min, (long) max);
    }

    public <E extends Enum<E>> E choice(Class<E> type) {
        return build(() -> TextFormat.parse(type, name, text()));
    }

    public List<JsonValue> items() {
        if (!node.isArray()) {
            throw mismatch("a list in [ ]");
        }
        String itemName = "an item of " + name;
        List<JsonValue> items = new ArrayList<>();
        for (int i = 0; i < node.size(); i++) {
            items.add(new JsonValue(itemName, lines.of(node, i), node.get(i), lines));
        }
        return items;
    }

    /** Reads each item of a list; a fault is said to be in the part that {@code label} names. */
    public <T> List<T> each(IntFunction<String> label, Function<JsonValue, T> reader) {
        List<T> results = new ArrayList<>();
        for (JsonValue item : items()) {
            try {
                results.add(reader.apply(item));
            } catch (JsonFault e) {
                throw e.within(label.apply(results.size()));
            }
        }
        return results;
    }

    /** Returns a field of this object, unless it is absent. One that is null is refused when it is read. */
    public Optional<JsonValue> optional(String key) {
        return object().has(key) ? Optional.of(field(key)) : Optional.empty();
    }

    /** Returns a field for which null means "none", unless it is absent or null. */
    public Optional<JsonValue> nullable(String key) {
        return optional(key).filter(field -> !field.node.isNull());
    }

    public JsonValue required(String key) {
        return optional(key).orElseThrow(() -> new JsonFault(line, '"' + key + "\" is missing"));
    }

    /** Returns a text field, which is empty by default. */
    public String text(String key) {
        return optional(key).map(field -> field.text()).orElse("");
    }

    /** Refuses any other key, since what it holds would be dropped. */
    public void allowOnly(List<String> keys) {
        for (Map.Entry<String, JsonNode> entry : object().properties()) {
            JsonValue field = field(entry.getKey());
            if (!keys.contains(field.name)) {
                throw new JsonFault(
                        field.line,
                        "unknown key " + TextFormat.quote(field.name) + "; did you mean \""
                                + SpellingSuggester.nearest(field.name, keys) + "\"? The keys here are "
                                + String.join(", ", keys));
            }
        }
    }

    /** Makes a part of the song; if it breaks one of the song's rules, the fault is at this value's line. */
    public <T> T build(Supplier<T> maker) {
        try {
            return maker.get();
        } catch (IllegalArgumentException e) {
            throw new JsonFault(line, String.valueOf(e.getMessage()));
        }
    }

    /** Returns the number, which may be in quotes, or null if this is not one. */
    private @Nullable BigDecimal decimal() {
        if (node.isTextual() && NUMBER.matcher(text().strip()).matches()) {
            return new BigDecimal(text().strip());
        }
        return node.isNumber() ? node.decimalValue() : null;
    }

    private JsonNode object() {
        if (node.isObject()) {
            return node;
        }
        throw mismatch("an object in { }");
    }

    private JsonValue field(String key) {
        return new JsonValue(key, lines.of(node, key), node.get(key), lines);
    }

    private JsonFault mismatch(String expected) {
        String found = switch (node.getNodeType()) {
            case STRING -> "the text " + TextFormat.quote(node.textValue());
            case ARRAY -> "a list";
            case OBJECT -> "an object";
            default -> node.asText();
        };
        return new JsonFault(line, name + " is " + found + "; it must be " + expected);
    }
}
