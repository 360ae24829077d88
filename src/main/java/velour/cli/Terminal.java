package velour.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Properties;
import velour.io.FileProblem;
import velour.io.Music;
import velour.io.disk.AtomicFiles;
import velour.song.TextFormat;
import velour.song.Warnings;

/** Where a command's results, errors and progress go. */
final class Terminal {
    private final OutputStream bytes;
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean watched;
    private boolean windowIsOpen;

    Terminal(OutputStream out, OutputStream err, boolean watched) {
        this(out, err, watched, new Properties());
    }

    /** Text is UTF-8, unless the system properties tell of a Windows console. */
    Terminal(OutputStream out, OutputStream err, boolean watched, Properties system) {
        this.bytes = out;
        // Flushed when the command ends: line by line, `velour info | head` would find its pipe closed.
        this.out = new PrintWriter(out, false, ConsoleEncoding.of("stdout", system));
        this.err = new PrintWriter(err, true, ConsoleEncoding.of("stderr", system));
        this.watched = watched;
    }

    /** Tells whether standard error is a terminal. Java cannot ask that, so the launcher does and passes it on. */
    @SuppressWarnings("SystemConsoleNull") // only used where it still means that
    static boolean isWatched() {
        String told = System.getProperty("velour.terminal");
        if (told != null) {
            return Boolean.parseBoolean(told);
        }
        // From Java 22 to 24 there is a console even when the streams are redirected.
        int java = Runtime.version().feature();
        return (java < 22 || java > 24) && System.console() != null;
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    void error(String message) {
        err.println("velour: " + TextFormat.oneLine(message));
    }

    void warn(Object file, List<String> warnings) {
        for (String warning : warnings) {
            error(file + ": warning: " + warning);
        }
    }

    /** Warns of the slips in a song, and then of more. */
    void warn(Object file, Music music, List<String> more) {
        if (music instanceof Music.OfSong source) {
            warn(file, Warnings.of(source.song()));
        }
        warn(file, more);
    }

    /** Starts a line of progress, which shows only on a terminal and only for slow work. */
    ProgressLine progress(String work) {
        return new ProgressLine(err, work, watched);
    }

    /** Writes binary output to standard output. */
    void writeBytes(AtomicFiles.Content content) throws FileProblem {
        try {
            BufferedOutputStream buffered = new BufferedOutputStream(bytes, 1 << 16);
            content.writeTo(buffered);
            buffered.flush();
        } catch (IOException e) {
            throw new FileProblem("standard output", String.valueOf(e.getMessage()));
        }
    }

    /** Keeps the process alive after the command returns. */
    void windowOpened() {
        windowIsOpen = true;
    }

    boolean windowIsOpen() {
        return windowIsOpen;
    }
}
