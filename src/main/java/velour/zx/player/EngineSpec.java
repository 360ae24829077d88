package velour.zx.player;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * What an engine must be able to play. Its sound code follows from this alone.
 *
 * @param oscillators in the order in which they are polled and mixed
 * @param seed picks the random numbers
 */
public record EngineSpec(List<OscillatorSpec> oscillators, Set<Feature> features, long seed) {
    /** The most groups, which have a bit each in one byte. */
    public static final int MAX_GROUPS = 8;

    /**
     * One oscillator. Those of a group are XORed together.
     *
     * @param group counts up from 0
     * @param ored whether its group is ORed with those before it, and not XORed
     * @param holds whether it has a generator of held noise beside it
     */
    public record OscillatorSpec(int group, boolean ored, boolean holds) {}

    public EngineSpec {
        oscillators = List.copyOf(oscillators);
        Set<Feature> copy = EnumSet.noneOf(Feature.class); // which compares with another without allocating
        copy.addAll(features);
        if (copy.contains(Feature.EXACT_EDGES)) {
            copy.add(Feature.PINS); // which they make long pins with
        }
        features = copy;
    }

    public boolean has(Feature feature) {
        return features.contains(feature);
    }

    public int count() {
        return oscillators.size();
    }

    /** Returns the bytes in an entry of a pulse list. */
    public int listEntryBytes() {
        return has(Feature.LONG_LIST_PULSES) ? 3 : 2;
    }

    boolean hasEvenGaps() {
        return has(Feature.WINDOWS) || has(Feature.EVEN_GAPS);
    }

    boolean hasGaps() {
        return hasEvenGaps() || has(Feature.WHITE_GAPS);
    }

    /** Tells whether any oscillator has a {@link Slot#SOURCE} other than a tone. */
    public boolean hasSources() {
        return !Collections.disjoint(
                features, Set.of(Feature.WINDOWS, Feature.EVEN_GAPS, Feature.WHITE_GAPS, Feature.LISTS));
    }

    int groups() {
        return oscillators.get(count() - 1).group() + 1;
    }
}
