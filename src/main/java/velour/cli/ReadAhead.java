package velour.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import velour.io.FileProblem;
import velour.io.Music;
import velour.io.SongFile;

/** Reads a song on a second thread while the options are parsed; in a new JVM each takes a tenth of a second. */
final class ReadAhead {
    private final @Nullable Path file;
    private final @Nullable FutureTask<Music> reading;

    /** Starts on the argument after the command, if that looks like a song. */
    ReadAhead(String... args) {
        boolean likely = args.length > 1 && args[1].endsWith("." + SongFile.EXTENSION) && new File(args[1]).isFile();
        Path song = likely ? Path.of(args[1]) : null;
        file = song;
        reading = song == null ? null : new FutureTask<>(() -> Music.read(song));
        if (reading != null) {
            Thread thread = new Thread(reading, "read-ahead");
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** Does what {@link Music#read} does. */
    Music read(Path wanted) throws FileProblem {
        if (reading != null && wanted.equals(file)) {
            try {
                return reading.get();
            } catch (ExecutionException | InterruptedException e) {
                // Reading again gives the failure on this thread, where it can be reported.
            }
        }
        return Music.read(wanted);
    }
}
