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
import velour.song.TextFormat;

/** Named values in order, printed for people or as JSON. A value is text, a number, null, a report, or a list of those. */
final class Report {
    private record ReportLine(
            String key, String label, @Nullable Object value) {}

    private final List<ReportLine> entries = new ArrayList<>();

    /** Adds a value, with its key in JSON and its label in text. A list with an empty label is for JSON only. */
    Report add(String key, String label, @Nullable Object value) {
        entries.add(new ReportLine(key, label, value));
        return this;
    }

    void printText(PrintWriter out) {
        for (ReportLine line : entries) {
            if (!(line.value() instanceof List<?> items)) {
                print(out, line.label(), line.value());
            } else if (!line.label().isEmpty()) {
                items.forEach(item -> print(out, line.label(), item));
            }
        }
    }

    private static void print(PrintWriter out, String label, @Nullable Object value) {
        if (value instanceof Report group) {
            group.printText(out);
        } else if (value != null && !value.equals("")) {
            String text = value instanceof Double number
                    ? TextFormat.of(Math.round(number * 1000) / 1000.0)
                    : value.toString();
            out.printf(Locale.ROOT, "%-18s %s%n", label + ":", TextFormat.oneLine(text));
        }
    }

    void printJson(PrintWriter out) throws IOException {
        JsonMapper mapper = JsonMapper.builder()
                .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                .build();
        out.println(mapper.writerWithDefaultPrettyPrinter().writeValueAsString(forJson(this)));
    }

    /** Returns a value with reports as maps, and numbers in their shortest plain form. */
    private static @Nullable Object forJson(@Nullable Object value) {
        if (value instanceof Report group) {
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            group.entries.forEach(line -> fields.put(line.key(), forJson(line.value())));
            return fields;
        }
        if (value instanceof List<?> items) {
            return items.stream().map(Report::forJson).toList();
        }
        if (value instanceof Double number) {
            return Double.isFinite(number) ? new BigDecimal(TextFormat.of(number)) : null;
        }
        return value;
    }
}
