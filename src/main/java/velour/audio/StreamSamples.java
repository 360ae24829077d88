package velour.audio;

import velour.signal.BitStream;
import velour.signal.PcmConverter;
import velour.signal.SampleSource;
import velour.signal.Speaker;

/** One pass of a stream, for {@link LivePlayer#setOverlay}. It is heard as loud as the same bits are in the mix. */
public final class StreamSamples implements SampleSource {
    /** Undoes the headroom that an overlay leaves for full-scale noise. */
    private static final float GAIN = 1 / 0.3f;

    private final PcmConverter converter;
    private final int sampleRate;
    private final float[] block = new float[AudioThread.BLOCK];
    /** The audio thread counts this down. */
    private volatile long samplesLeft;

    public StreamSamples(BitStream stream, int sampleRate) {
        this.converter = new PcmConverter(stream.open(), sampleRate, Speaker.NONE);
        this.sampleRate = sampleRate;
        this.samplesLeft = PcmConverter.samplesIn(stream, sampleRate);
    }

    @Override
    public int sampleRate() {
        return sampleRate;
    }

    @Override
    public int read(float[] samples, int from, int count) {
        long left = samplesLeft;
        int total = (int) Math.min(count, left);
        for (int done = 0; done < total; done += block.length) {
            int run = Math.min(block.length, total - done);
            converter.read(block, run);
            for (int i = 0; i < run; i++) {
                samples[from + done + i] = GAIN * block[i];
            }
        }
        samplesLeft = left - total;
        return total;
    }

    /** Tells whether the last sample has been read. Any thread may ask. */
    public boolean hasEnded() {
        return samplesLeft == 0;
    }
}
