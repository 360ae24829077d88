package velour.zx.effect;

import java.util.Arrays;
import java.util.Optional;
import velour.zx.effect.TickTarget.Wanted;

/** Finds a start and a slide that keep a value within bounds in each frame of a block, and change the fewest bytes. */
final class RampFitter {
    /** Both as the player keeps them. */
    record Ramp(int start, int slide) {}

    private static final int WORD = 0xFFFF;

    private final int[] least;
    private final int[] most;
    private final double[] wanted;
    private final int greatest;

    /** How much slide moves the value by 1. */
    private final int unit;

    /** Starts with frames in which any value from 0 to the greatest will do. */
    RampFitter(int frames, int greatest, int unit) {
        least = new int[frames];
        most = new int[frames];
        wanted = new double[frames];
        Arrays.fill(most, greatest);
        this.greatest = greatest;
        this.unit = unit;
    }

    /** Holds a frame to some multiple of a value. If no whole number lies within its bounds, the nearest will do. */
    void require(int frame, Wanted value, double scale) {
        wanted[frame] = Math.min(greatest, value.value() * scale);
        double nearest = Math.rint(wanted[frame]);
        // What is too great must still come near the greatest.
        double lower = wanted[frame] * value.least() / Math.max(Double.MIN_NORMAL, value.value());
        least[frame] = Math.max(least[frame], (int) Math.min(nearest, Math.ceil(lower)));
        most[frame] = Math.min(most[frame], (int) Math.max(nearest, Math.floor(value.most() * scale)));
    }

    /** Returns a ramp's value after so many frames. */
    int valueAfter(Ramp ramp, int frames) {
        return ((ramp.start() * unit + frames * ramp.slide()) & WORD) / unit;
    }

    /** Returns the best ramp for a player that holds one already, and that can slide or not. */
    Optional<Ramp> fit(Ramp held, boolean slides) {
        int[] starts = {
            held.start(),
            cheapest(least[0], most[0], wanted[0], held.start()),
            startForSlide(held),
            (int) Math.rint(wanted[0]),
            least[0],
            most[0]
        };
        Optional<Ramp> best = Optional.empty();
        for (int start : starts) {
            Optional<Ramp> ramp = from(start, held.slide()).filter(each -> slides || each.slide() == 0);
            if (ramp.isPresent() && (best.isEmpty() || bytes(held, ramp.get()) < bytes(held, best.get()))) {
                best = ramp;
            }
        }
        return best;
    }

    private static int bytes(Ramp held, Ramp ramp) {
        return BlockLayout.bytesToChange(held.start(), ramp.start())
                + BlockLayout.bytesToChange(held.slide(), ramp.slide());
    }

    /** Returns a start from which the slide that the player holds stays within bounds, if there is one. */
    private int startForSlide(Ramp held) {
        int slide = (short) held.slide();
        int low = 0;
        int high = greatest;
        for (int frame = 0; frame < least.length; frame++) {
            int moved = Math.floorDiv(frame * slide, unit);
            low = Math.max(low, least[frame] - moved);
            high = Math.min(high, most[frame] - moved);
        }
        return cheapest(low, high, wanted[0], held.start());
    }

    private Optional<Ramp> from(int start, int heldSlide) {
        if (start < least[0] || start > most[0]) {
            return Optional.empty();
        }
        int last = least.length - 1;
        if (last == 0) {
            return Optional.of(new Ramp(start, heldSlide)); // a slide after the only frame is never heard
        }
        int low = Short.MIN_VALUE;
        int high = Short.MAX_VALUE;
        for (int frame = 1; frame <= last; frame++) {
            low = Math.max(low, -Math.floorDiv((start - least[frame]) * unit, frame));
            high = Math.min(high, Math.floorDiv((most[frame] + 1 - start) * unit - 1, frame));
        }
        int slide = cheapest(low, high, (wanted[last] - start) * unit / last, heldSlide);
        return low <= high ? Optional.of(new Ramp(start, slide & WORD)) : Optional.empty();
    }

    /** Returns the number in a range that has the most bytes in common with one that is held, or else the ideal one. */
    private static int cheapest(int low, int high, double ideal, int held) {
        int best = (int) Math.max(low, Math.min(high, Math.rint(ideal)));
        int near = best + (short) (held - best);
        int sameHighByte = Math.max(near & ~255, Math.min(near | 255, best));
        int sameLowByte = best + (byte) (held - best);
        for (int value : new int[] {near, sameHighByte, sameLowByte}) {
            if (value >= low && value <= high) {
                return value;
            }
        }
        return best;
    }
}
