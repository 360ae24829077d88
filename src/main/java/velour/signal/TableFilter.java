package velour.signal;

/**
 * The fast filter, for rates in a simple ratio: samples then fall in only a few places within a bit (147, from 96 to
 * 44.1 kHz), and a table for each place holds what every byte around it adds. Dense noise costs no more than silence.
 */
final class TableFilter implements BitFilter {
    /** Bits are taken 48 at a time: six look-ups, unrolled. */
    private static final int CHUNK_BITS = 48;

    private static final int CHUNK_ENTRIES = CHUNK_BITS / 8 * 256;
    private static final int MAX_ENTRIES = 1 << 20;

    private final int places;
    /** The step from one sample to the next: whole bits, and places within a bit. */
    private final int bitsPerSample;

    private final int placesPerSample;
    private final int fractionPerPlace;
    private final int chunks;
    private final float[] table;

    TableFilter(StepResponse step, int bitRate, int sampleRate) {
        fractionPerPlace = gcd(bitRate, sampleRate);
        places = sampleRate / fractionPerPlace;
        bitsPerSample = bitRate / sampleRate;
        placesPerSample = bitRate % sampleRate / fractionPerPlace;
        chunks = chunks(step);
        table = new float[places * chunks * CHUNK_ENTRIES];
        for (int place = 0, at = 0; place < places; place++) {
            for (int bit = 0; bit < chunks * CHUNK_BITS; bit += 8, at += 256) {
                fill(step, reach() - 1 - bit + (double) place / places, at);
            }
        }
    }

    static boolean fits(StepResponse step, int bitRate, int sampleRate) {
        return (long) sampleRate / gcd(bitRate, sampleRate) * chunks(step) * CHUNK_ENTRIES <= MAX_ENTRIES;
    }

    @Override
    public int reach() {
        return chunks * CHUNK_BITS / 2;
    }

    @Override
    public void sample(BitBlock bits, int centre, int fraction, float[] out, int offset, int count) {
        float[] t = table;
        int first = centre - reach() + 1;
        int place = fraction / fractionPerPlace;
        for (int i = offset; i < offset + count; i++) {
            float sum = 0;
            for (int chunk = 0, at = place * chunks * CHUNK_ENTRIES; chunk < chunks; chunk++, at += CHUNK_ENTRIES) {
                long w = bits.window(first + chunk * CHUNK_BITS);
                sum += (t[at + (int) (w >>> 56)] + t[at + 256 + (int) (w >>> 48 & 255)])
                        + (t[at + 512 + (int) (w >>> 40 & 255)] + t[at + 768 + (int) (w >>> 32 & 255)])
                        + (t[at + 1024 + (int) (w >>> 24 & 255)] + t[at + 1280 + (int) (w >>> 16 & 255)]);
            }
            out[i] = sum;
            place += placesPerSample;
            int carry = (places - 1 - place) >> 31;
            place -= places & carry;
            first += bitsPerSample - carry;
        }
    }

    /** Fills the 256 entries of the byte that starts so many bits before the sample. */
    private void fill(StepResponse step, double before, int at) {
        for (int bit = 0; bit < 8; bit++) {
            double distance = before - (7 - bit);
            float weight = (float) (step.at(distance) - step.at(distance - 1));
            for (int lower = 0; lower < 1 << bit; lower++) {
                table[at + (1 << bit) + lower] = table[at + lower] + weight;
            }
        }
    }

    private static int chunks(StepResponse step) {
        return (int) Math.ceil((2 * step.halfWidth() + 2) / CHUNK_BITS);
    }

    private static int gcd(int a, int b) {
        return b == 0 ? a : gcd(b, a % b);
    }
}
