package velour.cli;

import java.nio.file.Path;
import java.util.function.Supplier;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import velour.io.FileProblem;

/** Turns a rule that the library enforces into the right kind of failure. */
final class OptionChecks {
    private OptionChecks() {}

    /** A broken rule is wrong usage. */
    static <T> T usage(CommandSpec spec, Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), String.valueOf(e.getMessage()), e);
        }
    }

    /** A broken rule is a problem with this file. */
    static <T> T about(Path file, Supplier<T> work) throws FileProblem {
        try {
            return work.get();
        } catch (IllegalArgumentException e) {
            throw new FileProblem(file, String.valueOf(e.getMessage()));
        }
    }
}
