package velour;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

/** What the {@code app} profile tells jpackage on each system, of which only one can be run at a time. */
class AppOptionsTest {
    private static final String SONG_TYPE = "--file-associations src/app/song-type.properties";

    /** jpackage refuses the option for an app image except on macOS, where the installer's step ignores it. */
    @ParameterizedTest
    @CsvSource({"on-mac, app-image, installer", "on-windows, installer, app-image", "no profile, installer, app-image"})
    void songsAreRegisteredInTheStepThatTheSystemReads(String profile, String step, String otherStep) throws Exception {
        Document pom = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new File("pom.xml"));
        assertThat(arguments(pom, profile, step)).contains(SONG_TYPE);
        assertThat(arguments(pom, profile, otherStep)).contains("--name Velour").doesNotContain(SONG_TYPE);
    }

    private static String arguments(Document pom, String profile, String step) throws XPathExpressionException {
        String arguments = find(pom, "//execution[id='" + step + "']//commandlineArgs");
        Matcher property = Pattern.compile("\\$\\{(app\\.[a-z.]+)}").matcher(arguments);
        while (property.reset(arguments).find()) {
            String own = find(pom, "//profile[id='" + profile + "']/properties/" + property.group(1));
            arguments = arguments.replace(
                    property.group(), own.isEmpty() ? find(pom, "/project/properties/" + property.group(1)) : own);
        }
        return arguments;
    }

    private static String find(Document pom, String path) throws XPathExpressionException {
        return XPathFactory.newInstance().newXPath().evaluate(path, pom);
    }
}
