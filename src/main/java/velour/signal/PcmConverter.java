package velour.signal;

/**
 * Turns bits into band-limited, DC-free PCM within (-1, 1). Sample {@code n} lies at {@code n / sampleRate} seconds
 * exactly, with no delay. It takes only the bits it needs, and allocates nothing while it runs.
 */
public final class PcmConverter {
    /** The lowest sample rate, in Hz. */
    public static final int MIN_RATE = 8000;
    /** The highest sample rate, in Hz. */
    public static final int MAX_RATE = 384_000;

    private static final int BATCH_BITS = 1 << 20;

    private final BitSource source;
    private final int bitRate;
    private final int sampleRate;
    private final BitFilter filter;
    private final Biquad[] speaker;
    private final int batchSamples;
    private final BitBlock bits;
    private final BitBlock incoming;
    /** How many of {@link #bits} are valid. */
    private int filled;
    /** The next sample lies {@code fraction / sampleRate} of the way through this bit of {@link #bits}. */
    private int centre;

    private int fraction;

    /** Starts at the source's next bit. */
    public PcmConverter(BitSource source, int sampleRate, Speaker speaker) {
        if (sampleRate < MIN_RATE || sampleRate > MAX_RATE) {
            throw new IllegalArgumentException(
                    "the sample rate is " + sampleRate + "; it must be from " + MIN_RATE + " to " + MAX_RATE);
        }
        this.source = source;
        this.bitRate = source.bitRate();
        this.sampleRate = sampleRate;
        this.filter = BitFilter.of(bitRate, sampleRate, source.held());
        this.speaker = speaker.filters(sampleRate);
        this.batchSamples = (int) Math.max(1, (long) BATCH_BITS * sampleRate / bitRate);
        this.bits = new BitBlock(BATCH_BITS + 2 * filter.reach() + 256);
        this.incoming = new BitBlock(bits.capacity());
        this.centre = filter.reach();
        this.filled = centre;
    }

    /** Returns how many samples last as long as a stream, to the nearest. */
    public static long samplesIn(BitStream stream, int sampleRate) {
        long whole = stream.length() / stream.bitRate();
        long rest = stream.length() % stream.bitRate();
        return whole * sampleRate + (rest * sampleRate + stream.bitRate() / 2) / stream.bitRate();
    }

    /** Writes the next samples at the start of the array. Past its end the source counts as zeros. */
    public void read(float[] samples, int count) {
        for (int done = 0; done < count; done += batchSamples) {
            int batch = Math.min(batchSamples, count - done);
            long travel = fraction + (long) batch * bitRate;
            int next = centre + (int) (travel / sampleRate);
            fillTo(next + filter.reach() + 1);
            filter.sample(bits, centre, fraction, samples, done, batch);
            fraction = (int) (travel % sampleRate);
            centre = next;
            dropOldWords();
        }
        for (Biquad section : speaker) {
            section.filter(samples, count);
        }
    }

    private void fillTo(int end) {
        if (end > filled) {
            int got = source.read(incoming, end - filled);
            bits.copy(incoming, 0, filled, got);
            bits.clear(filled + got, end);
            filled = end;
        }
    }

    private void dropOldWords() {
        int old = (centre - filter.reach()) / 64;
        System.arraycopy(bits.words, old, bits.words, 0, filled / 64 + 1 - old);
        centre -= old * 64;
        filled -= old * 64;
    }
}
