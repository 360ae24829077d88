package velour.audio;

/** Stands in for a missing device. It keeps time, so that the song still moves and the scopes still show it. */
final class SilentLine implements SoundLine {
    private static final int RATE = 48_000;
    private static final long NANOS = 1_000_000_000;

    private final AudioClock clock;
    private long dueNanos;

    SilentLine() {
        this(AudioClock.SYSTEM);
    }

    SilentLine(AudioClock clock) {
        this.clock = clock;
        this.dueNanos = clock.nanos();
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public int sampleRate() {
        return RATE;
    }

    @Override
    public void write(float[] samples, int count) {
        // After a long stall it does not race to catch up.
        dueNanos = Math.max(dueNanos, clock.nanos() - NANOS / 10) + count * NANOS / RATE;
        while (dueNanos - clock.nanos() > 0) {
            clock.pause();
        }
    }

    @Override
    public int queued() {
        return 0;
    }

    @Override
    public void drain() {}

    @Override
    public void close() {}
}
