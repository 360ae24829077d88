package velour.signal;

/** Serves any pair of rates: takes the bit under each sample, then rounds off every edge near it. */
final class EdgeFilter implements BitFilter {
    private final StepResponse step;
    private final long bitRate;
    private final long sampleRate;

    EdgeFilter(StepResponse step, int bitRate, int sampleRate) {
        this.step = step;
        this.bitRate = bitRate;
        this.sampleRate = sampleRate;
    }

    @Override
    public int reach() {
        return (int) step.halfWidth() + 2;
    }

    @Override
    public void sample(BitBlock bits, int centre, int fraction, float[] out, int offset, int count) {
        // Times are whole numbers of 1/sampleRate of a bit, so that a sample is on one side of an edge for certain.
        long start = centre * sampleRate + fraction;
        for (int i = 0; i < count; i++) {
            out[offset + i] = bits.get((int) ((start + i * bitRate) / sampleRate)) ? 1 : 0;
        }
        int end = (int) ((start + (count - 1) * bitRate) / sampleRate) + reach();
        for (int at = centre - reach() + 1; at < end; at += 64) {
            long edges = bits.window(at) ^ bits.window(at - 1);
            while (edges != 0) {
                int lead = Long.numberOfLeadingZeros(edges);
                edges ^= Long.MIN_VALUE >>> lead;
                int edge = at + lead;
                if (edge < end) {
                    roundOff(edge * sampleRate - start, bits.get(edge) ? 1 : -1, out, offset, count);
                }
            }
        }
    }

    private void roundOff(long edge, int sign, float[] out, int offset, int count) {
        long radius = (long) (step.halfWidth() * sampleRate);
        int first = (int) Math.max(0, Math.floorDiv(edge - radius, bitRate) + 1);
        int last = (int) Math.min(count - 1L, Math.floorDiv(edge + radius, bitRate));
        double bitsPerUnit = 1.0 / sampleRate;
        double after = (double) (first * bitRate - edge); // a whole number, so adding to it is exact
        for (int i = first; i <= last; i++) {
            out[offset + i] += (float) (sign * (step.within(after * bitsPerUnit) - (after >= 0 ? 1 : 0)));
            after += bitRate;
        }
    }
}
