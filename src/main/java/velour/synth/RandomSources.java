package velour.synth;

import java.util.EnumMap;
import java.util.Map;
import velour.random.RandomKind;
import velour.random.RandomSource;

/** A voice's generator of each kind, made on first use. They run on from note to note, so no two hits are alike. */
final class RandomSources {
    private final long seed;
    private final Map<RandomKind, RandomSource> sources = new EnumMap<>(RandomKind.class);

    RandomSources(long seed) {
        this.seed = seed;
    }

    RandomSource get(RandomKind kind) {
        RandomSource source = sources.get(kind);
        if (source == null) {
            source = kind.create(seed);
            sources.put(kind, source);
        }
        return source;
    }
}
