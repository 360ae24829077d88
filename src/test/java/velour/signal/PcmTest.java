package velour.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import velour.testing.Measure;

class PcmTest {
    private static final int SIZE = 1 << 15;

    /** A pulse of one bit is the hardest tone: its harmonics are as strong as it is, up to any frequency. */
    @ParameterizedTest
    @CsvSource({
        "96000, 44100",
        "96000, 48000",
        "96000, 96000",
        "48000, 44100",
        "44100, 44100",
        "8000, 44100",
        "22050, 48000",
        "192000, 44100",
        "100003, 44100",
        "96000, 44101",
        "1000000, 44100",
        "96000, 22050",
        "96000, 8000"
    })
    void aliasesAndImagesAre80DecibelsUnderTheTone(int bitRate, int sampleRate) {
        for (int hertz : new int[] {437, 1009, 2503}) {
            int period = bitRate / hertz | 1;
            float[] pcm = Bits.endless(bitRate, i -> i % period == 0).pcm(sampleRate, Speaker.NONE, SIZE, SIZE);
            double[] power = Measure.spectrum(i -> pcm[i], SIZE, SIZE);
            double tone = (double) bitRate / period / sampleRate * SIZE;
            double worst = 0;
            for (int bin = 0; bin < SIZE * Math.min(20_000.0 / sampleRate, 0.45); bin++) {
                long harmonic = Math.round(bin / tone);
                boolean belongs = harmonic > 0 && 2 * harmonic < period && Math.abs(bin - harmonic * tone) < 9;
                worst = belongs ? worst : Math.max(worst, power[bin]);
            }
            assertThat(10 * Math.log10(worst / power[(int) Math.round(tone)]))
                    .as("a period of %d bits", period)
                    .isLessThan(-80);
        }
    }

    @ParameterizedTest
    @CsvSource({"96000, 44100", "96000, 48000", "96000, 192000", "44100, 44100", "48000, 44101", "1000050, 44100"})
    void theResponseIsFlatFrom50HertzTo18Kilohertz(int bitRate, int sampleRate) {
        int period = bitRate / 50;
        float[] pcm =
                Bits.endless(bitRate, i -> i % period == 0).pcm(sampleRate, Speaker.NONE, sampleRate, sampleRate / 5);
        for (int hertz : new int[] {50, 100, 400, 1000, 3000, 6000, 9000, 12_000, 15_000, 17_000, 18_000}) {
            // Each harmonic has 2 / period, and the output is at half scale.
            double gain = Measure.amplitude(pcm, (double) hertz / sampleRate) * period;
            assertThat(20 * Math.log10(gain)).as("%d Hz", hertz).isBetween(-0.5, 0.5);
        }
    }

    @Test
    void thePiezoHasNoBassAndAPeakNear3Kilohertz() {
        float[] pcm = Bits.endless(96_000, i -> i % 960 == 0).pcm(48_000, Speaker.PIEZO, 4800, 4800);
        double treble = Measure.amplitude(pcm, 12_000 / 48_000.0);
        assertThat(Measure.amplitude(pcm, 100 / 48_000.0) / treble).isLessThan(0.05);
        assertThat(Measure.amplitude(pcm, 3000 / 48_000.0) / treble).isBetween(2.0, 3.0);
    }

    @ParameterizedTest
    @EnumSource(Speaker.class)
    void thereIsNoDc(Speaker speaker) {
        assertThat(Bits.endless(96_000, i -> true).pcm(44_100, speaker, 22_050, 100))
                .containsExactly(new float[100], within(1e-7f));
        float[] pcm = Bits.endless(96_000, i -> i % 320 > 8).pcm(44_100, speaker, 22_050, 147 * 30);
        assertThat(Measure.amplitude(pcm, 0)).isLessThan(1e-6);
    }

