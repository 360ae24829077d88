package velour.signal;

/** A whole stream as PCM, faded at both ends so that it starts and stops with no click. */
public final class PcmStream implements AutoCloseable {
    /** Short enough to leave a drum on the first row its attack. */
    private static final double FADE_IN_SECONDS = 0.002;

    private static final double FADE_OUT_SECONDS = 0.01;

    /** The most samples that are converted at a time. The filter is faster on long runs. */
    private static final int BATCH = 1 << 15;

    /** A batch is no longer than so many reads, since a device that is fed in short reads cannot wait for a long one. */
    private static final int READS_AHEAD = 8;

    private final float[] batch = new float[BATCH];
    private final BitSource source;
    private final PcmConverter converter;
    private final long length;
    private final long fadeIn;
    private final long fadeOut;
    private long position;

    /** The batch's samples from {@code used} up to {@code converted} are still to be read. */
    private int used;

    private int converted;

    /** Opens a pass over a stream, which fades out over its last {@code fadeSeconds}. */
    public PcmStream(BitStream stream, int sampleRate, Speaker speaker, double fadeSeconds) {
        source = stream.open();
        converter = new PcmConverter(source, sampleRate, speaker);
        length = PcmConverter.samplesIn(stream, sampleRate);
        fadeIn = Math.round(FADE_IN_SECONDS * sampleRate);
        fadeOut = Math.min(length, Math.round(Math.max(FADE_OUT_SECONDS, fadeSeconds) * sampleRate));
    }

    /** Fills the array with the next samples; returns how many, which is 0 at the end. */
    public int read(float[] samples) {
        int count = (int) Math.min(samples.length, length - position);
        for (int done = 0; done < count; ) {
            if (used == converted) {
                converted = (int) Math.min(Math.min(BATCH, (long) READS_AHEAD * count), length - position - done);
                converter.read(batch, converted);
                used = 0;
            }
            int run = Math.min(count - done, converted - used);
            System.arraycopy(batch, used, samples, done, run);
            used += run;
            done += run;
        }
        for (int i = 0; i < count && position + i < fadeIn; i++) {
            samples[i] *= ease(position + i, fadeIn);
        }
        for (int i = count - 1; i >= 0 && length - 1 - (position + i) < fadeOut; i--) {
            samples[i] *= ease(length - 1 - (position + i), fadeOut);
        }
        position += count;
        return count;
    }

    /** Returns the share that has been read, from 0 to 1. */
    public double progress() {
        return length == 0 ? 1 : (double) position / length;
    }

    @Override
    public void close() {
        source.close();
    }

    /** Rises from 0 to 1 with no corner at either end. */
    private static float ease(long at, long span) {
        double x = (double) at / span;
        return (float) (x * x * (3 - 2 * x));
    }
}
