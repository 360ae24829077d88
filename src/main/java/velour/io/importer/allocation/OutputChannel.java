package velour.io.importer.allocation;

import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The notes given to one channel. A row starts one note at most, and each note stops the one before.
 *
 * @hidden
 */
public final class OutputChannel {
    /** How well a note would fit, from best to worst. */
    enum NoteFit {
        WHOLE,
        SHORTENS,
        NONE
    }

    private final NavigableMap<Integer, GridNote> byRow = new TreeMap<>();
    private final Set<GridNote> leading = new HashSet<>();
    private @Nullable SourcePart owner;

    /** Returns the part that came first, or null while the channel is empty. */
    public @Nullable SourcePart owner() {
        return owner;
    }

    public Collection<GridNote> notes() {
        return byRow.values();
    }

    void add(GridNote note, boolean leads) {
        owner = owner == null ? note.part() : owner;
        byRow.put(note.row(), note);
        if (leads) {
            leading.add(note);
        }
    }

    /** Tells whether a note here is of the melody or the bass. */
    boolean leads(GridNote note) {
        return leading.contains(note);
    }

    void remove(GridNote note) {
        byRow.remove(note.row());
    }

    NoteFit fitFor(GridNote note) {
        if (byRow.containsKey(note.row())) {
            return NoteFit.NONE;
        }
        GridNote before = before(note);
        int next = nextStart(note);
        if (next >= note.held() && (before == null || before.held() <= note.start())) {
            return NoteFit.WHOLE;
        }
        boolean mayCut = before == null || note.start() >= (leading.contains(before) ? before.held() : before.needed());
        return mayCut && next >= note.needed() ? NoteFit.SHORTENS : NoteFit.NONE;
    }

    /** Tells whether a note would ring out here, pedal and all, and let the one before do so. */
    boolean hasRoomFor(GridNote note) {
        GridNote before = before(note);
        return !byRow.containsKey(note.row()) && !cuts(note) && (before == null || before.fullUntil() <= note.start());
    }

    /** Tells whether the next note here takes a noticeable part off this one. */
    public boolean cuts(GridNote note) {
        return nextStart(note) < note.fullUntil();
    }

    /** Returns the tick at which the next note starts, if one does. */
    public int nextStart(GridNote note) {
        Map.Entry<Integer, GridNote> after = byRow.higherEntry(note.row());
        return after == null ? Integer.MAX_VALUE : after.getValue().start();
    }

    private @Nullable GridNote before(GridNote note) {
        Map.Entry<Integer, GridNote> before = byRow.lowerEntry(note.row());
        return before == null ? null : before.getValue();
    }
}
