package velour.io.importer.module;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import velour.io.importer.common.ImportRefusal;
import velour.song.Order;
import velour.song.Pattern;

/** Follows a module's order, jumps, breaks, pattern loops and delays, until it comes to a place where it has been. */
final class ModuleRowWalker {
    private static final int MAX_ROWS = Order.MAX_LENGTH * Pattern.MAX_ROWS;
    private static final int NONE = -1;

    /** A row, with the turns that are left of each channel's pattern loop. */
    private record Visit(int position, int row, List<Integer> turns) {}

    private final TrackerModule module;
    private final List<ModuleRow> rows = new ArrayList<>();
    private final int[] loopStarts;
    private List<Integer> turns;
    private int position;
    private int row;
    /** FastTracker 2 starts the next pattern at the row to which a pattern loop last went back. */
    private int firstRow;

    private int speed;
    private int tempo;
    private int gain = ModuleSample.MAX_VOLUME;
    private int gainSlide;
    private int loopRow;

    private ModuleRowWalker(TrackerModule module) {
        this.module = module;
        loopStarts = new int[module.channels()];
        turns = Collections.nCopies(module.channels(), 0);
        speed = module.speed();
        tempo = module.tempo();
    }

    static ModuleRowWalker of(TrackerModule module) {
        ModuleRowWalker walk = new ModuleRowWalker(module);
        Map<Visit, Integer> visits = new HashMap<>();
        while (true) {
            Integer before = visits.putIfAbsent(new Visit(walk.position, walk.row, walk.turns), walk.rows.size());
            if (before != null) {
                walk.loopRow = before;
                return walk;
            }
            walk.leave(walk.play(module.order().get(walk.position)));
        }
    }

    /** Returns a pattern's rows from top to bottom, as for one that the order does not play. */
    static List<ModuleRow> straightThrough(TrackerModule module, int pattern) {
        ModuleRowWalker walk = new ModuleRowWalker(module);
        for (; walk.row < module.pattern(pattern).size(); walk.row++) {
            walk.play(pattern);
        }
        return walk.rows;
    }

    /** Returns the rows of one pass. */
    List<ModuleRow> rows() {
        return rows;
    }

    /** Returns the index of the row that follows the last. */
    int loopRow() {
        return loopRow;
    }

    private List<ModuleCell> play(int pattern) {
        List<ModuleCell> cells = module.pattern(pattern).get(row);
        int repeats = 0;
        int slide = 0;
        for (ModuleCell cell : cells) {
            switch (cell.type()) {
                case SPEED -> {
                    speed = cell.value() > 0 && cell.value() < ModuleRow.LOWEST_TEMPO ? cell.value() : speed;
                    tempo = cell.value() >= ModuleRow.LOWEST_TEMPO ? cell.value() : tempo;
                }
                case PATTERN_DELAY -> repeats = cell.y();
                case GLOBAL_VOLUME -> gain = Math.min(ModuleSample.MAX_VOLUME, cell.value());
                case GLOBAL_VOLUME_SLIDE -> {
                    gainSlide = cell.value() == 0 ? gainSlide : cell.x() > 0 ? cell.x() : -cell.y();
                    slide += gainSlide;
                }
                default -> {}
            }
        }
        for (int repeat = 0; repeat <= repeats; repeat++) {
            double before = (double) gain / ModuleSample.MAX_VOLUME;
            gain = Math.max(0, Math.min(ModuleSample.MAX_VOLUME, gain + slide * (speed - 1)));
            rows.add(new ModuleRow(
                    position,
                    pattern,
                    row,
                    cells,
                    repeat > 0,
                    speed,
                    tempo,
                    before,
                    (double) gain / ModuleSample.MAX_VOLUME));
        }
        if (rows.size() > MAX_ROWS) {
            throw new ImportRefusal(
                    "with its pattern loops and delays the module plays over 65,536 rows, which is the limit");
        }
        return cells;
    }

    private void leave(List<ModuleCell> cells) {
        int jump = NONE;
        int breakRow = NONE;
        int back = NONE;
        for (int channel = 0; channel < cells.size(); channel++) {
            ModuleCell cell = cells.get(channel);
            switch (cell.type()) {
                case JUMP -> {
                    jump = cell.value();
                    breakRow = 0; // it undoes a break to its left
                }
                case BREAK -> breakRow = 10 * cell.x() + cell.y();
                case PATTERN_LOOP -> back = turnsBack(channel, cell.y()) ? loopStarts[channel] : back;
                default -> {}
            }
        }
        // In ProTracker a pattern loop has its turns before a break on its row.
        if (jump != NONE
                || (breakRow != NONE && (back == NONE || module.tracker().isXm()))) {
            enter(jump == NONE ? position + 1 : jump, breakRow);
        } else if (back != NONE) {
            firstRow = module.tracker().isXm() ? back : 0;
            enter(position, back, firstRow);
        } else if (++row == rowsAt(position)) {
            enter(position + 1, firstRow);
        }
    }

    /** Obeys a pattern loop effect, and tells whether it goes back this time. */
    private boolean turnsBack(int channel, int count) {
        if (count == 0) {
            loopStarts[channel] = row;
            return false;
        }
        List<Integer> left = new ArrayList<>(turns);
        left.set(channel, turns.get(channel) == 0 ? count : turns.get(channel) - 1);
        turns = left;
        return turns.get(channel) > 0;
    }

    private void enter(int nextPosition, int nextRow) {
        enter(nextPosition, nextRow, 0);
    }

    private void enter(int nextPosition, int nextRow, int nextFirstRow) {
        position = nextPosition < module.order().size() ? nextPosition : module.restart();
        row = nextRow < rowsAt(position) ? nextRow : 0;
        firstRow = nextFirstRow;
    }

    private int rowsAt(int at) {
        return module.pattern(module.order().get(at)).size();
    }
}
