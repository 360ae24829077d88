package velour.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;
import velour.song.TextFormat;

/** Says what is wrong with a command line in a user's words, where picocli's are a programmer's. */
final class UsageErrors {
    private UsageErrors() {}

    /** Refuses a first word that is neither a command nor a file; picocli would take it for the editor's song. */
    static void checkCommand(CommandLine line, String... args) {
        if (args.length > 0
                && !line.getSubcommands().containsKey(args[0])
                && args[0].matches("[A-Za-z]+")
                && !Files.exists(Path.of(args[0]))) {
            throw new ParameterException(
                    line,
                    TextFormat.quote(args[0]) + " is not a command or a file; the commands are "
                            + String.join(", ", line.getSubcommands().keySet()));
        }
    }

    static String message(ParameterException e) {
        if (e.getCause() instanceof TypeConversionException && e.getArgSpec() instanceof OptionSpec option) {
            String typed = Objects.requireNonNullElse(e.getValue(), "");
            String found = option.longestName() + " is " + TextFormat.quote(typed);
            Class<?> type = option.auxiliaryTypes()[0];
            if (List.of(int.class, Integer.class, long.class, Long.class).contains(type)) {
                return found + (typed.matches("-?[0-9]+") ? ", which is out of range" : "; it must be a whole number");
            }
            if (type == double.class || type == Double.class) {
                return found + "; it must be a number, such as 2 or 1.5";
            }
        }
        return String.valueOf(e.getMessage());
    }

    static String hint(ParameterException e) {
        String help = "Try '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.";
        return e instanceof UnmatchedArgumentException unmatched
                        && !unmatched.getSuggestions().isEmpty()
                ? "Did you mean " + unmatched.getSuggestions().get(0) + "? " + help
                : help;
    }
}
