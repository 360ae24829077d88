package velour.zx.z80;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import velour.zx.z80.AsmLine.Flow;

/**
 * Adds up the T-states of the ways through some code. A jump whose operand does not tell where it goes lists its
 * targets, as in {@code ret | @a | @b}; {@code | end} there ends the way, and {@code | never} leaves it out. The signs
 * before a conditional jump are those of {@link Flow}.
 */
public final class PathTimer {
    /** Ends the name of a constant that holds the time of the stretch of code that loads it. */
    private static final String COST = "_cost";

    /** In T-states: how much the ways that share a cost may differ. */
    private static final double TOLERANCE = 2;

    private static final String NEVER = "never";

    private static final int NO_WAY = Integer.MAX_VALUE / 2;

    private final List<AsmLine> lines;
    private final Map<String, Integer> labels = new HashMap<>();

    /** Looks at the code as it is now. */
    public PathTimer(Code code) {
        lines = List.copyOf(code.lines);
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i) instanceof AsmLine.Label label) {
                labels.put(label.name(), i);
            }
        }
    }

    /** Returns the T-states of the quickest way through some labels in turn. One named twice times its loop. */
    public int through(String... route) {
        int total = 0;
        for (int i = 1; i < route.length; i++) {
            total += quickest(indexOf(route[i - 1]), indexOf(route[i]));
        }
        return total;
    }

    /** Finds the shortest path by Dijkstra's method, where each line is a node. */
    private int quickest(int from, int to) {
        TreeMap<Integer, List<Integer>> reached = new TreeMap<>(Map.of(0, new ArrayList<>(List.of(from + 1))));
        BitSet done = new BitSet();
        while (!reached.isEmpty()) {
            int time = reached.firstKey();
            for (int at : reached.pollFirstEntry().getValue()) {
                if (at == to) {
                    return time;
                }
                if (at < lines.size() && !done.get(at)) {
                    done.set(at);
                    exits(at)
                            .forEach((next, taken) -> reached.computeIfAbsent(time + taken, unused -> new ArrayList<>())
                                    .add(next));
                }
            }
        }
        throw new IllegalStateException("there is no way from " + lines.get(from) + " to " + lines.get(to));
    }

    /** Returns each line that can follow one, with the T-states that it takes to get there. */
    private Map<Integer, Integer> exits(int at) {
        if (!(lines.get(at) instanceof AsmLine.Op op)) {
            return Map.of(at + 1, 0);
        }
        Map<Integer, Integer> exits = new HashMap<>();
        for (String target : op.targets()) {
            exits.put(labels.getOrDefault(target, NO_WAY), op.instruction().tStatesTaken());
        }
        if (goesOn(op)) {
            exits.put(at + 1, op.instruction().tStates());
        }
        return exits;
    }

    private static boolean goesOn(AsmLine.Op op) {
        return !op.instruction().alwaysJumps() || op.flow() == Flow.FALLS_THROUGH;
    }

    /**
     * Times each stretch of code, from a {@code begin} to the next {@code begin} or {@code end}. Every way through a
     * stretch must load one constant whose name ends in {@code _cost}, and all ways that load it must be equally long.
     *
     * @return the T-states for each of those names, with the ULA's mean delays
     */
    public Map<String, Double> costs(Ula ula) {
        Map<String, DoubleSummaryStatistics> ways = new TreeMap<>();
        for (int at = 0; at < lines.size(); at++) {
            if (lines.get(at) == AsmLine.Mark.BEGIN) {
                walk(at + 1, 0, null, ula, ways);
            } else if (lines.get(at) instanceof AsmLine.Op op && op.flow() == Flow.DETOUR) {
                int extra = op.instruction().tStatesTaken() - op.instruction().tStates();
                walk(indexOf(op.targets().get(0)), extra, null, ula, ways);
            }
        }
        Map<String, Double> costs = new TreeMap<>();
        ways.forEach((name, times) -> {
            if (times.getMax() - times.getMin() > TOLERANCE) {
                throw new IllegalStateException("the ways that load " + name + " differ: " + times);
            }
            costs.put(name, times.getAverage());
        });
        return costs;
    }

    private void walk(
            int from, double before, @Nullable String loaded, Ula ula, Map<String, DoubleSummaryStatistics> ways) {
        double time = before;
        String cost = loaded;
        for (int at = from; !(lines.get(at) instanceof AsmLine.Mark); at++) {
            if (!(lines.get(at) instanceof AsmLine.Op op)) {
                continue;
            }
            cost = costAfter(op, cost);
            Instruction instruction = op.instruction();
            if (instruction.jumps() && (op.flow() == Flow.EITHER || op.flow() == Flow.JUMPS)) {
                double taken = time + instruction.tStatesTaken();
                if (op.targets().isEmpty()) {
                    arrive(cost, taken, from, ways);
                }
                for (String target : op.targets()) {
                    if (!target.equals(NEVER)) {
                        walk(indexOf(target), taken, cost, ula, ways);
                    }
                }
                if (op.flow() == Flow.JUMPS || instruction.alwaysJumps()) {
                    return;
                }
            }
            time += instruction.tStates() + (instruction.usesUla() ? ula.meanDelay() : 0);
        }
        arrive(cost, time, from, ways);
    }

    private static @Nullable String costAfter(AsmLine.Op op, @Nullable String loaded) {
        List<String> symbols = op.operand().plus();
        if (symbols.isEmpty() || !symbols.get(0).endsWith(COST)) {
            return loaded;
        }
        if (loaded != null) {
            throw new IllegalStateException("one way loads both " + loaded + " and " + symbols.get(0));
        }
        return symbols.get(0);
    }

    private void arrive(@Nullable String cost, double time, int from, Map<String, DoubleSummaryStatistics> ways) {
        if (cost == null) {
            throw new IllegalStateException("a way from " + lines.get(from) + " loads no cost");
        }
        ways.computeIfAbsent(cost, unused -> new DoubleSummaryStatistics()).accept(time);
    }

    private int indexOf(String label) {
        Integer index = labels.get(label);
        if (index == null) {
            throw new IllegalStateException("no label is named " + label);
        }
        return index;
    }
}
