package velour.lab;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The range of a plot's upright axis, in dB.
 *
 * @param bottom its lowest line
 * @param top its highest
 * @param step from one line to the next
 */
record DecibelAxis(int bottom, int top, int step) {
    /** Below this much under the peak there is only the window's leakage. */
    private static final double DEEPEST = 100;
    /** So that a flat spectrum looks flat. */
    private static final double SHALLOWEST = 10;

    private static final int MOST_STEPS = 8;

    /** Returns round numbers that hold the points. */
    static DecibelAxis around(List<TracePoint> points) {
        DoubleSummaryStatistics levels =
                points.stream().mapToDouble(TracePoint::db).summaryStatistics();
        double high = levels.getMax() + 0.5;
        double low = Math.max(levels.getMin(), high - DEEPEST);
        double lacking = Math.max(0, SHALLOWEST - (high - low)) / 2;
        double span = high - low + 2 * lacking;
        int step = IntStream.of(2, 5, 10)
                .filter(size -> span <= size * MOST_STEPS)
                .findFirst()
                .orElse(20);
        return new DecibelAxis(
                step * (int) Math.floor((low - lacking) / step), step * (int) Math.ceil((high + lacking) / step), step);
    }
}
