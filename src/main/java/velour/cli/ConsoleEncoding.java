package velour.cli;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Properties;

/** Chooses how printed text is encoded: as UTF-8, except on a Windows console, which has a code page of its own. */
final class ConsoleEncoding {
    private ConsoleEncoding() {}

    /** Returns the encoding of "stdout" or "stderr", given Java's system properties. */
    static Charset of(String stream, Properties system) {
        // Java 17 and 18 name an encoding only for a console. Later ones always do, but for a file or a pipe they
        // repeat native.encoding to the letter.
        String name = system.getProperty(stream + ".encoding", system.getProperty("sun." + stream + ".encoding"));
        boolean console = name != null && !name.equals(system.getProperty("native.encoding"));
        if (!console || !system.getProperty("os.name", "").startsWith("Windows")) {
            return StandardCharsets.UTF_8;
        }
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknownToJava) {
            return StandardCharsets.UTF_8;
        }
    }
}
