package velour.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;
import velour.io.FileProblem;
import velour.io.Music;
import velour.io.SongFile;

/**
 * The song or stream that {@code play}, {@code export} and {@code info} take. A song is read on a second thread while
 * the options are parsed; in a new JVM each takes a tenth of a second.
 */
final class MusicFile {
    private final @Nullable Path guess;
    private final @Nullable FutureTask<Music> reading;

    @Parameters(paramLabel = "FILE", description = "A song or a .1bit stream.")
    private Path path;

    /** Starts on the argument after the command, if that looks like a song. */
    MusicFile(String... args) {
        boolean likely = args.length > 1 && args[1].endsWith("." + SongFile.EXTENSION) && new File(args[1]).isFile();
        Path song = likely ? Path.of(args[1]) : null;
        guess = song;
        reading = song == null ? null : new FutureTask<>(() -> Music.read(song));
        if (reading != null) {
            Thread thread = new Thread(reading, "read-ahead");
            thread.setDaemon(true);
            thread.start();
        }
    }

    Path path() {
        return path;
    }

    Music read() throws FileProblem {
        if (reading != null && path.equals(guess)) {
            try {
                return reading.get();
            } catch (ExecutionException | InterruptedException e) {
                // Reading again gives the failure on this thread, where it can be reported.
            }
        }
        return Music.read(path);
    }
}
