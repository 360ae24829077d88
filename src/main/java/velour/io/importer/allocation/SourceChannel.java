package velour.io.importer.allocation;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import velour.io.importer.common.FlowEffectWriter;
import velour.io.importer.common.RunningEffects;
import velour.song.Cell;
import velour.song.Channel;
import velour.song.Effect;
import velour.song.EffectType;
import velour.song.Notes;
import velour.song.Song;

/** A channel of a song that is to be merged: its cells on the rows that play, and what it remembers on each. */
final class SourceChannel {
    static final int OWN_TIMBRE = -1;

    final int number;
    final Channel channel;
    /** Without the running effects and the flow effects. */
    final Cell[] cells;

    final RunningEffects[] running;
    /** The volume once each row's cell has played. */
    final int[] volumes;

    /** Takes a song's channel, and its number among all that are merged. */
    SourceChannel(Song song, int index, int number, RowSequence rows) {
        this.number = number;
        channel = song.channels().get(index);
        cells = new Cell[rows.count()];
        running = new RunningEffects[rows.count()];
        volumes = new int[rows.count()];
        Arrays.setAll(
                cells,
                row -> song.patternAt(rows.place(row).position())
                        .cell(rows.place(row).row(), index));
        RunningEffects now = RunningEffects.NONE;
        double volume = Cell.MAX_VOLUME;
        for (int row = 0; row < cells.length; row++) {
            moveIfLate(row, rows);
            Cell cell = cells[row];
            int delay = value(cell, EffectType.DELAY).orElse(0);
            volume = cell.volume() == Cell.NONE ? slid(volume, now, delay) : cell.volume();
            now = now.after(cell);
            running[row] = now;
            volumes[row] = (int) Math.round(volume);
            volume = slid(volume, now, rows.ticksIn(row) - delay);
            cells[row] = without(
                    cell,
                    effect -> effect.type() == null
                            || RunningEffects.runs(effect)
                            || FlowEffectWriter.isFlowEffect(effect));
        }
    }

    /** Returns the value of the last effect of a type in a cell. */
    static Optional<Integer> value(Cell cell, EffectType type) {
        return cell.effects().stream()
                .filter(effect -> effect.type() == type)
                .reduce((first, last) -> last)
                .map(Effect::value);
    }

    /** Moves a cell whose delay is longer than its row towards the row where it plays, unless a note comes first. */
    private void moveIfLate(int row, RowSequence rows) {
        int left = value(cells[row], EffectType.DELAY).orElse(0) - rows.ticksIn(row);
        if (left >= 0) {
            Cell late = without(cells[row], effect -> effect.type() == EffectType.DELAY);
            cells[row] = Cell.EMPTY;
            if (row + 1 < cells.length && cells[row + 1].note() == Notes.NONE) {
                cells[row + 1] =
                        left == 0 ? late : late.withEffect(late.effects().size(), new Effect(EffectType.DELAY, left));
            }
        }
    }

    private static double slid(double volume, RunningEffects running, int ticks) {
        int slide = running.get(EffectType.VOLUME_SLIDE);
        return Math.max(0, Math.min(Cell.MAX_VOLUME, volume + ticks * ((slide >> 4) - (slide & 15)) / 4.0));
    }

    private static Cell without(Cell cell, Predicate<Effect> unwanted) {
        return cell.effects().isEmpty()
                ? cell
                : new Cell(
                        cell.note(),
                        cell.instrument(),
                        cell.volume(),
                        cell.effects().stream().filter(unwanted.negate()).toList());
    }
}
