package velour.lab;

import java.util.ArrayList;
import java.util.List;
import velour.signal.Spectrum;

/**
 * A point of a curve that is thinned to what a plot has room for.
 *
 * @param hz its frequency
 * @param db measured there
 * @param theory the formula's dB there, or NaN
 */
record TracePoint(double hz, double db, double theory) {
    /** Returns a point for each bin from a frequency up, or the mean of all the bins in a column where they crowd. */
    static List<TracePoint> along(SpectrumCurve curve, double lowestHz, int columns) {
        Spectrum spectrum = curve.spectrum();
        int first = (int) Math.max(1, lowestHz / spectrum.hz(1));
        double growth = Math.pow((double) spectrum.bins() / first, 1.0 / Math.max(1, columns));
        List<TracePoint> points = new ArrayList<>();
        for (int from = first, to; from < spectrum.bins(); from = to) {
            to = (int) Math.min(spectrum.bins(), Math.max(from + 1, Math.round(from * growth)));
            double hz = (spectrum.hz(from) + spectrum.hz(to - 1)) / 2;
            double theory =
                    curve.theory().map(formula -> formula.applyAsDouble(hz)).orElse(Double.NaN);
            points.add(new TracePoint(hz, curve.db(from, to), theory));
        }
        return points;
    }
}
