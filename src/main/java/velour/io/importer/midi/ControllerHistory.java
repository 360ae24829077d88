package velour.io.importer.midi;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A controller's value over time. */
final class ControllerHistory {
    private final NavigableMap<Double, Double> values = new TreeMap<>();
    private final double initial;

    ControllerHistory(double initial) {
        this.initial = initial;
    }

    void set(double seconds, double value) {
        values.put(seconds, value);
    }

    double at(double seconds) {
        Map.Entry<Double, Double> latest = values.floorEntry(seconds);
        return latest == null ? initial : latest.getValue();
    }

    /** Tells whether it is set after one time and before another. */
    boolean moves(double from, double to) {
        Double next = values.higherKey(from);
        return next != null && next < to;
    }
}
