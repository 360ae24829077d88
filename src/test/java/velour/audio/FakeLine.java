package velour.audio;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/** A sound device in memory, which a test can unplug or jam. It takes sound at about the real rate. */
public final class FakeLine implements SoundLine {
    /** How it behaves. */
    public enum State {
        WORKING,
        FAILING,
        /** Neither a write nor a close returns. */
        JAMMED
    }

    public volatile State state = State.WORKING;
    public volatile int queued;
    private final SilentLine clock = new SilentLine();
    private final AtomicLong written = new AtomicLong();
    private final float[] latest = new float[4096];
    private volatile long lastLoud = Long.MIN_VALUE / 2;

    /** Returns how many samples it has taken. */
    public long written() {
        return written.get();
    }

    /** Tells whether the last tenth of a second had any sound in it. */
    public boolean isSounding() {
        return written() - lastLoud < sampleRate() / 10;
    }

    /** Returns the last few thousand samples that it has taken. */
    public float[] latest() {
        synchronized (latest) {
            return latest.clone();
        }
    }

    @Override
    public String name() {
        return "Test device";
    }

    @Override
    public int sampleRate() {
        return clock.sampleRate();
    }

    @Override
    public void write(float[] samples, int count) throws SoundProblem {
        close();
        if (state == State.FAILING) {
            throw new SoundProblem("the sound device stopped taking sound");
        }
        for (int i = 1; i < count; i++) {
            if (Math.abs(samples[i] - samples[i - 1]) > 0.01) {
                lastLoud = written();
            }
        }
        synchronized (latest) {
            int kept = Math.min(count, latest.length);
            System.arraycopy(latest, kept, latest, 0, latest.length - kept);
            System.arraycopy(samples, count - kept, latest, latest.length - kept, kept);
        }
        written.addAndGet(count);
        clock.write(samples, count);
    }

    @Override
    public int queued() {
        return queued;
    }

    @Override
    public void drain() {}

    @Override
    public void close() {
        while (state == State.JAMMED) {
            LockSupport.parkNanos(10_000_000);
        }
    }
}
