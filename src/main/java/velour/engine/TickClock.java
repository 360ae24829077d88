package velour.engine;

/**
 * Counts the bits in each tick, carrying the fraction exactly so that nothing drifts.
 *
 * @hidden
 */
public final class TickClock {
    /** Tick rates are taken to nine decimals. */
    private static final long NANO = 1_000_000_000;

    private final long bitRate;
    private long nanoHertz = NANO;
    /** The part of a bit left over, in units of 1 / nanoHertz. */
    private long remainder;

    /** Starts at bit 0. */
    public TickClock(int bitRate) {
        this.bitRate = bitRate;
    }

    /** Returns the length in bits of the next ticks, at most a row of them. */
    public int advance(int ticks, double tickRate) {
        long rate = Math.round(tickRate * NANO);
        if (rate != nanoHertz) {
            // Rounded up, so that fractions which add up to a whole bit are not left just short of it.
            remainder = (long) Math.ceil((double) remainder * rate / nanoHertz);
            nanoHertz = rate;
        }
        long total = remainder + ticks * bitRate * NANO;
        remainder = total % nanoHertz;
        return (int) (total / nanoHertz);
    }
}
