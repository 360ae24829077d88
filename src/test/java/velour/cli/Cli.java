package velour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/** Runs the command line in this JVM. */
public final class Cli {
    /** How a command ended, and what it wrote. */
    public static final class Outcome {
        public final int status;
        public final byte[] bytes;
        public final String out;
        public final String err;

        private Outcome(int status, byte[] bytes, String err) {
            this.status = status;
            this.bytes = bytes;
            this.out = new String(bytes, StandardCharsets.UTF_8);
            this.err = err;
        }
    }

    private Cli() {}

    public static Outcome run(Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                new Terminal(out, err, false),
                Stream.of(args).map(Object::toString).toArray(String[]::new));
        return new Outcome(status, out.toByteArray(), err.toString(StandardCharsets.UTF_8));
    }

    /** Runs a command that must succeed. */
    public static Outcome succeed(Object... args) {
        Outcome outcome = run(args);
        assertThat(outcome.status).as(outcome.err).isZero();
        return outcome;
    }
}
