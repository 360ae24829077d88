package velour.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source32.PcgXshRr32;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RandomKindTest {
    @ParameterizedTest
    @CsvSource({
        "LCG32, 22222, 10, 4009202705 2593574640 4225104667",
        "LCG48, 20017429951246, 10, 851401618 1804928587 758783491",
        "LCG64, 161803398, 16, e0bb5f0cecb98edd 569f397764864128",
        "LFSR32, 1431655765, 10, 2863311560 1431655780 715827890 357913945 2326440654",
        "XORSHIFT, 161803398, 16, 026dfb0e74a244df e7943d72a76dd796",
        "XORSHIFT_STAR, 161803398, 16, 88689dea48f25bef e71a46af944bf454",
        "PCG32, 42, 16, a15c02b7 7b47f409 ba1d3330"
    })
    void givesTheKnownOutputs(RandomKind kind, long seed, int radix, String outputs) {
        RandomSource source = kind.create(seed);
        for (int pass = 0; pass < 2; pass++, source.reseed(seed)) {
            for (String output : outputs.split(" ", -1)) {
                assertThat(source.nextOutput()).isEqualTo(Long.parseUnsignedLong(output, radix));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, -1, 0x123456789ABCDEFL})
    void agreesWithOtherImplementations(long seed) {
        RandomSource pcg = RandomKind.PCG32.create(seed);
        PcgXshRr32 theirPcg = new PcgXshRr32(new long[] {seed, 54});
        RandomSource lcg = RandomKind.LCG48.create(seed);
        Random theirLcg = new Random(seed ^ 0x5DEECE66DL); // it XORs its seed with the multiplier
        SplitMix64 splitMix = new SplitMix64(seed);
        for (int i = 0; i < 1000; i++) {
            assertThat((int) pcg.nextOutput()).isEqualTo(theirPcg.nextInt());
            assertThat(lcg.nextOutput()).isEqualTo(theirLcg.nextInt() >>> 1);
            assertThat(RandomKind.scramble(seed, i)).isEqualTo(splitMix.nextLong());
        }
    }

    @Test
    void conversionsTakeTheTopBits() {
        Supplier<RandomSource> source = () -> RandomKind.LCG64.create(161_803_398);
        long output = 0xe0bb5f0cecb98eddL;
        assertThat(source.get().nextDouble()).isEqualTo((output >>> 11) / Math.pow(2, 53));
        assertThat(source.get().nextSigned()).isEqualTo((output >> 10) / Math.pow(2, 53));
        assertThat(source.get().nextFloat()).isEqualTo(0xe0bb5f / 16_777_216f);
        assertThat(source.get().nextBoolean()).isTrue();
        assertThat(source.get().nextInt(256)).isEqualTo(0xe0);
        assertThatThrownBy(() -> source.get().nextInt(0)).hasMessageContaining("1 or more");
    }

    @ParameterizedTest
    @EnumSource(RandomKind.class)
    void everyConversionIsUniformEvenFromSeedZero(RandomKind kind) {
        RandomSource source = kind.create(0);
        List<DoubleSupplier> shares = List.of(
                source::nextDouble,
                source::nextFloat,
                () -> (source.nextSigned() + 1) / 2,
                () -> source.nextInt(10) / 10.0 + 0.05);
        for (DoubleSupplier share : shares) {
            int[] counts = new int[10];
            for (int i = 0; i < 200_000; i++) {
                counts[(int) Math.floor(10 * share.getAsDouble())]++;
            }
            assertThat(IntStream.of(counts))
                    .allSatisfy(count -> assertThat(count).isBetween(19_000, 21_000));
        }
    }
}
