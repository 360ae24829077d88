package velour.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BitFilterTest {
    @ParameterizedTest
    @CsvSource({
        "96000, 44100, true",
        "96000, 48000, true",
        "96000, 96000, true",
        "48000, 44100, true",
        "44100, 48000, true",
        "8000, 44100, true",
        "192000, 44100, true",
        "96000, 8000, true",
        "8000, 384000, true",
        "35000, 21000, true",
        "1000000, 40000, true",
        "4000000, 8000, false",
        "100003, 44100, false",
        "8001, 96001, false",
        "4000000, 44100, false",
        "3999999, 48000, false",
        "500001, 44100, false",
        "1928001, 44100, false",
        "875000, 44100, true",
        "886725, 44100, true",
        "768000, 44100, true",
        "960000, 44100, false",
        "41000, 33000, true"
    })
    void everyFilterEqualsAPlainConvolution(int bitRate, int sampleRate, boolean tabled) {
        Random random = new Random(bitRate);
        for (boolean held : new boolean[] {false, true}) {
            StepResponse step = new StepResponse(bitRate, sampleRate, held);
            assertThat(TableFilter.fits(step, bitRate, sampleRate)).isEqualTo(tabled);
            List<BitFilter> filters = new ArrayList<>(List.of(new EdgeFilter(step, bitRate, sampleRate)));
            if (tabled) {
                filters.add(new TableFilter(step, bitRate, sampleRate));
            }
            if (DecimatingFilter.fits(step)) {
                filters.add(new SplitFilter(step, bitRate, sampleRate));
            }
            for (BitFilter filter : filters) {
                for (int count : new int[] {1, 2, 9, 20, 400}) {
                    int fraction = (int) ((long) random.nextInt(sampleRate) * bitRate % sampleRate);
                    compare(filter, step, (double) bitRate / sampleRate, fraction, sampleRate, count);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"4000000, 44100", "500001, 44100", "875000, 44100"})
    void blockSizesChangeNoSample(int bitRate, int sampleRate) {
        BitSet bits = denseAndSparse(bitRate / 10, 1);
        float[] whole = new float[sampleRate / 10];
        new PcmConverter(Bits.endless(bitRate, bits::get).open(), sampleRate, Speaker.NONE).read(whole, whole.length);
        PcmConverter converter =
                new PcmConverter(Bits.endless(bitRate, bits::get).open(), sampleRate, Speaker.NONE);
        Random random = new Random(2);
        float[] part = new float[60];
        for (int at = 0, count; at + part.length < whole.length; at += count) {
            count = 2 + 2 * random.nextInt(part.length / 2); // the speaker's filter rounds samples in pairs
            converter.read(part, count);
            assertThat(Arrays.copyOf(part, count)).containsExactly(Arrays.copyOfRange(whole, at, at + count));
        }
    }

    /** Returns noise with runs of 0s and of 1s in it, some longer than a filter. */
    private static BitSet denseAndSparse(int size, int seed) {
        BitSet bits = Bits.noise(size, seed);
        Random random = new Random(seed);
        for (int at = random.nextInt(1000); at < size; at += random.nextInt(2000)) {
            int end = Math.min(size, at + random.nextInt(2 << random.nextInt(14)));
            bits.set(at, end, random.nextBoolean());
            at = end;
        }
        return bits;
    }

    private static void compare(BitFilter filter, StepResponse step, double pace, int fraction, int rate, int count) {
        // No more bits than the filter says it needs.
        int size = 2 * filter.reach() + (int) (count * pace) + 2;
        BitSet bits = denseAndSparse(size, fraction);
        float[] actual = new float[3 + count];
        filter.sample(Bits.block(bits, size), filter.reach(), fraction, actual, 3, count);
        // Over thousands of edges the errors of step.at add up to 1e-4. The decimator, like step.pulse, has none of
        // them.
        float[] expected = new float[3 + count];
        for (int i = 0; i < count; i++) {
            double time = filter.reach() + (double) fraction / rate + i * pace;
            expected[3 + i] = (float) bits.get(0, (int) (time + step.halfWidth()) + 2).stream()
                    .filter(bit -> bit > time - step.halfWidth() - 2)
                    .mapToDouble(bit -> filter instanceof SplitFilter
                            ? step.pulse(time - bit - 0.5)
                            : step.at(time - bit) - step.at(time - bit - 1))
                    .sum();
        }
        assertThat(actual).as(filter.getClass().getSimpleName()).containsExactly(expected, within(2e-5f));
    }
}
