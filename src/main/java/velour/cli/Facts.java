package velour.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import velour.song.Words;

/** Named values in order, printed for people or as JSON. A value is text, a number, null, facts, or a list of those. */
final class Facts {
    private record Fact(String key, String label, @Nullable Object value) {}

    private final List<Fact> facts = new ArrayList<>();

    /** Adds a value, with its key in JSON and its label in text. A list with an empty label is for JSON only. */
    Facts add(String key, String label, @Nullable Object value) {
        facts.add(new Fact(key, label, value));
        return this;
    }

    void printText(PrintWriter out) {
        for (Fact fact : facts) {
            if (!(fact.value() instanceof List<?> items)) {
                print(out, fact.label(), fact.value());
            } else if (!fact.label().isEmpty()) {
                items.forEach(item -> print(out, fact.label(), item));
            }
        }
    }

    private static void print(PrintWriter out, String label, @Nullable Object value) {
        if (value instanceof Facts group) {
            group.printText(out);
        } else if (value != null && !value.equals("")) {
            String text =
                    value instanceof Double number ? Words.of(Math.round(number * 1000) / 1000.0) : value.toString();
            out.printf(Locale.ROOT, "%-18s %s%n", label + ":", Words.oneLine(text));
        }
    }

    void printJson(PrintWriter out) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
            write(json, this);
        }
        out.println(text);
    }

    private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value instanceof Facts group) {
            json.writeStartObject();
            for (Fact fact : group.facts) {
                json.writeFieldName(fact.key());
                write(json, fact.value());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(json, item);
            }
            json.writeEndArray();
        } else if (value instanceof Double number) {
            json.writeNumber(Words.of(number));
        } else {
            json.writeObject(value);
        }
    }
}
