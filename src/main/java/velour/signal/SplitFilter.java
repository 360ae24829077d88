package velour.signal;

/**
 * Serves high bit rates, at which sound may be sparse or dense. Words with few edges go to an {@link EdgeFilter} and
 * the rest to a {@link DecimatingFilter}, and the two results are added.
 */
final class SplitFilter implements BitFilter {
    /** A decimated sample costs about as much as so many edges. */
    private static final double EDGES_PER_SAMPLE = 2;

    private final EdgeFilter edges;
    private final DecimatingFilter decimator;
    private final long bitRate;
    private final long sampleRate;
    private final int mostSparseEdges;
    private BitBlock sparse = new BitBlock(0);
    private BitBlock dense = new BitBlock(0);

    SplitFilter(StepResponse step, int bitRate, int sampleRate) {
        this.bitRate = bitRate;
        this.sampleRate = sampleRate;
        edges = new EdgeFilter(step, bitRate, sampleRate);
        decimator = new DecimatingFilter(step, bitRate, sampleRate);
        mostSparseEdges = (int) Math.ceil(EDGES_PER_SAMPLE * Long.SIZE * sampleRate / bitRate);
    }

    /** A word is judged whole, so the furthest one must be whole too. */
    @Override
    public int reach() {
        return decimator.reach() + Long.SIZE;
    }

    @Override
    public void sample(BitBlock bits, int centre, int fraction, float[] out, int offset, int count) {
        if (sparse.capacity() < bits.capacity()) {
            sparse = new BitBlock(bits.capacity());
            dense = new BitBlock(bits.capacity());
        }
        int last = centre + (int) ((fraction + (count - 1) * bitRate) / sampleRate);
        boolean anyDense = false;
        for (int i = (centre - reach()) / Long.SIZE; i <= (last + reach()) / Long.SIZE; i++) {
            long word = bits.words[i];
            boolean isDense = Long.bitCount((word ^ word << 1) >>> 1) > mostSparseEdges;
            sparse.words[i] = isDense ? 0 : word;
            dense.words[i] = isDense ? word : 0;
            anyDense |= isDense;
        }
        edges.sample(sparse, centre, fraction, out, offset, count);
        if (anyDense) {
            decimator.add(dense, centre, fraction, out, offset, count);
        }
    }
}
