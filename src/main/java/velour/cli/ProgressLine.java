package velour.cli;

import java.io.PrintWriter;
import velour.io.Progress;

/** A percentage on one line of the terminal, shown once the work has taken a second and wiped when it ends. */
final class ProgressLine implements Progress, AutoCloseable {
    private static final long PATIENCE_NANOS = 1_000_000_000;

    private final PrintWriter err;
    private final String work;
    private final boolean watched;
    private final long start = System.nanoTime();
    private int shown = -1;

    ProgressLine(PrintWriter err, String work, boolean watched) {
        this.err = err;
        this.work = work;
        this.watched = watched;
    }

    @Override
    public synchronized void report(double share) {
        int percent = (int) (100 * share);
        if (watched && percent != shown && System.nanoTime() - start > PATIENCE_NANOS) {
            shown = percent;
            err.print("\r" + work + " " + percent + "%");
            err.flush();
        }
    }

    @Override
    public synchronized void close() {
        if (shown >= 0) {
            err.print("\r" + " ".repeat(work.length() + " 100%".length()) + "\r");
            err.flush();
        }
    }
}
