package velour.signal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.LongConsumer;

/** Threads that take turns to read a window from one source, and transform their windows side by side. */
final class WelchTeam {
    /** Reading is serial, so more threads would gain little and cost memory. */
    private static final int MAX_THREADS = 4;
    /** With fewer samples than this for each, threads cost more than they save. */
    private static final long SAMPLES_PER_THREAD = 1 << 21;

    private final SampleSource source;
    private final long length;
    private final int size;
    /** The second half of the last window. */
    private final float[] overlap;

    private long taken;
    private boolean ended;

    WelchTeam(SampleSource source, long length, int size) {
        this.source = source;
        this.length = length;
        this.size = size;
        this.overlap = new float[size / 2];
    }

    Spectrum measure(LongConsumer progress) {
        int cores = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
        List<CompletableFuture<Welch>> others = new ArrayList<>();
        for (int i = 1; i < Math.min(cores, length / SAMPLES_PER_THREAD); i++) {
            others.add(CompletableFuture.supplyAsync(() -> work(done -> {}), job -> new Thread(job, "welch").start()));
        }
        Welch total = work(progress);
        try {
            others.forEach(other -> total.merge(other.join()));
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
        return total.spectrum();
    }

    private Welch work(LongConsumer progress) {
        try {
            Welch welch = new Welch(source.sampleRate(), size);
            float[] window = new float[size];
            for (long done; (done = take(window)) > 0; ) {
                welch.addWindow(window);
                progress.accept(done);
            }
            return welch;
        } finally {
            end(); // after a failure too, so that no thread reads the source again
        }
    }

    /** Fills the next window and returns the samples read so far, or 0 when there is no whole window left. */
    private synchronized long take(float[] window) {
        int kept = taken == 0 ? 0 : overlap.length;
        int wanted = size - kept;
        if (ended || taken + wanted > length || source.read(window, kept, wanted) < wanted) {
            return 0;
        }
        System.arraycopy(overlap, 0, window, 0, kept);
        System.arraycopy(window, overlap.length, overlap, 0, overlap.length);
        taken += wanted;
        return taken;
    }

    private synchronized void end() {
        ended = true;
    }
}
