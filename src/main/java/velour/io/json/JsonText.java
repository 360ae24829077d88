package velour.io.json;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;

/** Builds the pieces of a JSON file, laid out for people to read. */
public final class JsonText {
    private JsonText() {}

    public static String quote(String text) {
        StringBuilder out = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            if (c == '"' || c == '\\') {
                out.append('\\').append((char) c);
            } else if (c == '\n') {
                out.append("\\n");
            } else if (Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE) {
                // Half a surrogate pair has no form in UTF-8.
                out.append("\\u").append(HexFormat.of().toHexDigits((char) c));
            } else {
                out.appendCodePoint(c);
            }
        });
        return out.append('"').toString();
    }

    public static String field(String key, Object json) {
        return '"' + key + "\": " + json;
    }

    /** Returns an object on one line. */
    public static String object(List<String> fields) {
        return '{' + String.join(", ", fields) + '}';
    }

    /** Returns a list with an item to a line, for a key that is indented so far. */
    public static String lines(List<String> items, int indent) {
        String margin = "\n" + " ".repeat(indent);
        return items.isEmpty() ? "[]" : '[' + margin + "  " + String.join(',' + margin + "  ", items) + margin + ']';
    }

    /** Returns a whole file, a field to a line, in UTF-8. */
    public static byte[] document(List<String> fields) {
        return ("{\n  " + String.join(",\n  ", fields) + "\n}\n").getBytes(StandardCharsets.UTF_8);
    }
}
