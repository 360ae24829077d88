package velour.io.importer.module;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import velour.io.importer.common.ChannelPlan;
import velour.io.importer.common.FlowEffectWriter;
import velour.io.importer.common.ImportLosses;
import velour.io.importer.common.ImportRefusal;
import velour.song.Cell;
import velour.song.Effect;
import velour.song.Order;
import velour.song.Pattern;
import velour.song.Row;

/**
 * Cuts the rows that a module plays into patterns: one for each stay at a position. So a break makes a shorter
 * pattern, a pattern loop or delay a longer one, and jumps make the order.
 */
final class ModulePatterns {
    private final List<ModuleRow> rows;
    private final int loopRow;
    /** The first row of each pattern, with a number that is the same for the same music. */
    private final NavigableMap<Integer, Integer> starts = new TreeMap<>();

    /** Takes the row that follows the last, or a negative number. */
    ModulePatterns(List<ModuleRow> rows, int loopRow) {
        this.rows = rows;
        this.loopRow = loopRow;
        cut(true);
        if (starts.size() > Order.MAX_LENGTH) {
            cut(false);
        }
        if (starts.size() > Order.MAX_LENGTH) {
            throw new ImportRefusal("the module plays more rows than fit; the limit is 256 patterns of 256 rows");
        }
    }

    private void cut(boolean atPositions) {
        starts.clear();
        for (int i = 0; i < rows.size(); i++) {
            ModuleRow row = rows.get(i);
            if (i == 0
                    || i == loopRow
                    || i - starts.lastKey() == Pattern.MAX_ROWS
                    || (atPositions && row.position() != rows.get(i - 1).position())) {
                starts.put(i, row.pattern() << 16 | row.row());
            }
        }
    }

    List<ModuleRow> rows() {
        return rows;
    }

    /** Returns the position of the loop's first pattern. */
    int loopPosition() {
        return starts.headMap(loopRow).size();
    }

    /** Returns the patterns in playing order, given up to 16 channels. */
    List<Pattern> patterns(List<ChannelPlan> plans, ImportLosses losses) {
        List<Cell[]> columns =
                plans.stream().map(plan -> plan.write(starts, loopRow, losses)).toList();
        List<Pattern> patterns = new ArrayList<>();
        for (int from : starts.keySet()) {
            List<Row> written = new ArrayList<>();
            for (int i = from; i < Objects.requireNonNullElse(starts.higherKey(from), rows.size()); i++) {
                int number = i;
                Row row = new Row(columns.stream().map(column -> column[number]).toList());
                for (Effect effect : rows.get(i).timingEffects()) {
                    row = FlowEffectWriter.add(row, effect, columns.size(), losses);
                }
                written.add(row);
            }
            ModuleRow first = rows.get(from);
            patterns.add(new Pattern(
                    "Pattern " + first.pattern() + (first.row() == 0 ? "" : " from row " + first.row()), written));
        }
        return patterns;
    }
}
