package velour.signal;

/** Takes band-limited samples of packed bits. Each depends on the bits alone, so block sizes change nothing. */
interface BitFilter {
    /** Returns how many bits a sample may depend on, on each side. */
    int reach();

    /**
     * Writes {@code count} samples from {@code out[offset]}. The first lies {@code fraction / sampleRate} of the way
     * through bit {@code centre}; the block has {@link #reach} bits before it and after the last one.
     */
    void sample(BitBlock bits, int centre, int fraction, float[] out, int offset, int count);

    /** Returns the fastest filter for a pair of rates. */
    static BitFilter of(int bitRate, int sampleRate, boolean held) {
        StepResponse step = new StepResponse(bitRate, sampleRate, held);
        if (TableFilter.fits(step, bitRate, sampleRate)) {
            return new TableFilter(step, bitRate, sampleRate);
        }
        return DecimatingFilter.fits(step)
                ? new SplitFilter(step, bitRate, sampleRate)
                : new EdgeFilter(step, bitRate, sampleRate);
    }
}
