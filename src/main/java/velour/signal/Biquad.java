package velour.signal;

/** A second-order filter section, designed by the bilinear transform. */
final class Biquad {
    private final double b0;
    private final double b1;
    private final double b2;
    private final double a1;
    private final double a2;
    private double x1;
    private double x2;
    private double y1;
    private double y2;

    /** Makes {@code gain (high s^2 + band s/q + low) / (s^2 + s/q + 1)}, at a frequency in cycles a sample. */
    private Biquad(double frequency, double q, double high, double band, double low, double gain) {
        double k = StrictMath.tan(Math.PI * Math.min(frequency, 0.45));
        double a0 = 1 + k / q + k * k;
        b0 = gain * (high + band * k / q + low * k * k) / a0;
        b1 = gain * 2 * (low * k * k - high) / a0;
        b2 = gain * (high - band * k / q + low * k * k) / a0;
        a1 = 2 * (k * k - 1) / a0;
        a2 = (1 - k / q + k * k) / a0;
    }

    static Biquad highPass(double frequency, double gain) {
        return new Biquad(frequency, Math.sqrt(0.5), 1, 0, 0, gain);
    }

    static Biquad resonance(double frequency, double q, double peakGain) {
        return new Biquad(frequency, q, 1, peakGain, 1, 1);
    }

    void filter(float[] samples, int count) {
        // Copies, because Java's compiler sometimes makes the loop 1.6 times as slow if it reads fields.
        double b0 = this.b0;
        double b1 = this.b1;
        double b2 = this.b2;
        double a1 = this.a1;
        double a2 = this.a2;
        double in1 = x1;
        double in2 = x2;
        double out1 = y1;
        double out2 = y2;
        int i = 0;
        // Two at a time, the second with the first written out in it, so that it need not wait for it.
        double fromOut1 = a1 * a1 - a2;
        double fromOut2 = a1 * a2;
        for (; i < count - 1; i += 2) {
            double in = samples[i];
            double next = samples[i + 1];
            double fed = b0 * in + b1 * in1 + b2 * in2;
            double nextFed = b0 * next + b1 * in + b2 * in1 - a1 * fed;
            double out = fed - a2 * out2 - a1 * out1;
            out1 = nextFed + fromOut2 * out2 + fromOut1 * out1;
            out2 = out;
            in2 = in;
            in1 = next;
            samples[i] = (float) out2;
            samples[i + 1] = (float) out1;
        }
        if (i < count) {
            double in = samples[i];
            double out = b0 * in + b1 * in1 + b2 * in2 - a2 * out2 - a1 * out1;
            in2 = in1;
            in1 = in;
            out2 = out1;
            out1 = out;
            samples[i] = (float) out;
        }
        x1 = in1;
        x2 = in2;
        // In silence the state would decay into subnormal numbers, which some processors handle slowly.
        boolean silent = Math.abs(out1) + Math.abs(out2) < 1e-20;
        y1 = silent ? 0 : out1;
        y2 = silent ? 0 : out2;
    }
}
