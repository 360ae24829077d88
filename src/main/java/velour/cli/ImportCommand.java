package velour.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import velour.io.FileProblem;
import velour.io.ImportFormat;
import velour.io.SongFile;
import velour.io.disk.AtomicFiles;
import velour.io.disk.FileNames;
import velour.io.importer.ImportFile;
import velour.io.importer.Imported;
import velour.io.importer.common.ImportSettings;

@Command(
        name = "import",
        modelTransformer = ImportCommand.FormatHelp.class,
        description = "Turn another program's music into a song, and say what could not be carried over.",
        footer = {
            "  velour import tune.mid -o tune.velour",
            "  velour import tune.mid -o tune.velour --channels 4 --force",
            "  velour import tune.bbsong -o tune.velour --engine TRI",
            "  velour import tune.xm -o tune.velour",
            "  velour import fx.spj -o effects                 a song for each effect, in a folder",
            "  velour import fx.spj -o jump.velour --piece 3"
        })
final class ImportCommand implements Callable<Integer> {
    /** Lists the formats under the description, from their table. */
    static final class FormatHelp implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            Stream<String> formats = Stream.of(ImportFormat.values())
                    .map(format -> "  " + format.title() + " (." + String.join(", .", format.extensions()) + ")");
            Stream<String> start = Stream.of(command.usageMessage().description()[0], "FILE is one of:");
            command.usageMessage().description(Stream.concat(start, formats).toArray(String[]::new));
            return command;
        }
    }

    /** The engines, as the help lists them. */
    static final class Engines implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return ImportSettings.ENGINES.iterator();
        }
    }

    private static final int LONGEST_NAME = 40;

    private final Terminal terminal;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The file to import, known by its content.")
    private Path file;

    @Mixin
    private SongOutput output;

    @Option(
            names = "--channels",
            paramLabel = "N",
            description = "The most channels, 1 to 16 (default: 6 for MIDI, 16 for a module).")
    private @Nullable Integer channels;

    @Option(
            names = "--rows-per-beat",
            paramLabel = "N",
            description = "Rows to a MIDI quarter note, 1 to 48 (default: chosen from the music).")
    private @Nullable Integer rowsPerBeat;

    @Option(
            names = "--engine",
            paramLabel = "CODE",
            completionCandidates = Engines.class,
            description =
                    "The Beepola engine to imitate: ${COMPLETION-CANDIDATES} (default: the one saved in the song).")
    private @Nullable String engine;

    @Option(
            names = "--piece",
            paramLabel = "N",
            description =
                    "The one effect of a BeepFX project to import, from 0 (default: all of them, into the folder that -o names).")
    private @Nullable Integer piece;

    ImportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws FileProblem {
        ImportSettings settings = OptionChecks.usage(spec, this::settings);
        Path target = OptionChecks.usage(spec, () -> output.songPath("import"));
        output.checkFree(file, target);
        ImportFile source = ImportFile.open(file);
        boolean oneSong = output.isPiped() || FileNames.extension(target).equals(SongFile.EXTENSION);
        if (piece == null && source.format().isCollection() && !oneSong) {
            writeFolder(source, settings, target);
        } else if (piece == null && source.names().size() > 1) {
            throw new ParameterException(
                    spec.commandLine(),
                    file + " has " + source.names().size()
                            + " pieces; choose one with --piece, or give -o a folder for them all");
        } else {
            Imported imported = source.read(piece == null ? 0 : piece, settings);
            output.write(terminal, imported.song(), imported.report());
        }
        return 0;
    }

    /** Writes every piece, or none. */
    private void writeFolder(ImportFile source, ImportSettings settings, Path folder) throws FileProblem {
        List<Imported> songs = source.readAll(settings);
        List<Path> targets = new ArrayList<>();
        for (String name : source.names()) {
            Path target = folder.resolve(fileName(targets.size(), songs.size(), name));
            output.checkFree(file, target);
            targets.add(target);
        }
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new FileProblem(folder, "this is a file, not a folder");
        }
        try (AtomicFiles files = new AtomicFiles()) {
            if (!Files.isDirectory(folder)) {
                Files.createDirectory(folder);
            }
            for (int i = 0; i < songs.size(); i++) {
                byte[] bytes = SongFile.toBytes(songs.get(i).song());
                files.add(targets.get(i), out -> out.write(bytes));
            }
            files.commit();
        } catch (IOException e) {
            throw FileProblem.of(folder, e);
        }
        for (int i = 0; i < songs.size(); i++) {
            terminal.out()
                    .println(targets.get(i) + ": "
                            + String.join(" ", songs.get(i).report()));
        }
    }

    /** The number keeps the pieces in order and their names apart; only letters and digits of a name are safe. */
    private static String fileName(int number, int count, String name) {
        String words = name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "-");
        int[] start = words.codePoints().limit(LONGEST_NAME).toArray();
        String stem = String.format(
                Locale.ROOT, count > 100 ? "%03d-%s" : "%02d-%s", number, new String(start, 0, start.length));
        return stem.replaceAll("-+", "-").replaceAll("-$", "") + "." + SongFile.EXTENSION;
    }

    private ImportSettings settings() {
        ImportSettings settings = ImportSettings.DEFAULT;
        settings = channels == null ? settings : settings.withChannels(channels);
        settings = engine == null ? settings : settings.withEngine(engine);
        return rowsPerBeat == null ? settings : settings.withRowsPerBeat(rowsPerBeat);
    }
}
