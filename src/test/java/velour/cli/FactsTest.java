package velour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class FactsTest {
    private static final List<Facts> EFFECTS =
            List.of(new Facts().add("name", "Name", "Zap"), new Facts().add("name", "Name", "Étoile"));

    @Test
    void aListOfFactsIsAnArrayOfObjects() throws IOException {
        assertThat(json(new Facts().add("effects", "", EFFECTS))).isEqualToNormalizingNewlines("""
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
        assertThat(text(new Facts().add("effects", "", EFFECTS))).isEmpty();
        assertThat(text(new Facts().add("effects", "Effects", EFFECTS)).lines())
                .containsExactly("Name:              Zap", "Name:              Étoile");
    }

    @Test
    void numbersAreWrittenInFullWithNoExponent() throws IOException {
        Facts facts = new Facts()
                .add("whole", "", 50.0)
                .add("small", "", 0.00001)
                .add("large", "", 1e10)
                .add("count", "", 1L << 60)
                .add("none", "", null);
        assertThat(json(facts))
                .isEqualToIgnoringWhitespace(
                        "{\"whole\":50,\"small\":0.00001,\"large\":10000000000,\"count\":1152921504606846976,\"none\":null}");
    }

    private static String json(Facts facts) throws IOException {
        StringWriter text = new StringWriter();
        facts.printJson(new PrintWriter(text));
        return text.toString();
    }

    private static String text(Facts facts) {
        StringWriter text = new StringWriter();
        facts.printText(new PrintWriter(text));
        return text.toString();
    }
}
