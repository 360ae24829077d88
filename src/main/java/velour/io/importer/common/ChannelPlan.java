package velour.io.importer.common;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import velour.song.Cell;
import velour.song.EffectType;

/**
 * One channel's cells, row by row, with the effects that should be running on each. It writes the changes between.
 *
 * @hidden
 */
public final class ChannelPlan {
    private final Cell[] cells;
    /** Null where the channel is silent, and anything may run. */
    private final @Nullable RunningEffects[] wanted;

    public ChannelPlan(int rows) {
        cells = new Cell[rows];
        wanted = new RunningEffects[rows];
        Arrays.fill(cells, Cell.EMPTY);
    }

    /** Sets a row's cell, which holds no running effect, and what should run from there. */
    public void set(int row, Cell cell, @Nullable RunningEffects running) {
        cells[row] = cell;
        wanted[row] = running;
    }

    /** Changes a row's cell, and keeps what should run there. */
    public void replace(int row, Cell cell) {
        cells[row] = cell;
    }

    public Cell cell(int row) {
        return cells[row];
    }

    /**
     * Returns the finished cells. A pattern that is reached with different effects running sets those afresh, so that
     * it can be one pattern wherever it plays. So does the loop's first row.
     *
     * @param patternStarts at each row that starts a pattern, a number that is the same where the pattern is
     * @param loopRow the row that follows the last, or a negative number
     */
    public Cell[] write(Map<Integer, Integer> patternStarts, int loopRow, ImportLosses losses) {
        Map<Integer, Integer> starts = new HashMap<>(patternStarts);
        starts.putIfAbsent(loopRow, -1);
        Map<Integer, Set<RunningEffects>> arrivals = new HashMap<>();
        RunningEffects now = RunningEffects.NONE;
        for (int row = 0; row <= cells.length; row++) {
            Integer pattern = starts.get(row < cells.length ? row : loopRow);
            if (pattern != null) {
                arrivals.computeIfAbsent(pattern, unused -> new HashSet<>()).add(now);
            }
            now = row < cells.length ? Objects.requireNonNullElse(wanted[row], now) : now;
        }
        Cell[] written = cells.clone();
        Set<EffectType> unknown = EnumSet.noneOf(EffectType.class);
        now = RunningEffects.NONE;
        for (int row = 0; row < cells.length; row++) {
            if (starts.containsKey(row)) {
                unknown.addAll(differences(arrivals.getOrDefault(starts.get(row), Set.of())));
            }
            RunningEffects next = wanted[row];
            if (next != null && !(unknown.isEmpty() && next.equals(now))) {
                written[row] = change(cells[row], now, next, unknown, losses);
                now = now.after(written[row]);
            }
        }
        return written;
    }

    private static List<EffectType> differences(Set<RunningEffects> states) {
        return RunningEffects.TYPES.stream()
                .filter(type -> states.stream()
                                .mapToInt(state -> state.get(type))
                                .distinct()
                                .count()
                        > 1)
                .toList();
    }

    private static Cell change(
            Cell cell, RunningEffects from, RunningEffects to, Set<EffectType> unknown, ImportLosses losses) {
        Cell changed = cell;
        for (EffectType type : RunningEffects.TYPES) {
            boolean endedByOther = (type == EffectType.GLIDE && to.get(EffectType.SLIDE_UP) != 0)
                    || (type == EffectType.SLIDE_UP && to.get(EffectType.GLIDE) != 0);
            if (endedByOther || (from.get(type) == to.get(type) && !unknown.contains(type))) {
                continue;
            }
            if (changed.effects().size() == Cell.MAX_EFFECTS) {
                losses.add("Put off %s by a row, for want of an effect column.", "effect");
            } else {
                changed = changed.withEffect(changed.effects().size(), to.effect(type));
                unknown.remove(type);
            }
        }
        return changed;
    }
}
