package velour.io.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import velour.song.Order;
import velour.song.Pattern;

/** Cuts a song's rows into patterns of whole bars. */
final class Bars {
    private static final int USUAL_ROWS = 64;

    /**
     * One pattern's rows; the last may run past the end of the music.
     *
     * @param firstBar counted from 1
     */
    record Page(int firstBar, int from, int to) {}

    private Bars() {}

    /** Returns patterns of about 64 rows, or longer ones if the order cannot hold so many; or none if nothing fits. */
    static Optional<List<Page>> pages(NavigableMap<Double, Double> meters, Grid grid) {
        List<Integer> lines = barLines(meters, grid);
        for (int most : new int[] {USUAL_ROWS, 2 * USUAL_ROWS, Pattern.MAX_ROWS}) {
            List<Page> pages = pages(lines, most, true);
            if (pages.size() <= Order.MAX_LENGTH) {
                return Optional.of(pages);
            }
        }
        return Optional.of(pages(lines, Pattern.MAX_ROWS, false)).filter(pages -> pages.size() <= Order.MAX_LENGTH);
    }

    /** Phrases come in twos and fours, so a phrased pattern has a power of two of bars. */
    private static List<Page> pages(List<Integer> lines, int mostRows, boolean phrased) {
        List<Page> pages = new ArrayList<>();
        int last = lines.size() - 1;
        for (int bar = 0; bar < last; ) {
            int count = 1;
            while (bar + count < last && lines.get(bar + count + 1) - lines.get(bar) <= mostRows) {
                count++;
            }
            count = phrased && bar + count < last ? Integer.highestOneBit(count) : count;
            pages.add(new Page(bar + 1, lines.get(bar), lines.get(bar + count)));
            bar += count;
        }
        return pages;
    }

    /** Returns the row of each bar line. A time signature starts a bar, and a bar too long for a pattern is split. */
    private static List<Integer> barLines(NavigableMap<Double, Double> meters, Grid grid) {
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
