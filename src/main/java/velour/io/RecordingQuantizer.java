package velour.io;

import java.util.Arrays;
import java.util.stream.IntStream;
import velour.noise.Quantizer;
import velour.noise.SigmaDelta;
import velour.song.SampleBits;

/** Turns a recording into one bit, at another rate. */
final class RecordingQuantizer {
    /** Zero crossings on each side of the resampling filter. */
    private static final int LOBES = 12;
    /** Points of the filter's table from one crossing to the next. */
    private static final int POINTS = 512;
    /** The comparator turns only when the wave has passed zero by this share of the peak, so that hiss stays silent. */
    private static final double HYSTERESIS = 0.02;

    private static final double[] FILTER = IntStream.rangeClosed(0, LOBES * POINTS + 1)
            .mapToDouble(point -> windowedSinc((double) point / POINTS))
            .toArray();

    private RecordingQuantizer() {}

    static SampleBits of(Recording recording, int bitRate, Quantizer quantizer) {
        double[] wave = resample(recording, bitRate);
        double peak = Arrays.stream(wave).map(Math::abs).max().orElse(0);
        byte[] packed = new byte[(wave.length + 7) / 8];
        SigmaDelta modulator = new SigmaDelta();
        int bit = 0;
        for (int i = 0; i < wave.length && peak > 0; i++) {
            double value = wave[i] / peak;
            if (quantizer == Quantizer.DENSITY) {
                bit = modulator.next((1 + value) / 2);
            } else if (Math.abs(value) > HYSTERESIS) {
                bit = value > 0 ? 1 : 0;
            }
            packed[i >>> 3] |= (byte) (bit << (7 - (i & 7)));
        }
        return SampleBits.of(packed, wave.length);
    }

    /** Returns the wave without its mean, and without what lies above half of the lower rate. */
    private static double[] resample(Recording recording, int rate) {
        double mean = recording.mean();
        double stride = (double) recording.rate() / rate;
        double stretch = Math.max(1, stride);
        double[] wave = new double[(int) Math.round(recording.length() / stride)];
        for (int i = 0; i < wave.length; i++) {
            double centre = i * stride;
            int last = (int) Math.min(recording.length() - 1, centre + LOBES * stretch);
            for (int j = (int) Math.max(0, Math.ceil(centre - LOBES * stretch)); j <= last; j++) {
                wave[i] += (recording.get(j) - mean) * FILTER[(int) (Math.abs(j - centre) * (POINTS / stretch) + 0.5)];
            }
        }
        return wave;
    }

    private static double windowedSinc(double x) {
        double hann = 0.5 + 0.5 * StrictMath.cos(Math.PI * x / LOBES);
        return x == 0 ? 1 : hann * StrictMath.sin(Math.PI * x) / (Math.PI * x);
    }
}
