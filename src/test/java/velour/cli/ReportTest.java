package velour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReportTest {
    private static final List<Report> EFFECTS =
            List.of(new Report().add("name", "Name", "Zap"), new Report().add("name", "Name", "Étoile"));

    @Test
    void aListOfFactsIsAnArrayOfObjects() throws IOException {
        assertThat(json(new Report().add("effects", "", EFFECTS))).isEqualToNormalizingNewlines("""
                {
                  "effects" : [ {
                    "name" : "Zap"
                  }, {
                    "name" : "Étoile"
                  } ]
                }
                """);
    }

    @Test
    void aListIsInTheTextOnlyIfItHasALabel() {
        assertThat(text(new Report().add("effects", "", EFFECTS))).isEmpty();
        assertThat(text(new Report().add("effects", "Effects", EFFECTS)).lines())
                .containsExactly("Name:              Zap", "Name:              Étoile");
    }

    @Test
    void numbersAreWrittenInFullWithNoExponent() throws IOException {
        Report report = new Report()
                .add("whole", "", 50.0)
                .add("small", "", 0.00001)
                .add("large", "", 1e10)
                .add("count", "", 1L << 60)
                .add("none", "", null);
        assertThat(json(report))
                .isEqualToIgnoringWhitespace(
                        "{\"whole\":50,\"small\":0.00001,\"large\":10000000000,\"count\":1152921504606846976,\"none\":null}");
    }

    private static String json(Report report) throws IOException {
        StringWriter text = new StringWriter();
        report.printJson(new PrintWriter(text));
        return text.toString();
    }

    private static String text(Report report) {
        StringWriter text = new StringWriter();
        report.printText(new PrintWriter(text));
        return text.toString();
    }
}
