package velour.audio;

import java.util.List;

/**
 * A device with the shortest buffer that this machine keeps filled. When the device runs out of sound in the middle of
 * playing, it is opened again with the next longer buffer. After a minute without running out it goes back a step, in a
 * silence, where that cannot be heard.
 *
 * <p>A long buffer that is kept partly empty would not do: Java gives it long periods too, and a device takes sound a
 * period at a time.
 */
public final class AutomaticBuffer implements SoundLine {
    /** The value of the buffer's setting that asks for this. */
    public static final int SETTING = 0;

    private static final List<Integer> STEPS_MILLIS = List.of(20, 30, 50, 100);
    /** A device that has just been opened is empty, and takes its first sound in bursts. */
    private static final double SETTLING_SECONDS = 0.25;

    private static final double CLEAN_SECONDS = 60;
    private static final double SILENT_SECONDS = 2;
    /** Half a step of 16-bit sound. */
    private static final float SILENCE = 0x1p-16f;

    /** Opens the device with a buffer of about so many milliseconds. */
    public interface Device {
        SoundLine open(int bufferMillis) throws SoundProblem;
    }

    private final Device device;
    private volatile SoundLine line;
    private volatile boolean closed;
    private int step;
    /** These three count samples. */
    private long sinceOpened;

    private long sinceEmpty;
    private long sinceSound;

    private AutomaticBuffer(Device device) throws SoundProblem {
        this.device = device;
        this.line = device.open(STEPS_MILLIS.get(0));
    }

    /** Opens a device with an automatic buffer for {@link #SETTING}, or else with that many milliseconds. */
    public static SoundLine open(Device device, int setting) throws SoundProblem {
        return setting == SETTING ? new AutomaticBuffer(device) : device.open(setting);
    }

    @Override
    public void write(float[] samples, int count) throws SoundProblem {
        double rate = line.sampleRate();
        if (sinceOpened > SETTLING_SECONDS * rate && line.queued() == 0) {
            sinceEmpty = 0;
            // A gap in silence harms nobody, and the editor's start makes several.
            if (sinceSound == 0 && step + 1 < STEPS_MILLIS.size()) {
                reopen(step + 1);
            }
        } else if (step > 0 && sinceEmpty > CLEAN_SECONDS * rate && sinceSound > SILENT_SECONDS * rate) {
            reopen(step - 1);
        }
        line.write(samples, count);
        sinceOpened += count;
        sinceEmpty += count;
        sinceSound = isSilent(samples, count) ? sinceSound + count : 0;
    }

    private void reopen(int newStep) throws SoundProblem {
        if (closed) {
            return;
        }
        line.close(); // first, since some devices open only once
        line = device.open(STEPS_MILLIS.get(newStep));
        step = newStep;
        sinceOpened = 0;
        sinceEmpty = 0;
    }

    private static boolean isSilent(float[] samples, int count) {
        for (int i = 0; i < count; i++) {
            if (Math.abs(samples[i]) >= SILENCE) {
                return false;
            }
        }
        return true;
    }

    @Override
    public String name() {
        return line.name();
    }

    @Override
    public int sampleRate() {
        return line.sampleRate();
    }

    @Override
    public void awaitRoom(int count) {
        line.awaitRoom(count);
    }

    @Override
    public int queued() {
        return line.queued();
    }

    @Override
    public void drain() {
        line.drain();
    }

    @Override
    public void close() {
        closed = true;
        line.close();
    }
}
