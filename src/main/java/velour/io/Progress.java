package velour.io;

/** Hears how far long work has come. It may cancel the work by throwing a {@code CancellationException}. */
public interface Progress {
    /** Ignores it. */
    Progress NONE = share -> {};

    /** Takes the share that is done, from 0 to 1. */
    void report(double share);

    /** Returns the progress of one of several equal steps, numbered from 0. */
    default Progress step(int index, int steps) {
        return share -> report((index + share) / steps);
    }
}
