package velour.zx.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds what repeats in some sequences of symbols, by the Re-Pair method of Larsson and Moffat: the commonest pair of
 * neighbours becomes a new symbol, again and again, until no pair comes twice.
 */
final class PairFinder {
    /** Longer sequences replace several pairs in each round, which is much quicker and a little worse. */
    private static final int SHORT = 600;

    private static final double NEARLY_AS_COMMON = 0.7;

    private final List<int[]> sequences;
    private final List<int[]> pairs = new ArrayList<>();
    private final int firstPair;

    /** Takes sequences of the symbols under {@code firstPair}, which it rewrites in the list. */
    PairFinder(List<int[]> sequences, int firstPair) {
        this.sequences = sequences;
        this.firstPair = firstPair;
    }

    /** Returns the two parts of each new symbol. A symbol's parts are always older than it. */
    List<int[]> find() {
        for (Map<Long, Integer> chosen = choose(); !chosen.isEmpty(); chosen = choose()) {
            Map<Long, Integer> symbols = chosen;
            sequences.replaceAll(sequence -> replace(sequence, symbols));
        }
        return pairs;
    }

    /** Returns the new symbol of each pair to replace. No two of those pairs can overlap. */
    private Map<Long, Integer> choose() {
        long[] all = neighbours();
        Arrays.sort(all);
        List<long[]> counts = new ArrayList<>();
        for (int from = 0, to = 0; from < all.length; from = to) {
            while (to < all.length && all[to] == all[from]) {
                to++;
            }
            if (to - from > 1) {
                counts.add(new long[] {all[from], to - from});
            }
        }
        counts.sort((a, b) -> Long.compare(b[1], a[1]));
        Map<Long, Integer> chosen = new HashMap<>();
        BitSet lefts = new BitSet();
        BitSet rights = new BitSet();
        for (long[] count : counts) {
            if (!chosen.isEmpty() && (all.length < SHORT || count[1] < NEARLY_AS_COMMON * counts.get(0)[1])) {
                break;
            }
            int left = (int) (count[0] >> 32);
            int right = (int) count[0];
            if (!rights.get(left) && !lefts.get(right)) {
                lefts.set(left);
                rights.set(right);
                chosen.put(count[0], firstPair + pairs.size());
                pairs.add(new int[] {left, right});
            }
        }
        return chosen;
    }

    /** Lists every pair of neighbours, but for those that overlap an equal one. */
    private long[] neighbours() {
        long[] all = new long
                [sequences.stream().mapToInt(sequence -> sequence.length).sum()];
        int count = 0;
        for (int[] sequence : sequences) {
            for (int i = 1; i < sequence.length; i++) {
                all[count++] = key(sequence[i - 1], sequence[i]);
                boolean triple =
                        i + 1 < sequence.length && sequence[i - 1] == sequence[i] && sequence[i] == sequence[i + 1];
                i += triple ? 1 : 0;
            }
        }
        return Arrays.copyOf(all, count);
    }

    private static int[] replace(int[] sequence, Map<Long, Integer> symbols) {
        int length = 0;
        for (int i = 0; i < sequence.length; i++) {
            Integer pair = i + 1 < sequence.length ? symbols.get(key(sequence[i], sequence[i + 1])) : null;
            sequence[length++] = pair == null ? sequence[i] : pair;
            i += pair == null ? 0 : 1;
        }
        return Arrays.copyOf(sequence, length);
    }

    private static long key(int left, int right) {
        return (long) left << 32 | right;
    }
}
