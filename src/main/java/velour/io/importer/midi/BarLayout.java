package velour.io.importer.midi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;
import velour.song.Order;
import velour.song.Pattern;

/** Cuts a song's rows into patterns of whole bars. */
final class BarLayout {
    private static final int USUAL_ROWS = 64;

    /**
     * One pattern's rows; the last may run past the end of the music.
     *
     * @param firstBar counted from 1
     */
    record PatternRange(int firstBar, int from, int to) {}

    private BarLayout() {}

    /** Returns patterns of about 64 rows, or longer ones if the order cannot hold so many; or none if nothing fits. */
    static Optional<List<PatternRange>> ranges(NavigableMap<Double, Double> meters, RowGrid grid, OptionalInt loopRow) {
        List<Integer> lines = barLines(meters, grid);
        int loop = loopRow.orElse(0);
        for (int most : new int[] {USUAL_ROWS, 2 * USUAL_ROWS, Pattern.MAX_ROWS}) {
            List<PatternRange> ranges = ranges(lines, most, true, loop);
            if (ranges.size() <= Order.MAX_LENGTH) {
                return Optional.of(ranges);
            }
        }
        return Optional.of(ranges(lines, Pattern.MAX_ROWS, false, loop))
                .filter(ranges -> ranges.size() <= Order.MAX_LENGTH);
    }

    /** Returns the rows in a bar of the time signature that holds for longest. */
    static int usualRows(NavigableMap<Double, Double> meters, double end, int rowsPerBeat) {
        Map<Double, Double> lasting = new TreeMap<>();
        meters.forEach((from, beats) ->
                lasting.merge(beats, Objects.requireNonNullElse(meters.higherKey(from), end) - from, Double::sum));
        double beats = Collections.max(lasting.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        return (int) Math.max(1, Math.min(Pattern.MAX_ROWS, Math.round(beats * rowsPerBeat)));
    }

    /** Starts a pattern at the loop's first row, in the middle of a bar if need be. */
    private static List<PatternRange> ranges(List<Integer> lines, int mostRows, boolean phrased, int loopRow) {
        List<Integer> intro = Stream.concat(lines.stream().filter(line -> line < loopRow), Stream.of(loopRow))
                .toList();
        List<Integer> loop = Stream.concat(Stream.of(loopRow), lines.stream().filter(line -> line > loopRow))
                .toList();
        List<PatternRange> ranges = phrases(intro, 1, mostRows, phrased);
        ranges.addAll(phrases(loop, lines.size() - loop.size() + 1, mostRows, phrased));
        return ranges;
    }

    /** Phrases come in twos and fours, so a phrased pattern has a power of two of bars. */
    private static List<PatternRange> phrases(List<Integer> lines, int firstBar, int mostRows, boolean phrased) {
        List<PatternRange> ranges = new ArrayList<>();
        int last = lines.size() - 1;
        for (int bar = 0; bar < last; ) {
            int count = 1;
            while (bar + count < last && lines.get(bar + count + 1) - lines.get(bar) <= mostRows) {
                count++;
            }
            count = phrased && bar + count < last ? Integer.highestOneBit(count) : count;
            ranges.add(new PatternRange(firstBar + bar, lines.get(bar), lines.get(bar + count)));
            bar += count;
        }
        return ranges;
    }

    /** Returns the row of each bar line. A time signature starts a bar, and a bar too long for a pattern is split. */
    private static List<Integer> barLines(NavigableMap<Double, Double> meters, RowGrid grid) {
        List<Integer> lines = new ArrayList<>(List.of(0));
        double beat = 0;
        for (int row = 0; row < grid.rows(); ) {
            double length = Objects.requireNonNull(meters.floorEntry(beat)).getValue();
            Double change = meters.higherKey(beat);
            beat = change == null || change > beat + length + 1e-6 ? beat + length : change;
            long line = Math.round(beat * grid.rowsPerBeat());
            while (row < line && row < grid.rows()) {
                row = (int) Math.min(line, row + Pattern.MAX_ROWS);
                lines.add(row);
            }
        }
        return lines;
    }
}
