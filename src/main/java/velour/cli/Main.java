package velour.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Starts the {@code velour} command. */
public final class Main {
    private static final int FAILURE = 1;
    private static final int WRONG_USAGE = 2;

    private Main() {}

    public static void main(String[] args) {
        // Not System.out, which hides a full disk or a closed pipe.
        Terminal terminal = new Terminal(
                new FileOutputStream(FileDescriptor.out), System.err, Terminal.isWatched(), System.getProperties());
        int status = run(terminal, args);
        if (status != 0 || !terminal.windowIsOpen()) {
            System.exit(status);
        }
    }

    /** Runs a command line and returns its exit status. */
    static int run(Terminal terminal, String... args) {
        if (args.length == 0) {
            return openEditor(terminal);
        }
        if (args[0].equals("help")) {
            return args.length == 1 || args[1].matches("help|-.*")
                    ? run(terminal, "--help")
                    : run(terminal, args[1], "--help");
        }
        CommandLine line = VelourCommand.create(terminal, args)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((e, unused) -> wrongUsage(terminal, e))
                .setExecutionExceptionHandler((e, command, parsed) -> fail(terminal, e));
        int status;
        try {
            UsageErrors.checkCommand(line, args);
            status = line.execute(args);
        } catch (ParameterException e) {
            return wrongUsage(terminal, e);
        } catch (OutOfMemoryError e) {
            terminal.error("out of memory; give Java more with JAVA_OPTS=-Xmx1g");
            return FAILURE;
        } catch (LinkageError e) {
            terminal.error("a part of Java is missing, such as its desktop libraries: " + e.getMessage());
            return FAILURE;
        }
        if (terminal.out().checkError() && status == 0) {
            terminal.error("standard output cannot be written");
            return FAILURE;
        }
        return status;
    }

    /** With nothing to parse, the window need not wait for the parser to load. */
    private static int openEditor(Terminal terminal) {
        try {
            return new VelourCommand(terminal).call();
        } catch (IOException e) {
            return fail(terminal, e);
        }
    }

    private static int wrongUsage(Terminal terminal, ParameterException e) {
        terminal.error(UsageErrors.message(e));
        terminal.err().println(UsageErrors.hint(e));
        return WRONG_USAGE;
    }

    private static int fail(Terminal terminal, Exception e) {
        Throwable cause = e instanceof UncheckedIOException ? Objects.requireNonNull(e.getCause()) : e;
        boolean foreseen = cause instanceof IOException || cause instanceof IllegalArgumentException;
        terminal.error(foreseen ? String.valueOf(cause.getMessage()) : "internal error: " + cause);
        return FAILURE;
    }
}
