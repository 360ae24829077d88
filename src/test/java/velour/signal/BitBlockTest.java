package velour.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BitBlockTest {
    private static final int SIZE = 320;

    @Test
    void everyRangeOperationEqualsItsBitByBitMeaning() {
        Random random = new Random(1);
        for (int round = 0; round < 3000; round++) {
            // Often on a word's border, or just beside it.
            int[] ends = random.ints(2, 0, SIZE + 1)
                    .map(end -> random.nextBoolean() ? end : Math.min(SIZE, end / 64 * 64 + end % 3 * 63 / 2))
                    .sorted()
                    .toArray();
            check(Bits.noise(SIZE, round), Bits.noise(SIZE, -round), ends[0], ends[1], random);
        }
    }

    private static void check(BitSet mine, BitSet theirs, int from, int to, Random random) {
        BitBlock other = Bits.block(theirs, SIZE);
        int source = random.nextInt(SIZE - (to - from) + 1);
        expect(mine, from, to, block -> block.flip(from, to), i -> !mine.get(i));
        expect(mine, from, to, block -> block.clear(from, to), i -> false);
        expect(mine, from, to, block -> block.xor(other, from, to), i -> mine.get(i) ^ theirs.get(i));
        expect(mine, from, to, block -> block.or(other, from, to), i -> mine.get(i) || theirs.get(i));
        expect(mine, from, to, block -> block.copy(other, source, from, to - from), i -> theirs.get(i - from + source));
        BitSet shared = mine.get(from, to);
        assertThat(Bits.block(mine, SIZE).countOnes(from, to)).isEqualTo(shared.cardinality());
        shared.and(theirs.get(from, to));
        assertThat(Bits.block(mine, SIZE).countShared(other, from, to)).isEqualTo(shared.cardinality());
    }

    private static void expect(BitSet before, int from, int to, Consumer<BitBlock> operation, IntPredicate inside) {
        BitBlock block = Bits.block(before, SIZE);
        operation.accept(block);
        assertThat(IntStream.range(0, SIZE)
                        .filter(i -> block.get(i) != ((i >= from && i < to) ? inside.test(i) : before.get(i)))
                        .findFirst())
                .as("a wrong bit for the range %d to %d", from, to)
                .isEmpty();
    }

    @Test
    void bytesHaveTheFirstBitOnTopAndZerosAfterTheLast() {
        BitBlock block = new BitBlock(16);
        block.fromBytes(new byte[] {0x41, -1}, 2);
        assertThat(block.get(1) && block.get(7) && !block.get(0)).isTrue();
        byte[] bytes = new byte[2];
        assertThat(block.toBytes(11, bytes)).isEqualTo(2);
        assertThat(bytes).containsExactly(0x41, 0xE0);
    }
}
