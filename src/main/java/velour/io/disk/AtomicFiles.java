package velour.io.disk;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import velour.io.FileProblem;

/**
 * Writes files beside their targets, syncs them, and renames them only when all are whole. A failure or Ctrl+C leaves
 * the old files as they were, and no stray ones. What a killed process leaves is deleted by the next write to that
 * folder.
 */
public final class AtomicFiles implements AutoCloseable {
    /**
     * Writes a file's bytes; it leaves the stream open.
     *
     */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private record PendingFile(Path temporary, Path target, FileChannel channel) {}

    private static final int MAX_LINKS = 40;

    private final List<PendingFile> pendingFiles = new ArrayList<>();
    private final Set<Path> folders = new HashSet<>();
    private final Consumer<Path> syncFolder;
    private final Thread onExit = new Thread(this::discard, "discard-unfinished-files");
    private boolean discarded;

    /** Starts a group of files. */
    public AtomicFiles() {
        this(AtomicFiles::syncFolder);
    }

    AtomicFiles(Consumer<Path> syncFolder) {
        this.syncFolder = syncFolder;
        try {
            Runtime.getRuntime().addShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // A last save on the way out, which the exit waits for.
        }
    }

    /** Writes one file. */
    public static void write(Path target, Content content) throws FileProblem {
        try (AtomicFiles files = new AtomicFiles()) {
            files.add(target, content);
            files.commit();
        }
    }

    /** Refuses an output that is the input under any name. */
    public static void checkDistinct(Path input, Path output) throws FileProblem {
        try {
            if (Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output)) {
                throw new FileProblem(output, "this is the input file; choose another name for the output");
            }
        } catch (IOException e) {
            throw FileProblem.of(output, e);
        }
    }

    /** Writes a file of the group, which takes its name at {@link #commit}. A device or pipe is written at once. */
    public void add(Path target, Content content) throws FileProblem {
        try {
            if (Files.exists(target) && !Files.isRegularFile(target)) {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(target))) {
                    content.writeTo(out);
                }
                return;
            }
            FileChannel channel = open(followLinks(target));
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
            content.writeTo(out);
            out.flush();
            channel.force(true);
        } catch (IOException e) {
            throw FileProblem.of(target, e);
        }
    }

    /** Gives every file its name. */
    public synchronized void commit() throws FileProblem {
        for (PendingFile pending : pendingFiles) {
            try {
                pending.channel().close();
                Files.move(pending.temporary(), pending.target(), StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                throw FileProblem.of(pending.target(), e);
            }
        }
        pendingFiles.clear();
        folders.forEach(syncFolder);
    }

    /** Removes whatever was not committed. */
    @Override
    public void close() {
        closeChannels();
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // The hook has nothing left to do.
        }
    }

    private synchronized FileChannel open(Path target) throws IOException {
        if (discarded) {
            throw new InterruptedIOException("stopped");
        }
        boolean replaces = Files.exists(target);
        if (replaces && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        Path folder = Objects.requireNonNull(target.toAbsolutePath().getParent());
        if (folders.add(folder)) {
            TemporaryFiles.deleteAbandoned(folder);
        }
        Path temporary = TemporaryFiles.beside(target);
        FileChannel channel = FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        pendingFiles.add(new PendingFile(temporary, target, channel));
        TemporaryFiles.lock(channel);
        if (replaces) {
            keepPermissions(target, temporary);
        }
        return channel;
    }

    /** A rename is a change to the folder, and a power cut could undo it until the folder is synced. */
    private static void syncFolder(Path folder) {
        try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
            channel.force(true);
        } catch (IOException e) {
            // Windows and some network drives cannot sync a folder. The file is saved all the same.
        }
    }

    private static void keepPermissions(Path old, Path replacement) {
        try {
            Files.setPosixFilePermissions(replacement, Files.getPosixFilePermissions(old));
        } catch (UnsupportedOperationException | IOException e) {
            // Windows and memory cards have none to keep.
        }
    }

    /** Writing through a link replaces the file that it points to, and keeps the link. */
    private static Path followLinks(Path path) throws IOException {
        Path real = path;
        for (int links = 0; Files.isSymbolicLink(real); links++) {
            if (links == MAX_LINKS) {
                throw new FileProblem(path, "this link leads back to itself");
            }
            real = real.resolveSibling(Files.readSymbolicLink(real));
        }
        return real;
    }

    private synchronized void closeChannels() {
        for (PendingFile pending : pendingFiles) {
            try {
                pending.channel().close();
            } catch (IOException e) {
                // Its file is about to be deleted.
            }
        }
    }

    private synchronized void discard() {
        discarded = true;
        for (PendingFile pending : pendingFiles) {
            try {
                Files.deleteIfExists(pending.temporary());
            } catch (IOException e) {
                // Nothing more can be done, and the failure that led here is the one to report.
            }
        }
    }
}
