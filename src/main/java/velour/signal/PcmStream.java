package velour.signal;

/** A whole stream as PCM, faded at both ends so that it starts and stops with no click. */
public final class PcmStream implements AutoCloseable {
    /** Short enough to leave a drum on the first row its attack. */
    private static final double FADE_IN_SECONDS = 0.002;

    private static final double FADE_OUT_SECONDS = 0.01;

    /** Samples are converted this many at a time, however few are read: the filter is faster on long runs. */
    private static final int BATCH = 1 << 14;

    private final float[] batch = new float[BATCH];
    private final BitSource source;
    private final PcmConverter converter;
    private final long length;
    private final long fadeIn;
    private final long fadeOut;
    private long position;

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
            int used = (int) ((position + done) % BATCH);
            if (used == 0) {
                converter.read(batch, (int) Math.min(BATCH, length - position - done));
            }
            int run = Math.min(count - done, BATCH - used);
            System.arraycopy(batch, used, samples, done, run);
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
