package velour.zx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import velour.signal.BitSource;
import velour.signal.BitStream;
import velour.signal.PcmConverter;
import velour.signal.Speaker;
import velour.signal.Spectrum;
import velour.signal.Welch;
import velour.testing.Songs;
import velour.testing.Tools;

/** Measures recordings. */
final class Sounds {
    private Sounds() {}

    /** Returns the samples of any file that ffmpeg plays, in mono. */
    static float[] decode(Path file, int rate) throws IOException, InterruptedException {
        Tools.require("ffmpeg");
        Path raw = file.resolveSibling(file.getFileName() + ".f32");
        Tools.Result result = Tools.run(
                "ffmpeg", "-v", "error", "-y", "-i", file, "-t", 600, "-ac", 1, "-ar", rate, "-f", "f32be", raw);
        assertThat(result.status()).as(result.err()).isZero();
        FloatBuffer floats = ByteBuffer.wrap(Files.readAllBytes(raw)).asFloatBuffer();
        float[] samples = new float[floats.remaining()];
        floats.get(samples);
        return samples;
    }

    /** Returns a stream as a WAV export has it, at Fuse's rate. */
    static float[] samples(BitStream stream) {
        float[] samples = new float[(int) PcmConverter.samplesIn(stream, Fuse.SOUND_RATE)];
        try (BitSource source = stream.open()) {
            new PcmConverter(source, Fuse.SOUND_RATE, Speaker.NONE).read(samples, samples.length);
        }
        return samples;
    }

    /** Returns the bits at which a stream changes its level. */
    static long[] edges(BitStream stream) {
        BitSet bits = Songs.bits(stream);
        LongStream.Builder edges = LongStream.builder();
        for (int rise = bits.nextSetBit(0); rise >= 0; rise = bits.nextSetBit(bits.nextClearBit(rise))) {
            edges.add(rise);
            if (bits.nextClearBit(rise) < stream.length()) {
                edges.add(bits.nextClearBit(rise));
            }
        }
        return edges.build().toArray();
    }

    /** Returns the second at which a steady sound starts: one with a step in each of 20 stretches of 20 ms. */
    static double onset(float[] samples, int rate) {
        return onset(samples, rate, 20);
    }

    static double onset(float[] samples, int rate, int stretches) {
        int stretch = rate / 50;
        int loud = 0;
        for (int from = 0; from + stretch < samples.length; from += stretch) {
            boolean steps =
                    IntStream.range(from, from + stretch).anyMatch(i -> Math.abs(samples[i + 1] - samples[i]) > 0.02);
            loud = steps ? loud + 1 : 0;
            if (loud == stretches) {
                return (double) (from - (stretches - 1) * stretch) / rate;
            }
        }
        throw new AssertionError("there is no sound");
    }

    /** Returns how far from a frequency, in cents, the strongest one near it lies. */
    static double centsOff(float[] samples, int rate, double fromSecond, double seconds, double hz) {
        int from = (int) (fromSecond * rate);
        int count = (int) (seconds * rate);
        double[] windowed = IntStream.range(0, count)
                .mapToDouble(i -> samples[from + i] * (1 - Math.cos(2 * Math.PI * i / count)))
                .toArray();
        double power = DoubleStream.of(windowed).map(x -> x * x).sum()
                - Math.pow(DoubleStream.of(windowed).sum(), 2) * 1.5 / count;
        double best = 0;
        double bestPower = 0;
        for (int cents = -120; cents <= 120; cents++) {
            double here = goertzel(windowed, hz * Math.pow(2, cents / 1200.0) / rate);
            if (here > bestPower) {
                best = cents;
                bestPower = here;
            }
        }
        assertThat(bestPower / count / power)
                .as("the share of a tone near %s Hz", hz)
                .isGreaterThan(0.0005);
        return best;
    }

    private static double goertzel(double[] samples, double cycles) {
        double factor = 2 * Math.cos(2 * Math.PI * cycles);
        double last = 0;
        double before = 0;
        for (double sample : samples) {
            double next = sample + factor * last - before;
            before = last;
            last = next;
        }
        return last * last + before * before - factor * last * before;
    }

    static Spectrum spectrum(float[] samples, int from, int count, int rate) {
        Welch welch = new Welch(rate, 2048);
        welch.add(samples, from, count);
        return welch.spectrum();
    }

    /** Returns the mean power of a band, in dB. */
    static double band(Spectrum spectrum, double lowHz, double highHz) {
        return Spectrum.decibels(IntStream.range(0, spectrum.bins())
                .filter(bin -> spectrum.hz(bin) >= lowHz && spectrum.hz(bin) <= highHz)
                .mapToDouble(spectrum::power)
                .average()
                .orElseThrow());
    }
}
