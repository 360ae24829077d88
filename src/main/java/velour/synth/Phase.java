package velour.synth;

/** Fixed-point phase. Whole numbers make a jump over many bits land exactly where single steps would. */
final class Phase {
    /** One cycle. With 40 bits the lowest note at the highest bit rate is within 0.001 cent. */
    static final long ONE = 1L << 40;

    private Phase() {}

    /** Returns the phase that one bit adds. */
    static long step(double frequency, int bitRate) {
        return Math.max(1, Math.round(frequency / bitRate * ONE));
    }

    /** Returns a phase in units of 2^-64 of a cycle, in which a long wraps round as a cycle does. */
    static long toFullRange(long phase) {
        return phase << Long.numberOfLeadingZeros(ONE - 1);
    }

    /** Returns 1 if a phase is under a limit, or else 0, with no branch for the processor to guess wrongly. */
    static long isUnder(long phase, long limit) {
        return (phase - limit) >>> 63;
    }

    /** Returns how many bits it takes to cover a distance. */
    static long bitsFor(long distance, long step) {
        return (distance + step - 1) / step;
    }
}
