package velour.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file could not be read or written. The message names the file, the place and the cause, and suits users. */
public final class FileProblem extends IOException {
    /** Says what is wrong with a file. */
    public FileProblem(Object file, String problem) {
        super(file + ": " + problem);
    }

    /** Puts a failure of the file system in plain words. */
    public static FileProblem of(Path file, IOException cause) {
        if (cause instanceof FileProblem problem) {
            return problem;
        }
        FileProblem problem = new FileProblem(file, reason(file, cause));
        problem.initCause(cause);
        return problem;
    }

    private static String reason(Path file, IOException cause) {
        Path folder = file.toAbsolutePath().getParent();
        if (Files.isDirectory(file)) {
            return "this is a folder, not a file";
        }
        if (cause instanceof NoSuchFileException) {
            return folder == null || Files.isDirectory(folder) ? "no such file" : "its folder does not exist";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return reason == null ? "it cannot be read or written" : reason;
    }
}
