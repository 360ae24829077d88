package velour.io.importer.midi;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** Turns beats into seconds. */
final class TempoMap {
    /** MIDI's default, 120 beats a minute. */
    static final double DEFAULT_BEAT_SECONDS = 0.5;

    private record TempoSpan(double beat, double seconds, double beatSeconds) {
        double secondsAt(double later) {
            return seconds + ((later - beat) * beatSeconds);
        }
    }

    private final NavigableMap<Double, TempoSpan> spans = new TreeMap<>();

    /** Takes the seconds that a beat lasts, from each beat at which that is set. */
    TempoMap(NavigableMap<Double, Double> changes) {
        TempoSpan last = new TempoSpan(0, 0, changes.getOrDefault(0.0, DEFAULT_BEAT_SECONDS));
        spans.put(0.0, last);
        for (Map.Entry<Double, Double> change : changes.entrySet()) {
            if (change.getValue() != last.beatSeconds()) {
                last = new TempoSpan(change.getKey(), last.secondsAt(change.getKey()), change.getValue());
                spans.put(last.beat(), last);
            }
        }
    }

    double seconds(double beat) {
        return at(beat).secondsAt(beat);
    }

    double beatSeconds(double beat) {
        return at(beat).beatSeconds();
    }

    private TempoSpan at(double beat) {
        return Objects.requireNonNull(spans.floorEntry(beat)).getValue();
    }
}
