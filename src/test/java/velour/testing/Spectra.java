package velour.testing;

import velour.lab.NoiseSetting;
import velour.lab.SpectrumCurve;
import velour.signal.BitStream;
import velour.signal.SampleSource;
import velour.signal.Spectrum;
import velour.signal.Welch;

/** Measures spectra for tests. */
public final class Spectra {
    private Spectra() {}

    /** Returns the spectrum of the first seconds of a setting, on the scale of its theory. */
    public static SpectrumCurve of(NoiseSetting setting, double seconds, int window) {
        return setting.curve("", Welch.measure(setting.open(), (long) (seconds * setting.rate()), window, done -> {}));
    }

    /** Returns the spectrum of a stream's bits. */
    public static SpectrumCurve of(BitStream stream, int window) {
        try (SampleSource bits = SampleSource.of(stream.open())) {
            return SpectrumCurve.of("", Welch.measure(bits, stream.length(), window, done -> {}));
        }
    }

    /** Returns the mean power of a band, in dB. */
    public static double db(SpectrumCurve curve, double lowHz, double highHz) {
        return curve.db(bin(curve, lowHz), bin(curve, highHz) + 1);
    }

    /** Returns the least-squares slope in dB an octave through bands a sixth of an octave wide. */
    public static double slope(SpectrumCurve curve, double lowHz, double highHz) {
        int steps = (int) Math.round(6 * Math.log(highHz / lowHz) / Math.log(2));
        double moment = 0;
        double spread = 0;
        for (int i = 0; i <= steps; i++) {
            double hz = lowHz * Math.pow(2, i / 6.0);
            double octaves = (i - steps / 2.0) / 6;
            moment += octaves * db(curve, hz / 1.06, hz * 1.06);
            spread += octaves * octaves;
        }
        return moment / spread;
    }

    /** Returns the frequency of the strongest bin in a band, refined by a parabola through its neighbours. */
    public static double peakHz(SpectrumCurve curve, double lowHz, double highHz) {
        Spectrum spectrum = curve.spectrum();
        int peak = bin(curve, lowHz);
        for (int bin = peak; bin <= bin(curve, highHz); bin++) {
            peak = spectrum.power(bin) > spectrum.power(peak) ? bin : peak;
        }
        double below = spectrum.db(peak - 1);
        double above = spectrum.db(peak + 1);
        return spectrum.hz(1) * (peak + (below - above) / (below - 2 * spectrum.db(peak) + above) / 2);
    }

    /** Returns the bin nearest to a frequency. */
    public static int bin(SpectrumCurve curve, double hz) {
        return (int) Math.round(hz / curve.spectrum().hz(1));
    }
}
