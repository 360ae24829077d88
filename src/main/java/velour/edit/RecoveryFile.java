package velour.edit;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import velour.io.FileProblem;
import velour.io.SongFile;
import velour.io.disk.AtomicFiles;
import velour.io.disk.FileNames;
import velour.song.Song;

/**
 * One editor's copy of its unsaved song, kept against a crash. The editor holds a lock on the copy for as long as it
 * runs, and the system frees the lock when the process dies; so a copy whose lock can be taken has been abandoned.
 */
public final class RecoveryFile implements AutoCloseable {
    private static final String LOCK = ".lock";
    /** Closing any channel to a file drops the process's lock on it, so a lock held here is never even tried. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path lockFile;
    private final Path songFile;
    private final Path originFile;
    private final FileChannel lock;

    private RecoveryFile(Path lockFile, FileChannel lock) {
        this.lockFile = lockFile;
        this.songFile = lockFile.resolveSibling(FileNames.stem(lockFile) + "." + SongFile.EXTENSION);
        this.originFile = lockFile.resolveSibling(FileNames.stem(lockFile) + ".origin");
        this.lock = lock;
    }

    /** Makes a place for this editor's copy. */
    public static RecoveryFile create(Path folder) throws FileProblem {
        Path lockFile =
                folder.resolve(System.currentTimeMillis() + "-" + Long.toHexString(new Random().nextLong()) + LOCK);
        try {
            Files.createDirectories(folder);
            return claim(Files.createFile(lockFile)).orElseThrow(() -> new IOException("it cannot be locked"));
        } catch (IOException e) {
            throw FileProblem.of(lockFile, e);
        }
    }

    /** Takes the copies that dead editors left, newest first. Close each one to leave it for the next start. */
    public static List<RecoveryFile> abandoned(Path folder) throws FileProblem {
        List<RecoveryFile> found = new ArrayList<>();
        if (!Files.isDirectory(folder)) {
            return found;
        }
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(f -> f.toString().endsWith(LOCK))
                    .sorted(Comparator.reverseOrder())
                    .toList()) {
                Optional<RecoveryFile> copy = claim(file);
                if (copy.isPresent() && Files.exists(copy.get().songFile)) {
                    found.add(copy.get());
                } else if (copy.isPresent()) {
                    copy.get().close();
                }
            }
        } catch (IOException e) {
            throw FileProblem.of(folder, e);
        }
        return found;
    }

    private static Optional<RecoveryFile> claim(Path lockFile) throws IOException {
        if (HELD.contains(lockFile)) {
            return Optional.empty();
        }
        FileChannel channel = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock() == null) {
            channel.close();
            return Optional.empty();
        }
        HELD.add(lockFile);
        return Optional.of(new RecoveryFile(lockFile, channel));
    }

    /** Keeps a song, with the file that it came from if it has one. */
    public void keep(Song song, Optional<Path> origin) throws FileProblem {
        byte[] path =
                origin.map(file -> file.toAbsolutePath().toString()).orElse("").getBytes(StandardCharsets.UTF_8);
        try (AtomicFiles files = new AtomicFiles()) {
            files.add(originFile, out -> out.write(path));
            files.add(songFile, out -> out.write(SongFile.toBytes(song)));
            files.commit();
        }
    }

    public Song song() throws FileProblem {
        return SongFile.read(songFile);
    }

    public Optional<Path> origin() {
        try {
            return Optional.of(Files.readString(originFile))
                    .filter(path -> !path.isEmpty())
                    .map(Path::of);
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Removes the copy: the song has been saved, or given up. */
    public void discard() throws FileProblem {
        try {
            Files.deleteIfExists(songFile);
            Files.deleteIfExists(originFile);
        } catch (IOException e) {
            throw FileProblem.of(songFile, e);
        }
    }

    /** Lets go. A copy that has not been discarded stays for the next start. */
    @Override
    public void close() throws FileProblem {
        try {
            lock.close();
            HELD.remove(lockFile);
            if (!Files.exists(songFile)) {
                Files.deleteIfExists(lockFile);
            }
        } catch (IOException e) {
            throw FileProblem.of(lockFile, e);
        }
    }
}