    /** The loudest bits for a sample are 1 wherever a lone 1 pushes it the right way. */
    @ParameterizedTest
    @CsvSource({
        "96000, 48000",
        "96000, 44100",
        "48000, 48000",
        "48000, 44800",
        "8000, 48000",
        "8000, 8000",
        "96000, 8000",
        "96000, 192000",
        "40000, 384000",
        "960000, 48000"
    })
    void theWorstBitsDoNotClip(int bitRate, int sampleRate) {
        int common =
                BigInteger.valueOf(bitRate).gcd(BigInteger.valueOf(sampleRate)).intValue();
        int cycleBits = bitRate / common;
        int cycleSamples = sampleRate / common;
        int cycles = common / 8;
        int margin = common / 100 + 1;
        for (Speaker speaker : Speaker.values()) {
            for (boolean held : cycleBits > 100 ? new boolean[] {false} : new boolean[] {false, true}) {
                // Moving a bit by whole cycles moves its response by whole samples.
                float[][] responses = new float[cycleBits][];
                Arrays.setAll(
                        responses,
                        bit -> new Bits(bitRate, bitRate, held, i -> i == margin * cycleBits + bit)
                                .pcm(sampleRate, speaker, 0, (cycles + margin + 1) * cycleSamples));
                for (int place = 0; place < cycleSamples; place += 1 + cycleSamples / 4) {
                    int target = cycles * cycleSamples + place;
                    for (int sign : new int[] {-1, 1}) {
                        IntPredicate pushes = i ->
                                sign * responses[i % cycleBits][target + (margin - i / cycleBits) * cycleSamples] > 0;
                        Bits worst = new Bits(bitRate, (long) (cycles + margin) * cycleBits, held, pushes);
                        assertThat(sign * worst.pcm(sampleRate, speaker, target, 1)[0])
                                .as("%s, held %s", speaker, held)
                                .isBetween(0.2f, 0.99f);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"96000, 44100", "100003, 48000", "8000, 384000", "2000000, 8000"})
    void theSizeOfEachReadChangesNothing(int bitRate, int sampleRate) {
        Bits bits = new Bits(bitRate, bitRate / 4, false, Bits.noise(bitRate / 4, 1)::get);
        float[] whole = bits.pcm(sampleRate, Speaker.PIEZO, 0, sampleRate / 3);
        PcmConverter converter = new PcmConverter(bits.open(), sampleRate, Speaker.PIEZO);
        Random random = new Random(1);
        for (int at = 0; at < whole.length; ) {
            float[] part = new float[Math.min(whole.length - at, random.nextInt(random.nextBoolean() ? 10 : 700))];
            converter.read(part, part.length);
            assertThat(part).containsExactly(Arrays.copyOfRange(whole, at, at + part.length), within(1e-6f));
            at += part.length;
        }
    }

    @Test
    void aStreamIsTheConvertersSamplesWithNoClickAtEitherEnd() {
        Bits bits = new Bits(96_000, 192_001, false, i -> i % 960 < 480 || i > 191_500);
        float[] pcm = readAll(bits, 0);
        assertThat(pcm).hasSize(88_200);
        assertThat(Arrays.copyOfRange(pcm, 100, 87_000))
                .containsExactly(bits.pcm(44_100, Speaker.NONE, 100, 86_900), within(1e-6f));
        assertThat(new float[] {pcm[0], pcm[1], pcm[88_198], pcm[88_199]}).containsExactly(new float[4], within(3e-4f));
    }

    @Test
    void aFadeIsHalfwayDownAtItsMiddle() {
        Bits bits = new Bits(96_000, 192_000, false, i -> i % 96 < 48);
        float[] plain = readAll(bits, 0);
        float[] faded = readAll(bits, 1);
        assertThat(faded[44_000]).isEqualTo(plain[44_000]);
        assertThat(faded[66_160] / plain[66_160]).isCloseTo(0.5f, within(0.01f));
        assertThat(readAll(bits, 1000)).hasSize(88_200);
        assertThat(readAll(new Bits(96_000, 0, false, i -> true), 1)).isEmpty();
    }

    @Test
    void samplesRoundToTheNearestLittleEndianInteger() {
        float[] samples = {0, 1, -1, 0.25f, -1e-9f};
        byte[] bytes = new byte[15];
        assertThat(HexFormat.of().formatHex(bytes, 0, PcmBytes.pack(samples, 5, 16, bytes)))
                .isEqualTo("0000" + "ff7f" + "0180" + "0020" + "0000");
        assertThat(HexFormat.of().formatHex(bytes, 0, PcmBytes.pack(samples, 5, 24, bytes)))
                .isEqualTo("000000" + "ffff7f" + "010080" + "000020" + "000000");
    }

    private static float[] readAll(BitStream stream, double fade) {
        FloatBuffer all = FloatBuffer.allocate(100_000);
        float[] part = new float[1001];
        try (PcmStream pcm = new PcmStream(stream, 44_100, Speaker.NONE, fade)) {
            for (int count; (count = pcm.read(part)) > 0; ) {
                all.put(part, 0, count);
            }
        }
        return Arrays.copyOf(all.array(), all.position());
    }
}
