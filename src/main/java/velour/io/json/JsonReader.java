package velour.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import velour.io.disk.InputFiles;
import velour.song.TextFormat;

/**
 * Parses JSON as people type it: with comments, trailing commas and either kind of quote. It fills Jackson's tree itself,
 * because an ObjectMapper keeps no lines, and starting one would make a short export a fifth slower.
 */
public final class JsonReader {
    private static final String MORE_TEXT = "there is more text after the closing }";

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

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final String text;
    private final JsonParser parser;
    private final JsonLines lines = new JsonLines();
    private int values;
    /** The object or list that is being read, and the offset in the text of its next entry. */
    private JsonNode container = NODES.missingNode();

    private int entryStart;

    private JsonReader(String text, JsonParser parser) {
        this.text = text;
        this.parser = parser;
    }

    /** Reads one object; {@code kind} says what the file should be, such as "a Velour song". */
    public static JsonValue parse(byte[] bytes, String kind) {
        String text = InputFiles.decode(bytes);
        // Only Windows-1252, which is a guess, gives a character for each byte of text that is not ASCII.
        boolean guessed = text.length() == bytes.length;
        try {
            JsonValue json = parse(text, kind);
            refuseOtherCodePage(guessed, text, NOT_WESTERN);
            return json;
        } catch (JsonFault e) {
            if (text.stripLeading().startsWith("{")) {
                refuseOtherCodePage(guessed, text, SPLIT_CHARACTER);
            }
            throw e;
        }
    }

    private static void refuseOtherCodePage(boolean guessed, String text, Pattern sign) {
        Matcher found = sign.matcher(text);
        if (guessed && found.find()) {
            throw new JsonFault(
                    (int) text.substring(0, found.end()).lines().count(),
                    "the text here is not UTF-8, and its encoding cannot be told; open the file in a text editor and save it as UTF-8");
        }
    }

    private static JsonValue parse(String text, String kind) {
        String plain = TypographyRepair.plain(text);
        try (JsonParser parser = FACTORY.createParser(plain.toCharArray())) {
            return new JsonReader(plain, parser).document(kind);
        } catch (IOException e) {
            throw new UncheckedIOException(e); // text in memory cannot fail to be read
        }
    }

    private JsonValue document(String kind) throws IOException {
        try {
            JsonToken first = parser.nextToken();
            if (first != JsonToken.START_OBJECT) {
                throw first == null ? new JsonFault(1, "the file is empty, so it is not " + kind) : notThis(kind);
            }
        } catch (JsonProcessingException e) {
            throw notThis(kind);
        }
        JsonValue root = root();
        try {
            if (parser.nextToken() != null) {
                throw new JsonFault(line(), MORE_TEXT);
            }
        } catch (JsonProcessingException e) {
            throw new JsonFault(place(e).getLineNr(), MORE_TEXT);
        }
        return root;
    }

    private static JsonFault notThis(String kind) {
        return new JsonFault(1, "this is not " + kind + ", which is JSON text that starts with {");
    }

    private JsonValue root() throws IOException {
        try {
            return new JsonValue("the file", line(), value(1), lines);
        } catch (StreamConstraintsException e) {
            throw new JsonFault(place(e).getLineNr(), "a number, key or text here is too long to be read");
        } catch (JsonProcessingException e) {
            JsonLocation place = place(e);
            throw new JsonFault(
                    place.getLineNr(), new JsonSyntaxError(text, entryStart, place.getColumnNr()).explain(container));
        } catch (NumberFormatException e) {
            throw new JsonFault(line(), "the number " + TextFormat.quote(parser.getText()) + " is out of range");
        }
    }

    private JsonNode value(int depth) throws IOException {
        if (depth > MAX_DEPTH && parser.currentToken().isStructStart()) {
            throw new JsonFault(line(), "brackets are nested over " + MAX_DEPTH + " deep, which is the limit");
        }
        if (++values > MAX_VALUES) {
            throw new JsonFault(line(), "there are over " + MAX_VALUES + " values, more than any song can hold");
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(depth);
            case START_ARRAY -> list(depth);
            case VALUE_STRING -> NODES.textNode(parser.getText());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> NODES.numberNode(new BigDecimal(parser.getText()));
            case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
            default -> NODES.nullNode();
        };
    }

    private ObjectNode object(int depth) throws IOException {
        ObjectNode object = NODES.objectNode();
        while (nextEntry(object)) {
            String key = parser.currentName();
            if (object.has(key)) {
                throw new JsonFault(
                        line(), TextFormat.quote(key) + " was already given on line " + lines.of(object, key));
            }
            parser.nextToken();
            lines.put(object, key, line());
            object.set(key, value(depth + 1));
        }
        return object;
    }

    private ArrayNode list(int depth) throws IOException {
        ArrayNode list = NODES.arrayNode();
        while (nextEntry(list)) {
            lines.put(list, list.size(), line());
            list.add(value(depth + 1));
        }
        return list;
    }

    /** Moves to the next field or item; returns false at the closing bracket. */
    private boolean nextEntry(JsonNode parent) throws IOException {
        container = parent;
        entryStart = (int) parser.currentLocation().getCharOffset();
        return !parser.nextToken().isStructEnd();
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }

    private JsonLocation place(JsonProcessingException e) {
        return e.getLocation() == null ? parser.currentLocation() : e.getLocation();
    }
}
