package velour.noise;

import velour.random.RandomSource;

/**
 * Where the pulses of velvet noise fall, one after another. Sequences and voices both take their pulses from here.
 * The density may change at any sample: the wait for the next pulse stretches with it.
 *
 * @hidden
 */
public final class VelvetPulses {
    private final PulsePlacement placement;
    private RandomSource random;
    private double spread;
    /** The mean gap in samples: Td. */
    private double gap;
    /** 1 / ln(1 - 1/Td), which scales the geometric gaps of {@link PulsePlacement#EVERY_SAMPLE}. */
    private double gapScale;
    /** Window m starts at {@code origin + m * gap}; multiplying keeps rounding errors from adding up. */
    private double origin;

    private long window;
    /** The next pulse, before and after rounding. */
    private double exact;

    private long next;

    /** Starts at sample 0, with a mean gap of at least one sample and a spread from 0 (regular) to 1. */
    public VelvetPulses(PulsePlacement placement, RandomSource random, double gap, double spread) {
        this.placement = placement;
        this.random = random;
        restart(random, gap, spread);
    }

    /** Starts again at sample 0. */
    public void restart(RandomSource random, double gap, double spread) {
        this.random = random;
        set(gap, spread);
        origin = 0;
        window = -1;
        exact = -1;
        next = -1;
        advance();
    }

    /** Changes the gap and the spread from sample {@code now} on. No pulse before it may be pending. */
    public void retune(long now, double newGap, double newSpread) {
        double oldGap = gap;
        set(newGap, newSpread);
        if (newGap == oldGap) {
            return;
        }
        if (placement == PulsePlacement.EVERY_SAMPLE) {
            // It has no memory, so drawing again is exact.
            next = now - 1;
            advance();
            return;
        }
        double pivot = now - 0.5; // the earliest time that still rounds to now
        double stretch = newGap / oldGap;
        origin = pivot + (origin + window * oldGap - pivot) * stretch;
        window = 0;
        exact = pivot + (exact - pivot) * stretch;
        next = Math.max(now, (long) (exact + 0.5));
    }

    /** Returns the sample of the next pulse. */
    public long next() {
        return next;
    }

    /** Moves on to a later sample's pulse: two pulses that land on one sample make one. */
    public void advance() {
        long last = next;
        do {
            exact = place(random.nextDouble());
            next = (long) (exact + 0.5);
        } while (next <= last);
    }

    private double place(double r) {
        return switch (placement) {
            case INSET_WINDOWS -> origin + ++window * gap + spread * r * (gap - 1);
            case WHOLE_WINDOWS -> origin + (++window + spread * r) * gap;
            case RANDOM_GAPS -> exact + 1 + (1 - spread + 2 * spread * r) * (gap - 1);
            case EVERY_SAMPLE -> next + 1 + Math.floor(PortableMath.log(1 - r) * gapScale);
        };
    }

    private void set(double newGap, double newSpread) {
        if (!(newGap >= 1 && newSpread >= 0 && newSpread <= 1)) {
            throw new IllegalArgumentException("the gap must be 1 sample or more, and the spread from 0 to 1");
        }
        gap = newGap;
        spread = newSpread;
        gapScale = placement == PulsePlacement.EVERY_SAMPLE && gap > 1 ? 1 / PortableMath.log(1 - 1 / gap) : 0;
    }
}
