package velour.zx.data;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingInt;
import static java.util.stream.Collectors.toList;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import velour.zx.data.ToneChange.Restart;
import velour.zx.player.NoteFormat;

/** Proposes note tables for some lanes. Its savings are estimates, since the phrases are found afterwards. */
final class NoteTableChooser {
    /** Each entry takes an opcode, and phrases need some too. */
    private static final int MOST_ENTRIES = 96;

    private static final List<NoteFormat> FORMATS = List.of(
            new NoteFormat(false, false),
            new NoteFormat(true, false),
            new NoteFormat(false, true),
            new NoteFormat(true, true));

    /** About how often each step that sets a tone is stored: once for each different pair of neighbours. */
    private final Map<LaneStep, Integer> uses = new LinkedHashMap<>();

    NoteTableChooser(List<List<LaneStep>> sequences) {
        Set<List<LaneStep>> seen = new HashSet<>();
        for (List<LaneStep> steps : sequences) {
            for (int i = 0; i < steps.size(); i++) {
                List<LaneStep> around = steps.subList(Math.max(0, i - 1), Math.min(steps.size(), i + 2));
                if (steps.get(i).change() != null && seen.add(around)) {
                    uses.merge(steps.get(i), 1, Integer::sum);
                }
            }
        }
    }

    /**
     * Returns the tables that are worth trying. In each format, one has the entries that pay for themselves. Another has
     * every tone, which may leave other kinds of command unused, and so save their code.
     */
    List<NoteTable> tables() {
        return FORMATS.stream()
                .filter(this::isNeeded)
                .flatMap(format -> {
                    Map<NoteEntry, Integer> savings = savings(format);
                    return Stream.of(0, Integer.MIN_VALUE).map(least -> table(format, savings, least));
                })
                .distinct()
                .toList();
    }

    private boolean isNeeded(NoteFormat format) {
        return (!format.highHops() || changes().anyMatch(ToneChange::setsHighHops))
                && (!format.source() || changes().anyMatch(ToneChange::setsSource));
    }

    private Stream<ToneChange> changes() {
        return uses.keySet().stream().map(NoteTableChooser::change);
    }

    private static ToneChange change(LaneStep step) {
        return Objects.requireNonNull(step.change());
    }

    private static NoteTable table(NoteFormat format, Map<NoteEntry, Integer> savings, int leastSaving) {
        return new NoteTable(
                format,
                savings.entrySet().stream()
                        .filter(entry -> entry.getValue() >= leastSaving)
                        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                        .limit(MOST_ENTRIES)
                        .map(Map.Entry::getKey)
                        .toList());
    }

    /** Returns the bytes that each possible entry would save. */
    private Map<NoteEntry, Integer> savings(NoteFormat format) {
        boolean anyRestarts = changes().anyMatch(change -> change.restart() == Restart.YES);
        Map<NoteEntry, Integer> savings = new LinkedHashMap<>();
        uses.keySet().stream()
                .filter(step -> change(step).fits(format))
                .collect(groupingBy(step -> change(step).values(format), LinkedHashMap::new, toList()))
                .forEach((values, steps) -> {
                    // Where it makes no difference, a step does as the others do, so that they share an entry.
                    boolean usually = anyRestarts
                            && steps.stream().noneMatch(step -> change(step).restart() == Restart.NO);
                    steps.stream()
                            .collect(groupingBy(step -> change(step).restarts(usually), TreeMap::new, toList()))
                            .forEach((restarts, alike) -> addSavings(values, restarts, alike, savings));
                });
        return savings;
    }

    /** One entry has the shortest of the steps' waits. A longer wait takes a command, or an entry if it is common. */
    private void addSavings(
            List<Byte> values, boolean restarts, List<LaneStep> steps, Map<NoteEntry, Integer> savings) {
        TreeMap<Integer, Integer> usesByTicks =
                steps.stream().collect(groupingBy(LaneStep::ticks, TreeMap::new, summingInt(this::uses)));
        int shortest = Math.min(NoteFormat.LONGEST_WAIT, usesByTicks.firstKey());
        int saved = steps.stream()
                .mapToInt(step -> bytesWithNoTable(step) - uses(step) * (step.ticks() == shortest ? 1 : 2))
                .sum();
        savings.put(new NoteEntry(values, restarts, shortest), saved - values.size());
        usesByTicks.subMap(shortest, false, NoteFormat.LONGEST_WAIT, true).forEach((ticks, count) -> {
            if (count > values.size()) {
                savings.put(new NoteEntry(values, restarts, ticks), count - values.size());
            }
        });
    }

    private int uses(LaneStep step) {
        return uses.getOrDefault(step, 0);
    }

    /** A step is written out at each use, or is a phrase. */
    private int bytesWithNoTable(LaneStep step) {
        return Math.min(
                uses(step) * step.ownBytes(), step.ownBytes() + Phrases.RETURN + uses(step) * Phrases.LONG_CALL);
    }
}
