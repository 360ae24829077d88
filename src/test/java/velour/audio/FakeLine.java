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
    private volatile long lastLoud = Long.MIN_VALUE / 2;

    /** Returns how many samples it has taken. */
    public long written() {
        return written.get();
    }

    /** Tells whether the last tenth of a second had any sound in it. */
    public boolean isSounding() {
        return written() - lastLoud < sampleRate() / 10;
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
