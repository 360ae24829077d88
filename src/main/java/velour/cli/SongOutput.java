package velour.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Option;
import velour.io.FileProblem;
import velour.io.SongFile;
import velour.io.disk.AtomicFiles;
import velour.io.export.ExportFormat;
import velour.song.Song;

/** Where {@code import} and {@code fit} write their songs. */
final class SongOutput {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "SONG",
            description = "The song to write, or - for standard output.")
    private Path path;

    @Option(names = "--force", description = "Replace SONG if it exists.")
    private boolean force;

    Path path() {
        return path;
    }

    boolean isPiped() {
        return path.toString().equals("-");
    }

    /** Refuses a name that asks for an export. */
    Path songPath(String command) {
        if (ExportFormat.of(path).isPresent()) {
            throw new IllegalArgumentException(
                    command + " writes a ." + SongFile.EXTENSION + " song; 'velour export' makes " + path + " of that");
        }
        return path;
    }

    /** Refuses to replace the input, or another file unless forced. */
    void checkFree(Path input, Path target) throws FileProblem {
        if (!isPiped()) {
            AtomicFiles.checkDistinct(input, target);
            if (!force && Files.isRegularFile(target)) {
                throw new FileProblem(target, "this file exists; use --force to replace it");
            }
        }
    }

    /** Writes a song and prints its report, which goes to standard error when the song takes standard output. */
    void write(Terminal terminal, Song song, List<String> report) throws FileProblem {
        if (isPiped()) {
            terminal.writeBytes(out -> out.write(SongFile.toBytes(song)));
        } else {
            SongFile.write(song, path);
        }
        report.forEach((isPiped() ? terminal.err() : terminal.out())::println);
    }
}
