package velour.io.importer;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** Turns beats into seconds. */
final class TempoMap {
    /** MIDI's default, 120 beats a minute. */
    static final double DEFAULT_BEAT_SECONDS = 0.5;

    private record Stretch(double beat, double seconds, double beatSeconds) {
        double secondsAt(double later) {
            return seconds + ((later - beat) * beatSeconds);
        }
    }

    private final NavigableMap<Double, Stretch> stretches = new TreeMap<>();

    /** Takes the seconds that a beat lasts, from each beat at which that is set. */
    TempoMap(NavigableMap<Double, Double> changes) {
        Stretch last = new Stretch(0, 0, changes.getOrDefault(0.0, DEFAULT_BEAT_SECONDS));
        stretches.put(0.0, last);
        for (Map.Entry<Double, Double> change : changes.entrySet()) {
            if (change.getValue() != last.beatSeconds()) {
                last = new Stretch(change.getKey(), last.secondsAt(change.getKey()), change.getValue());
                stretches.put(last.beat(), last);
            }
        }
    }

    double seconds(double beat) {
        return at(beat).secondsAt(beat);
    }

    double beatSeconds(double beat) {
        return at(beat).beatSeconds();
    }

    private Stretch at(double beat) {
        return Objects.requireNonNull(stretches.floorEntry(beat)).getValue();
    }
}
