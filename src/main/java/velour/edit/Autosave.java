package velour.edit;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import velour.io.FileProblem;
import velour.song.Song;

/** Keeps an editor's recovery copy a moment behind its edits, on a thread of its own. */
public final class Autosave {
    private record Snapshot(Song song, Optional<Path> file, boolean unsaved) {}

    private final Path folder;
    private final Consumer<FileProblem> onFailure;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "autosave");
        thread.setDaemon(true);
        return thread;
    });
    private volatile @Nullable Snapshot latest;
    private @Nullable Snapshot written;
    private @Nullable RecoveryFile recovery;
    private boolean failed;
    private boolean ended;

    /** Starts to watch an editor; failures are reported on the autosave's thread. */
    @SuppressWarnings("FutureReturnValueIgnored") // flush reports its own failures
    public Autosave(Editor editor, Path folder, Duration every, Consumer<FileProblem> onFailure) {
        this.folder = folder;
        this.onFailure = onFailure;
        editor.listen(() -> latest = new Snapshot(editor.song(), editor.file(), editor.isUnsaved()));
        timer.scheduleWithFixedDelay(this::flush, every.toMillis(), every.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Brings the copy up to date now; returns false if that failed. */
    public synchronized boolean flush() {
        Snapshot state = latest;
        if (ended || state == null || state.equals(written)) {
            return !failed;
        }
        written = state; // even if it fails, so that a full disk is reported once an edit
        try {
            if (state.unsaved()) {
                recovery = recovery == null ? RecoveryFile.create(folder) : recovery;
                recovery.keep(state.song(), state.file());
            } else if (recovery != null) {
                recovery.discard();
            }
            failed = false;
        } catch (FileProblem e) {
            failed = true;
            onFailure.accept(e);
        }
        return !failed;
    }

    /** Ends in good order: the song has been saved or given up, so no copy is left. */
    public synchronized void end() {
        ended = true;
        timer.shutdown();
        try (RecoveryFile mine = recovery) {
            if (mine != null) {
                mine.discard();
            }
        } catch (FileProblem e) {
            onFailure.accept(e);
        }
    }
}
