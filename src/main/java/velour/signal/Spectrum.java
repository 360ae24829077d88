package velour.signal;

/** An immutable one-sided power spectral density, in bins from 0 Hz to half the sample rate. The mean is left out. */
public final class Spectrum {
    /** What silence reads as, in dB. */
    public static final double FLOOR_DB = -200;

    private final int sampleRate;
    private final double[] power;
    private final double mean;

    Spectrum(int sampleRate, double[] power, double mean) {
        this.sampleRate = sampleRate;
        this.power = power;
        this.mean = mean;
    }

    /** Returns a ratio of powers in dB, and no less than {@link #FLOOR_DB}. */
    public static double decibels(double power) {
        return power > 0 ? Math.max(FLOOR_DB, 10 * Math.log10(power)) : FLOOR_DB;
    }

    /** Returns the signal's samples a second. */
    public int sampleRate() {
        return sampleRate;
    }

    /** Returns the number of bins: half the window, and one. */
    public int bins() {
        return power.length;
    }

    /** Returns a bin's frequency. */
    public double hz(int bin) {
        return bin * (sampleRate / 2.0) / (power.length - 1);
    }

    /** Returns a bin's power per Hz. */
    public double power(int bin) {
        return power[bin];
    }

    /** Returns a bin's power per Hz in dB, where a steady sample of 1 has the power 0 dB. */
    public double db(int bin) {
        return decibels(power[bin]);
    }

    /** Returns the mean of the signal. */
    public double mean() {
        return mean;
    }
}
