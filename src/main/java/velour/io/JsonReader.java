package velour.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import velour.song.Words;

/** Parses JSON as people type it: with comments, trailing commas and either kind of quote. */
final class JsonReader {
    private static final int MAX_DEPTH = 32;
    /** More than the largest song has; it bounds the memory that a wrong file can take. */
    private static final int MAX_VALUES = 400_000;

    /**
     * What other code pages look like as Windows-1252: the first byte of Shift-JIS kana, a byte with no meaning, or a
     * run of accented letters and signs that no Western word has.
     */
    private static final Pattern NOT_WESTERN =
            Pattern.compile("[\\u0192\\uFFFD]|\\u201A[^\\p{ASCII}]|[\\u00A1-\\u017F]{4}");
    /** The second byte of a Shift-JIS, GBK or Big5 character can be a backslash, which breaks the JSON around it. */
    private static final Pattern SPLIT_CHARACTER = Pattern.compile("[^\\p{ASCII}]\\\\(?!n)");

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .enable(JsonReadFeature.ALLOW_LEADING_ZEROS_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
            .build();

    private final JsonParser parser;
    private int values;

    private JsonReader(JsonParser parser) {
        this.parser = parser;
    }

    /** Reads one object; {@code kind} says what the file should be, such as "a Velour song". */
    static Json parse(byte[] bytes, String kind) {
        String text = InputFiles.decode(bytes);
        // Only Windows-1252, which is a guess, gives a character for each byte of text that is not ASCII.
        boolean guessed = text.length() == bytes.length;
        try {
            Json json = parse(text, kind);
            refuseOtherCodePage(guessed, text, NOT_WESTERN);
            return json;
        } catch (Misread e) {
            if (text.stripLeading().startsWith("{")) {
                refuseOtherCodePage(guessed, text, SPLIT_CHARACTER);
            }
            throw e;
        }
    }

    private static void refuseOtherCodePage(boolean guessed, String text, Pattern sign) {
        Matcher found = sign.matcher(text);
        if (guessed && found.find()) {
            throw new Misread(
                    (int) text.substring(0, found.end()).lines().count(),
                    "the text here is not UTF-8, and its encoding cannot be told; open the file in a text editor and save it as UTF-8");
        }
    }

    private static Json parse(String text, String kind) {
        try (JsonParser parser = FACTORY.createParser(Typography.plain(text).toCharArray())) {
            return new JsonReader(parser).document(kind);
        } catch (IOException e) {
            throw new UncheckedIOException(e); // text in memory cannot fail to be read
        }
    }

    private Json document(String kind) throws IOException {
        boolean started = false;
        try {
            JsonToken first = parser.nextToken();
            if (first != JsonToken.START_OBJECT) {
                throw first == null ? new Misread(1, "the file is empty, so it is not " + kind) : notThis(kind);
            }
            started = true;
            Json root = value("the file", 1);
            if (parser.nextToken() != null) {
                throw new Misread(line(), "there is more text after the closing }");
            }
            return root;
        } catch (JsonProcessingException e) {
            JsonLocation place = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
            throw started ? new Misread(place.getLineNr(), explain(e, place.getColumnNr())) : notThis(kind);
        } catch (NumberFormatException e) {
            throw new Misread(line(), "the number " + Words.quote(parser.getText()) + " is out of range");
        }
    }

    private static Misread notThis(String kind) {
        return new Misread(1, "this is not " + kind + ", which is JSON text that starts with {");
    }

    private Json value(String name, int depth) throws IOException {
        int line = line();
        if (depth > MAX_DEPTH && parser.currentToken().isStructStart()) {
            throw new Misread(line, "brackets are nested over " + MAX_DEPTH + " deep, which is the limit");
        }
        if (++values > MAX_VALUES) {
            throw new Misread(line, "there are over " + MAX_VALUES + " values, more than any song can hold");
        }
        Object value = switch (parser.currentToken()) {
            case START_OBJECT -> fields(depth);
            case START_ARRAY -> items("an item of " + name, depth);
            case VALUE_STRING -> parser.getText();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new BigDecimal(parser.getText());
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            default -> null;
        };
        return new Json(name, line, value);
    }

    private Json.Fields fields(int depth) throws IOException {
        Map<String, Json> fields = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            Json earlier = fields.get(key);
            if (earlier != null) {
                throw new Misread(line(), Words.quote(key) + " was already given on line " + earlier.line());
            }
            parser.nextToken();
            fields.put(key, value(key, depth + 1));
        }
        return new Json.Fields(fields);
    }

    private Json.Items items(String name, int depth) throws IOException {
        List<Json> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(name, depth + 1));
        }
        return new Json.Items(items);
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }

    /** Keeps what the parser found and expected, without its advice to programmers. */
    private String explain(JsonProcessingException e, int column) throws IOException {
        String message = e.getOriginalMessage();
        if (message.contains("end-of-input")) {
            return "the file ends too soon: it is cut off, or a closing quote, ] or } is missing";
        }
        if (message.startsWith("Illegal unquoted character")) {
            return "text in quotes runs past the end of the line; close the quote, or write a line break as \\n";
        }
        if (message.contains("expecting comma")) {
            return "a comma is missing before column " + column + ", or a quote inside text needs to be written \\\"";
        }
        // What follows the comma is taken for the next key.
        if (message.contains("expecting a colon")
                && String.valueOf(parser.currentName()).matches("\\d+")) {
            return "a number has a comma in it; write it as in 59.94 or 96000";
        }
        String brief = message.replaceAll("(?s)\\s*(\\(for \\w+ starting at|: enable `|, from `| \\(consider).*", "")
                .replaceAll(" \\(code \\d+[^)]*\\)", "");
        return Words.oneLine(brief) + " (column " + column + ")";
    }
}
