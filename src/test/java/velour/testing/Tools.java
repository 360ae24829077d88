package velour.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Runs the outside programs that judge Velour's output. */
public final class Tools {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    /** What a program printed, and how it ended. */
    public record Result(int status, String out, String err) {}

    private Tools() {}

    /** Skips the test when a program is missing; under VELOUR_STRICT, fails it. */
    public static void require(String... programs) {
        for (String program : programs) {
            boolean found = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                    .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
            requireThat(found, program + " is not installed");
        }
    }

    /** Skips the test when the machine lacks something; under VELOUR_STRICT, fails it. */
    public static void requireThat(boolean present, String reason) {
        if (System.getenv("VELOUR_STRICT") != null) {
            assertThat(present).as(reason).isTrue();
        }
        Assumptions.assumeTrue(present, reason);
    }

    /** Runs a program to its end. */
    public static Result run(Object... command) throws IOException, InterruptedException {
        return run(new ProcessBuilder(Stream.of(command).map(Object::toString).toList()));
    }

    /** Runs a program to its end. */
    public static Result run(ProcessBuilder builder) throws IOException, InterruptedException {
        Path out = Files.createTempFile("velour", ".out");
        Path err = Files.createTempFile("velour", ".err");
        Process process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            process.getOutputStream().close();
            assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .as("%s ends", builder.command())
                    .isTrue();
            return new Result(process.exitValue(), text(out), text(err));
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }

    /** Returns the command that runs a class of the project or its tests in a new JVM. */
    public static ProcessBuilder java(List<String> jvmOptions, Class<?> main, Object... args) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(jvmOptions);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        Stream.of(args).map(Object::toString).forEach(command::add);
        return new ProcessBuilder(command);
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }
}
