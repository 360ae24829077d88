package velour.zx.z80;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every path between two labels, timed, so that padding can make them all take equally long. */
public final class Stretch {
    /** Instructions that change nothing but the flags and the refresh counter, longest first. */
    private static final List<Line.Op> FILLERS = Stream.of("jr $+2", "jp $+3", "ld r,a", "or 0", "nop")
            .map(text -> Line.Op.parse("?" + text, "wait"))
            .toList();

    private record Route(int tStates, Line.@Nullable Pad pad) {}

    private final List<Line> lines;
    private final Map<String, Integer> labels = new HashMap<>();
    private final Set<Route> routes = new LinkedHashSet<>();

    /** Times the paths from some labels to another. Each may pass one pad. */
    public Stretch(Code code, List<String> entries, String exit) {
        lines = code.lines;
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i) instanceof Line.Label label) {
                labels.put(label.name(), i);
            }
        }
        for (String entry : entries) {
            walk(indexOf(entry), indexOf(exit), 0, null);
        }
    }

    private int indexOf(String label) {
        return Objects.requireNonNull(labels.get(label), label);
    }

    private void walk(int from, int exit, int before, Line.@Nullable Pad passed) {
        int tStates = before;
        Line.Pad pad = passed;
        for (int at = from; at != exit; at++) {
            if (lines.get(at) instanceof Line.Pad here) {
                pad = here;
            } else if (lines.get(at) instanceof Line.Op op) {
                for (String target : op.targets()) {
                    walk(indexOf(target), exit, tStates + op.tStatesTaken(), pad);
                }
                if (op.alwaysJumps() && !op.targets().isEmpty()) {
                    return;
                }
                tStates += timeOf(op);
            }
        }
        routes.add(new Route(tStates, pad));
    }

    private static int timeOf(Line.Op op) {
        return op.alwaysJumps() ? op.tStatesTaken() : op.instruction().tStates();
    }

    /** Tells whether every path can be made to take just so many T-states. */
    public boolean canTake(int tStates) {
        return routes.stream()
                .allMatch(route ->
                        route.pad() == null ? route.tStates() == tStates : fillable(tStates - route.tStates()));
    }

    /** Returns the first time that every path can take, trying {@code from} and then steps of {@code step}. */
    public int shortest(int from, int step) {
        return IntStream.iterate(from, time -> time < from + 100_000, time -> time + step)
                .filter(this::canTake)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("these paths cannot be made equal: " + routes));
    }

    /** Fills the pads so that every path takes so many T-states. */
    public void padTo(int tStates) {
        if (!canTake(tStates)) {
            throw new IllegalStateException("these paths cannot take " + tStates + " T-states: " + routes);
        }
        for (Route route : routes) {
            if (route.pad() != null) {
                // A pad that is gone was on two paths of different lengths, and fails here.
                int at = lines.indexOf(route.pad());
                lines.remove(at);
                lines.addAll(at, filling(tStates - route.tStates()));
            }
        }
    }

    private static boolean fillable(int tStates) {
        return tStates == 0 || tStates == 4 || tStates >= 7;
    }

    private static List<Line> filling(int tStates) {
        List<Line> filling = new ArrayList<>();
        int left = tStates;
        for (Line.Op filler : FILLERS) {
            while (left > 0 && fillable(left - timeOf(filler))) {
                filling.add(filler);
                left -= timeOf(filler);
            }
        }
        return filling;
    }
}
