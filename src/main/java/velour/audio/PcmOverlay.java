package velour.audio;

import java.util.Arrays;
import velour.signal.SampleSource;

/** A many-valued sound played beside the mix, such as the lab's noise: resampled to the device's rate, with no DC. */
final class PcmOverlay {
    /** Leaves full-scale noise about as loud as a square wave of the mix, and room for both. */
    private static final float GAIN = 0.3f;

    private static final int TAPS = 64;
    private static final int PHASES = 256;
    /** As a share of the lower of the two rates. */
    private static final double CUTOFF = 0.43;
    /** A one-pole high pass near 15 Hz. */
    private static final float DC_FOLLOW = 0.002f;

    private static final int CHUNK = 256;

    private final SampleSource source;
    private final float[] kernel = new float[PHASES * TAPS];
    private final float[] input = new float[TAPS + CHUNK];
    private int sampleRate;
    /** The next output's first tap in {@link #input}, and the part of a sample past it in 1/sampleRate. */
    private int start = input.length;

    private long fraction;
    private float dc;

    PcmOverlay(SampleSource source, int sampleRate) {
        this.source = source;
        design(sampleRate);
    }

    /** A Hann-windowed sinc for each place that an output can have between two inputs. */
    private void design(int rate) {
        sampleRate = rate;
        fraction = 0;
        double band = 2 * CUTOFF * Math.min(1, (double) rate / source.sampleRate());
        for (int i = 0; i < kernel.length; i++) {
            int phase = i / TAPS;
            double t = i % TAPS - (TAPS / 2.0 - 1) - (phase + 0.5) / PHASES;
            kernel[i] = (float)
                    (Math.sin(Math.PI * band * t) / (Math.PI * t) * (0.5 + 0.5 * Math.cos(2 * Math.PI * t / TAPS)));
        }
    }

    /** Adds the next samples to a block. */
    void addTo(float[] samples, int rate) {
        if (rate != sampleRate) {
            design(rate);
        }
        for (int i = 0; i < samples.length; i++) {
            while (start + TAPS > input.length) {
                refill();
            }
            int taps = (int) (fraction * PHASES / rate) * TAPS;
            float sum = 0;
            for (int tap = 0; tap < TAPS; tap++) {
                sum += kernel[taps + tap] * input[start + tap];
            }
            dc += DC_FOLLOW * (sum - dc);
            samples[i] = Math.max(-1, Math.min(1, samples[i] + GAIN * (sum - dc)));
            fraction += source.sampleRate();
            start += (int) (fraction / rate);
            fraction %= rate;
        }
    }

    private void refill() {
        System.arraycopy(input, CHUNK, input, 0, TAPS);
        Arrays.fill(input, TAPS + source.read(input, TAPS, CHUNK), input.length, 0);
        start -= CHUNK;
    }
}
