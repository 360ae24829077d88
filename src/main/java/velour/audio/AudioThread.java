package velour.audio;

import java.util.concurrent.TimeUnit;

/**
 * Feeds one device for as long as it works, and after that keeps time in silence. A device can block for ever, so
 * nobody waits for this thread: it is retired, and another takes over.
 */
final class AudioThread extends Thread {
    /** 2.7 ms at 48 kHz. A key waits for at most one block, on top of the device's buffer. */
    static final int BLOCK = 128;

    private static final long STUCK_NANOS = TimeUnit.SECONDS.toNanos(2);
    /** Enough blocks to look back over the longest buffer. */
    private static final int TRAIL = 512;

    /** Fills a block, and returns the place in the song that it reaches. */
    interface BlockSource {
        long render(float[] samples, int sampleRate);
    }

    private interface Work {
        void run() throws SoundProblem;
    }

    private final SoundLine.Opener opener;
    private final BlockSource source;
    private final float[] samples = new float[BLOCK];
    private final long[] trail = new long[TRAIL];
    private int blocks;
    private volatile SoundLine line = new SilentLine();
    private volatile DeviceStatus status = new DeviceStatus(true, "Opening the sound device");
    private volatile boolean retired;
    private volatile long lastWriteNanos = System.nanoTime() + 4 * STUCK_NANOS; // opening may be slow
    private volatile long heard;

    AudioThread(SoundLine.Opener opener, BlockSource source) {
        super("audio");
        this.opener = opener;
        this.source = source;
        setDaemon(true);
    }

    DeviceStatus status() {
        return status;
    }

    int sampleRate() {
        return line.sampleRate();
    }

    /** Returns the place that the device is playing, as {@link PlayPosition#pack} gives it. */
    long heard() {
        return heard;
    }

    boolean isStuck() {
        return System.nanoTime() - lastWriteNanos > STUCK_NANOS;
    }

    /** Returns at once. Closing frees a blocked write but may block too, so it gets a thread of its own. */
    Thread retire() {
        retired = true;
        Thread closer = new Thread(line::close, "audio-close");
        closer.setDaemon(true);
        closer.start();
        return closer;
    }

    @Override
    public void run() {
        attempt(() -> {
            try (SoundLine device = opener.open()) {
                line = device;
                status = new DeviceStatus(true, device.name());
                feed(device);
            }
        });
        SilentLine silence = new SilentLine();
        line = silence;
        while (!retired) {
            attempt(() -> feed(silence));
            // Whatever failed may fail every time, so a try takes as long as a block does.
            silence.write(samples, BLOCK);
            lastWriteNanos = System.nanoTime();
        }
    }

    /** No failure ends the thread. The first one is reported, as later ones may only follow from it. */
    private void attempt(Work work) {
        try {
            work.run();
        } catch (SoundProblem | RuntimeException | LinkageError e) {
            if (status.works()) {
                status = new DeviceStatus(
                        false, e instanceof SoundProblem ? String.valueOf(e.getMessage()) : "playback failed: " + e);
            }
        }
    }

    private void feed(SoundLine out) throws SoundProblem {
        while (!retired) {
            // Waiting first lets a key that is pressed meanwhile into this block.
            out.awaitRoom(BLOCK);
            trail[++blocks & (TRAIL - 1)] = source.render(samples, out.sampleRate());
            out.write(samples, BLOCK);
            lastWriteNanos = System.nanoTime();
            heard = trail[(blocks - Math.min(TRAIL - 1, out.queued() / BLOCK)) & (TRAIL - 1)];
        }
    }
}
