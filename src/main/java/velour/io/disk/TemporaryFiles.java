package velour.io.disk;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Names the hidden files that {@link AtomicFiles} writes, and deletes those that a killed process left. A file in use is
 * known by the process number in its name and, for other computers that share the folder, by its lock.
 */
final class TemporaryFiles {
    /** Version 1.0 puts no process number in the name, and takes no lock. */
    private static final Pattern NAME = Pattern.compile("\\.velour-(?:(\\d{1,18})-)?[0-9a-f]{1,16}\\.tmp");
    /** After this long without a write, a process with the file's number is taken to be another one. */
    private static final Duration MAX_IDLE = Duration.ofDays(1);

    private TemporaryFiles() {}

    /** Returns a new name. It is not built on the target's, which may already be as long as a name can be. */
    static Path beside(Path target) {
        return target.resolveSibling(
                ".velour-" + ProcessHandle.current().pid() + "-" + Long.toHexString(new Random().nextLong()) + ".tmp");
    }

    /** Marks a file as in use until its channel is closed. */
    static void lock(FileChannel channel) {
        try {
            channel.tryLock();
        } catch (IOException | UnsupportedOperationException e) {
            // Where there are no locks, nothing is deleted either.
        }
    }

    /** Deletes a folder's abandoned files. Any that cannot be deleted stay, since that must not stop a save. */
    static void deleteAbandoned(Path folder) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
                if (name.matches() && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                    deleteIfAbandoned(file, name);
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            // A folder may allow writing but not listing.
        }
    }

    private static void deleteIfAbandoned(Path file, Matcher name) {
        String process = name.group(1);
        boolean ended =
                process != null && ProcessHandle.of(Long.parseLong(process)).isEmpty();
        try {
            long idleMillis =
                    System.currentTimeMillis() - Files.getLastModifiedTime(file).toMillis();
            if ((ended || idleMillis > MAX_IDLE.toMillis()) && !isLocked(file)) {
                Files.delete(file);
            }
        } catch (IOException | OverlappingFileLockException | UnsupportedOperationException e) {
            // It is another user's, in use, or gone already.
        }
    }

    private static boolean isLocked(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            return channel.tryLock() == null;
        }
    }
}
