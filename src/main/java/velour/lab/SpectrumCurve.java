package velour.lab;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import velour.signal.Spectrum;

/**
 * A measured spectrum, as it is plotted or tabled.
 *
 * @param label its name in the legend
 * @param spectrum what was measured
 * @param reference the power per Hz that is shown as 0 dB
 * @param theory the formula's curve, from Hz to dB on the same scale
 */
public record SpectrumCurve(String label, Spectrum spectrum, double reference, Optional<DoubleUnaryOperator> theory) {
    /** Returns a spectrum as it is, with no formula. */
    public static SpectrumCurve of(String label, Spectrum spectrum) {
        return new SpectrumCurve(label, spectrum, 1, Optional.empty());
    }

    /** Returns the mean power of the bins from one up to another, in dB. */
    public double db(int from, int to) {
        double sum = 0;
        for (int bin = from; bin < to; bin++) {
            sum += spectrum.power(bin);
        }
        return Spectrum.decibels(sum / (to - from) / reference);
    }

    /** Writes a header and a row for each bin above 0 Hz. */
    void writeCsv(OutputStream out) throws IOException {
        Writer text = new OutputStreamWriter(out, StandardCharsets.US_ASCII);
        text.write(theory.isPresent() ? "hz,db,theory_db\n" : "hz,db\n");
        for (int bin = 1; bin < spectrum.bins(); bin++) {
            double hz = spectrum.hz(bin);
            text.write(rounded(hz, 6) + "," + rounded(db(bin, bin + 1), 3));
            text.write(theory.isPresent() ? "," + rounded(theory.get().applyAsDouble(hz), 3) + "\n" : "\n");
        }
        text.flush();
    }

    private static String rounded(double number, int decimals) {
        return BigDecimal.valueOf(Math.round(number * Math.pow(10, decimals)), decimals)
                .stripTrailingZeros()
                .toPlainString();
    }
}
