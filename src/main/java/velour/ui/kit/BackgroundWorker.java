package velour.ui.kit;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;

/** Does slow work off the interface thread. Only the latest request counts: older ones are skipped or dropped. */
public final class BackgroundWorker {
    private final ThreadPoolExecutor worker;
    private final AtomicInteger latest = new AtomicInteger();

    public BackgroundWorker(String name) {
        worker = new ThreadPoolExecutor(0, 1, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Hands the result, or a message for users, back on the interface thread. */
    public <T> void run(Callable<T> work, Consumer<T> done, Consumer<String> failed) {
        int number = latest.incrementAndGet();
        worker.execute(() -> {
            if (number != latest.get()) {
                return;
            }
            Runnable outcome = outcome(work, done, failed);
            SwingUtilities.invokeLater(() -> {
                if (number == latest.get()) {
                    outcome.run();
                }
            });
        });
    }

    /** Drops the result of whatever is running. */
    public void forget() {
        latest.incrementAndGet();
    }

    private static <T> Runnable outcome(Callable<T> work, Consumer<T> done, Consumer<String> failed) {
        try {
            T result = work.call();
            return () -> done.accept(result);
        } catch (IOException | IllegalArgumentException | CancellationException e) {
            return () -> failed.accept(String.valueOf(e.getMessage()));
        } catch (Exception | OutOfMemoryError e) {
            return () -> failed.accept("internal error: " + e);
        }
    }
}
