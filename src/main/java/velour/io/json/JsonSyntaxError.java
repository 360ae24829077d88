package velour.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import velour.song.TextFormat;

/**
 * Says why the parser refused an entry of an object or list, by reading that entry again: its comma, key, colon and
 * value. Jackson's own messages are for programmers, and change between its versions.
 */
final class JsonSyntaxError {
    private static final String CUT_OFF =
            "the file ends too soon: it is cut off, or a closing quote, ] or } is missing";

    private static final Pattern SPACE_AND_COMMENTS =
            Pattern.compile("(?s)(?:[ \\t\\r\\n]++|(?:#|//)[^\\r\\n]*+|/\\*.*?(?:\\*/|\\z))*+");
    /** An opening quote, and as much of the text after it as is right. */
    private static final Pattern QUOTED =
            Pattern.compile("([\"'])(?:(?!\\1)[^\\\\\\x00-\\x1F]|\\\\[\"'\\\\/bfnrt]|\\\\u\\p{XDigit}{4})*+");

    private static final Pattern BARE_KEY = Pattern.compile("[\\p{javaJavaIdentifierPart}@#*+-]++");
    private static final Pattern BARE_VALUE = Pattern.compile("[^\\s,:\\[\\]{}\"]++");

    private final String text;
    private final int column;
    private int at;

    /** Takes the offset where the entry before ended, and the column where the parser stopped. */
    JsonSyntaxError(String text, int entryStart, int column) {
        this.text = text;
        this.at = entryStart;
        this.column = column;
    }

    /** Takes the object or list, holding the entries that were read before this one. */
    String explain(JsonNode parent) {
        return comma(parent)
                .or(() -> wrongBracket(parent))
                .or(() -> parent.isObject() ? keyAndColon() : Optional.empty())
                .orElseGet(this::value);
    }

    private Optional<String> comma(JsonNode parent) {
        if (parent.isEmpty() || isAt("]}") || skip(",")) {
            return Optional.empty();
        }
        return fault(
                "a comma is missing before column " + column + ", or a quote inside text needs to be written \\\"");
    }

    private Optional<String> wrongBracket(JsonNode parent) {
        return isAt("]}")
                ? fault("there is a " + text.charAt(at) + " at column " + column + ", but the open bracket needs a "
                        + (parent.isObject() ? '}' : ']'))
                : Optional.empty();
    }

    private Optional<String> keyAndColon() {
        boolean quoted = isAt("\"'");
        String key = read(quoted ? QUOTED : BARE_KEY);
        if (key.isEmpty()) {
            return fault("a key in quotes is missing before column " + column);
        }
        if (quoted) {
            if (!text.startsWith(key.substring(0, 1), at)) {
                return fault(insideQuotes());
            }
            key = key.substring(1);
            at++;
        }
        if (skip(":")) {
            return Optional.empty();
        }
        // What follows the comma in 59,94 is taken for the next key.
        return fault(
                key.matches("\\d+")
                        ? "a number has a comma in it; write it as in 59.94 or 96000"
                        : "a colon is missing after the key " + TextFormat.quote(key) + " (column " + column + ")");
    }

    private String value() {
        if (isAt("\"'")) {
            read(QUOTED);
            return unlessCutOff(insideQuotes());
        }
        String word = read(BARE_VALUE);
        return unlessCutOff(
                word.isEmpty()
                        ? "a value is missing before column " + column
                        : TextFormat.quote(word)
                                + " is not a number, true, false or null; text needs quotes around it (column " + column
                                + ")");
    }

    private String insideQuotes() {
        if (text.startsWith("\\", at)) {
            at++;
            return "a backslash in text must be written \\\\ (column " + column + ")";
        }
        return text.startsWith("\n", at) || text.startsWith("\r", at)
                ? "text in quotes runs past the end of the line; close the quote, or write a line break as \\n"
                : "text in quotes holds a control character; delete it (column " + column + ")";
    }

    private Optional<String> fault(String message) {
        return Optional.of(unlessCutOff(message));
    }

    private String unlessCutOff(String message) {
        return at >= text.length() ? CUT_OFF : message;
    }

    /** Passes spaces and comments, and tells whether one of the characters comes next. */
    private boolean isAt(String characters) {
        read(SPACE_AND_COMMENTS);
        return at < text.length() && characters.indexOf(text.charAt(at)) >= 0;
    }

    private boolean skip(String character) {
        boolean found = isAt(character);
        at += found ? 1 : 0;
        return found;
    }

    /** Passes and returns what the pattern matches here, which may be nothing. */
    private String read(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        String found = matcher.lookingAt() ? matcher.group() : "";
        at += found.length();
        return found;
    }
}
