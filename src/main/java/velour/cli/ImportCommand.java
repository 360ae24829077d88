package velour.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import velour.io.AtomicFiles;
import velour.io.FileProblem;
import velour.io.SongFile;
import velour.io.export.ExportFormat;
import velour.io.importer.ImportOptions;
import velour.io.importer.Imported;
import velour.io.importer.Importer;

@Command(
        name = "import",
        description = "Turn a MIDI file or a Beepola song into a song, and say what could not be carried over.",
        footer = {
            "  velour import tune.mid -o tune.velour",
            "  velour import tune.mid -o tune.velour --channels 4 --force",
            "  velour import tune.bbsong -o tune.velour"
        })
final class ImportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A MIDI file (.mid, .kar, .rmi) or a Beepola song (.bbsong).")
    private Path file;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "SONG",
            description = "The song to write, or - for standard output.")
    private Path output;

    @Option(names = "--channels", paramLabel = "N", description = "The most channels for MIDI, 1 to 16 (default: 6).")
    private @Nullable Integer channels;

    @Option(
            names = "--rows-per-beat",
            paramLabel = "N",
            description = "Rows to a MIDI quarter note, 1 to 48 (default: chosen from the music).")
    private @Nullable Integer rowsPerBeat;

    @Option(names = "--force", description = "Replace SONG if it exists.")
    private boolean force;

    ImportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws FileProblem {
        ImportOptions options = Checks.usage(spec, this::options);
        boolean piped = output.toString().equals("-");
        if (!piped) {
            AtomicFiles.checkDistinct(file, output);
            if (!force && Files.isRegularFile(output)) {
                throw new FileProblem(output, "this file exists; use --force to replace it");
            }
        }
        Imported imported = Importer.read(file, options);
        if (piped) {
            terminal.writeBytes(out -> out.write(SongFile.toBytes(imported.song())));
        } else {
            SongFile.write(imported.song(), output);
        }
        imported.report().forEach((piped ? terminal.err() : terminal.out())::println);
        return 0;
    }

    private ImportOptions options() {
        if (ExportFormat.of(output).isPresent()) {
            throw new IllegalArgumentException(
                    "import writes a ." + SongFile.EXTENSION + " song; 'velour export' makes " + output + " of that");
        }
        ImportOptions options = ImportOptions.defaults();
        options = channels == null ? options : options.withChannels(channels);
        return rowsPerBeat == null ? options : options.withRowsPerBeat(rowsPerBeat);
    }
}
