package velour.io.importer;

import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The notes given to one channel. A row starts one note at most, and each note stops the one before. */
final class Lane {
    /** How well a note would fit, from best to worst. */
    enum Fit {
        WHOLE,
        SHORTENS,
        NONE
    }

    private final NavigableMap<Integer, Span> byRow = new TreeMap<>();
    private final Set<Span> leading = new HashSet<>();
    private @Nullable Part owner;

    /** Returns the part that came first, or null while the lane is empty. */
    @Nullable
    Part owner() {
        return owner;
    }

    Collection<Span> spans() {
        return byRow.values();
    }

    void add(Span span, boolean leads) {
        owner = owner == null ? span.part() : owner;
        byRow.put(span.row(), span);
        if (leads) {
            leading.add(span);
        }
    }

    void remove(Span span) {
        byRow.remove(span.row());
    }

    Fit fit(Span span) {
        if (byRow.containsKey(span.row())) {
            return Fit.NONE;
        }
        Span before = before(span);
        int next = nextStart(span);
        if (next >= span.held() && (before == null || before.held() <= span.start())) {
            return Fit.WHOLE;
        }
        boolean mayCut = before == null || span.start() >= (leading.contains(before) ? before.held() : before.needed());
        return mayCut && next >= span.needed() ? Fit.SHORTENS : Fit.NONE;
    }

    /** Tells whether a note would ring out here, pedal and all, and let the one before do so. */
    boolean hasRoomFor(Span span) {
        Span before = before(span);
        return !byRow.containsKey(span.row()) && !cuts(span) && (before == null || before.fullUntil() <= span.start());
    }

    /** Tells whether the next note here takes a noticeable part off this one. */
    boolean cuts(Span span) {
        return nextStart(span) < span.fullUntil();
    }

    /** Returns the tick at which the next note starts, if one does. */
    int nextStart(Span span) {
        Map.Entry<Integer, Span> after = byRow.higherEntry(span.row());
        return after == null ? Integer.MAX_VALUE : after.getValue().start();
    }

    private @Nullable Span before(Span span) {
        Map.Entry<Integer, Span> before = byRow.lowerEntry(span.row());
        return before == null ? null : before.getValue();
    }
}
