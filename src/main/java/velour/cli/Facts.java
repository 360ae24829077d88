package velour.cli;

import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
        JsonMapper mapper = JsonMapper.builder()
                .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                .build();
        out.println(mapper.writerWithDefaultPrettyPrinter().writeValueAsString(forJson(this)));
    }

    /** Returns a value with facts as maps, and numbers in their shortest plain form. */
    private static @Nullable Object forJson(@Nullable Object value) {
        if (value instanceof Facts group) {
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            group.facts.forEach(fact -> fields.put(fact.key(), forJson(fact.value())));
            return fields;
        }
        if (value instanceof List<?> items) {
            return items.stream().map(Facts::forJson).toList();
        }
        if (value instanceof Double number) {
            return Double.isFinite(number) ? new BigDecimal(Words.of(number)) : null;
        }
        return value;
    }
}
