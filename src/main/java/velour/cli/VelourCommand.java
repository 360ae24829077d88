package velour.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import velour.ui.EditorApp;

/** {@code velour [SONG]}, and the list of commands. */
@Command(
        name = "velour",
        scope = CommandLine.ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        description = "A 1-bit music toolkit and tracker. With no command it opens the editor.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  velour                                  open the editor",
            "  velour play song.velour                 hear a song",
            "  velour export song.velour -o song.wav   write it as sound",
            "  velour export --help                    see a command's options"
        })
final class VelourCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            arity = "0..1",
            paramLabel = "SONG",
            description = "A song to open in the editor, or a file to import there.")
    private @Nullable Path song;

    VelourCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Reading a command's annotations is slow, so when the arguments name one, only that one is made. */
    static CommandLine create(Terminal terminal, String... args) {
        Map<String, Supplier<Callable<Integer>>> commands = new LinkedHashMap<>();
        commands.put("play", () -> new PlayCommand(terminal, new MusicFile(args)));
        commands.put("export", () -> new ExportCommand(terminal, new MusicFile(args)));
        commands.put("bank", () -> new BankCommand(terminal));
        commands.put("import", () -> new ImportCommand(terminal));
        commands.put("fit", () -> new FitCommand(terminal));
        commands.put("info", () -> new InfoCommand(terminal, new MusicFile(args)));
        commands.put("noise", () -> new NoiseCommand(terminal));
        commands.put("analyze", () -> new AnalyzeCommand(terminal));
        commands.put("completion", () -> new CompletionCommand(terminal));
        if (args.length > 0 && commands.containsKey(args[0])) {
            commands.keySet().retainAll(Set.of(args[0]));
        }
        CommandLine line = new CommandLine(new VelourCommand(terminal));
        String version = VelourCommand.class.getPackage().getImplementationVersion();
        line.getCommandSpec().version("velour " + (version == null ? "(not packaged)" : version));
        commands.forEach((name, command) -> line.addSubcommand(name, new CommandLine(command.get())));
        return line;
    }

    @Override
    public Integer call() throws IOException {
        EditorApp.launch(song);
        terminal.windowOpened();
        return 0;
    }
}
