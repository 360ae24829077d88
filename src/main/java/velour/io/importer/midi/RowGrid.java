package velour.io.importer.midi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import velour.io.importer.common.ImportRefusal;
import velour.io.importer.common.PulseNarrowing;
import velour.io.importer.common.TimedMacros;
import velour.song.Effect;
import velour.song.EffectType;
import velour.song.Order;
import velour.song.Pattern;
import velour.song.TextFormat;
import velour.song.Timing;

/**
 * The song's rows and ticks laid over a MIDI file's time. Rows follow the beat. Tempo effects hold whole numbers, so
 * each is rounded up or down as keeps the rows from drifting.
 */
final class RowGrid {
    static final int MAX_ROWS = Order.MAX_LENGTH * Pattern.MAX_ROWS;

    /** Ticks a second: enough for envelopes, and no more than the tempo effect can set. */
    private static final double SLOWEST = 47;

    private static final double FASTEST = 255 * Timing.TICKS_PER_BPM;
    /** In ticks: how far rows may drift, and how far a note may move to land on a row. */
    private static final double DRIFT = 0.35;

    private static final double SNAP = 0.9;

    private final int rowsPerBeat;
    private final Timing timing;
    /** The start of each row, and the end of the last. */
    private final double[] seconds;

    private final int[] ticks;
    private final Map<Integer, List<Effect>> effects = new HashMap<>();
    private int rows;
    private int speed;
    private double rate;

    RowGrid(MidiFile file, int rowsPerBeat) {
        this.rowsPerBeat = rowsPerBeat;
        TempoMap tempos = file.tempos();
        double wanted = Math.ceil((file.beats() * rowsPerBeat) - 1e-6);
        if (wanted > MAX_ROWS) {
            throw new ImportRefusal("at " + TextFormat.count(rowsPerBeat, "row") + " a beat the music needs "
                    + TextFormat.of(wanted) + " rows; the limit is 256 patterns of 256 rows");
        }
        int most = (int) Math.max(1, wanted);
        seconds = new double[most + 1];
        ticks = new int[most + 1];
        double firstRow = tempos.beatSeconds(0) / rowsPerBeat;
        speed = speedFor(firstRow);
        rate = Math.min(Timing.MAX_TICK_RATE, TimedMacros.tidy(speed / firstRow));
        timing = new Timing(
                PulseNarrowing.BIT_RATE,
                rate,
                List.of(speed),
                rowsPerBeat,
                BarLayout.usualRows(file.meters(), file.beats(), rowsPerBeat));
        double end = tempos.seconds(file.beats());
        while (rows < most && (rows == 0 || seconds[rows] < end)) {
            double from = tempos.seconds((double) rows / rowsPerBeat);
            double to = tempos.seconds((rows + 1.0) / rowsPerBeat);
            addRow(to - from, to, end);
        }
    }

    /** Prefers a beat of 12, 24 or 48 ticks, on which both triplets and halves fall. */
    private int speedFor(double rowSeconds) {
        int least = (int) Math.min(Timing.MAX_SPEED, Math.ceil(SLOWEST * rowSeconds));
        for (int even = least; even <= Math.min(Timing.MAX_SPEED, FASTEST * rowSeconds); even++) {
            if (even * rowsPerBeat % 12 == 0) {
                return even;
            }
        }
        return least;
    }

    private void addRow(double length, double due, double end) {
        int oldSpeed = speed;
        double oldRate = rate;
        double left = due - seconds[rows];
        if (Math.abs(left - (speed / rate)) > DRIFT / rate) {
            retime(length, left);
        }
        if (seconds[rows] + (speed / rate) - end > end / 500) { // the file ends inside this row
            speed = (int) Math.max(1, Math.round((end - seconds[rows]) * rate));
        }
        List<Effect> changes = new ArrayList<>();
        if (rate != oldRate) {
            changes.add(new Effect(EffectType.TEMPO, (int) Math.round(rate / Timing.TICKS_PER_BPM)));
        }
        if (speed != oldSpeed) {
            changes.add(new Effect(EffectType.SPEED, speed));
        }
        if (!changes.isEmpty()) {
            effects.put(rows, changes);
        }
        seconds[rows + 1] = seconds[rows] + (speed / rate);
        ticks[rows + 1] = ticks[rows] + speed;
        rows++;
    }

    /** Finds the tempo nearest the row's own at which it ends in time, {@code left} seconds from now. */
    private void retime(double length, double left) {
        if (speed / length > FASTEST || speed / length < Math.max(0.75 * SLOWEST, 0.6 * timing.tickRate())) {
            speed = speedFor(length);
        }
        double slowest = Math.ceil((speed - DRIFT) / Math.max(left, 1e-6) / Timing.TICKS_PER_BPM);
        double fastest = Math.floor((speed + DRIFT) / Math.max(left, 1e-6) / Timing.TICKS_PER_BPM);
        double tempo = Math.max(slowest, Math.min(fastest, Math.rint(speed / length / Timing.TICKS_PER_BPM)));
        rate = Math.max(3, Math.min(255, tempo)) * Timing.TICKS_PER_BPM;
    }

    Timing timing() {
        return timing;
    }

    int rowsPerBeat() {
        return rowsPerBeat;
    }

    int rows() {
        return rows;
    }

    /** Returns the speed and tempo effects that a row needs. */
    List<Effect> effects(int row) {
        return effects.getOrDefault(row, List.of());
    }

    /** Returns a row's first tick; one past the last row gives the song's length. */
    int firstTick(int row) {
        return ticks[row];
    }

    int ticksIn(int row) {
        return ticks[row + 1] - ticks[row];
    }

    double secondsAt(int row) {
        return seconds[row];
    }

    /** Returns the row nearest a beat; the end of the music is one past the last row. */
    int rowAt(double beat) {
        return (int) Math.min(rows, Math.round(beat * rowsPerBeat));
    }

    int rowOf(int tick) {
        return rowFrom(Arrays.binarySearch(ticks, 0, rows, tick));
    }

    /** Returns the tick nearest a time, or the start of a row if that is under a tick or {@code slack} seconds off. */
    int tickAt(double time, double slack) {
        int row = rowFrom(Arrays.binarySearch(seconds, 0, rows, time));
        double tick = (seconds[row + 1] - seconds[row]) / ticksIn(row);
        int nearest = time - seconds[row] <= seconds[row + 1] - time ? row : row + 1;
        if (Math.abs(time - seconds[nearest]) <= Math.max(slack, SNAP * Math.min(tick, 1 / timing.tickRate()))) {
            return ticks[nearest];
        }
        return (int) Math.min(ticks[rows], ticks[row] + Math.round((time - seconds[row]) / tick));
    }

    private static int rowFrom(int searchResult) {
        return searchResult >= 0 ? searchResult : -searchResult - 2;
    }
}
