package velour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleEncodingTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            Java 17 on a console,   Windows 11, sun., cp850,   cp850,   IBM850, IBM850
            Java 17 to a file,      Windows 11, sun.,      ,   cp850,   UTF-8,  IBM850
            Java 21 on a console,   Windows 11, '',   cp437,   cp437,   IBM437, IBM437
            Java 21 to a file,      Windows 11, '',   Cp1252,  cp437,   UTF-8,  IBM437
            after chcp 1252,        Windows 11, '',   cp1252,  Cp1252,  cp1252, UTF-8
            after chcp 65001,       Windows 10, sun., UTF-8,   UTF-8,   UTF-8,  UTF-8
            an unknown code page,   Windows 10, sun., cp99999, cp99999, UTF-8,  UTF-8
            Linux in the C locale,  Linux,      sun., ASCII,   ASCII,   UTF-8,  UTF-8
            """)
    void textIsUtf8ExceptOnAWindowsConsole(
            String situation, String os, String prefix, String stdout, String stderr, Charset ofOut, Charset ofErr) {
        Properties system = new Properties();
        system.setProperty("os.name", os);
        system.setProperty("native.encoding", "Cp1252");
        system.setProperty(prefix + "stderr.encoding", stderr);
        if (stdout != null) {
            system.setProperty(prefix + "stdout.encoding", stdout);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(out, err, false, system);
        terminal.out().append("Café").flush();
        terminal.error("Für");
        assertThat(out.toString(ofOut)).as(situation).isEqualTo("Café");
        assertThat(err.toString(ofErr).strip()).as(situation).isEqualTo("velour: Für");
    }
}
