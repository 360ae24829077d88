package velour.zx.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Chooses which repeated symbols are stored once, as phrases that lanes call, and which are written out where they are
 * used. A call takes two bytes, or one if the phrase is in the table of short calls.
 */
final class Phrases {
    /** The bytes of these commands. */
    static final int LONG_CALL = 2;

    static final int RETURN = 1;
    private static final int TABLE_ENTRY = 2;

    /** The choices settle within a few rounds, or go round in a circle. */
    private static final int ROUNDS = 4;

    private final List<int[]> sequences;
    private final List<int[]> pairs;
    private final int commands;

    /** For each symbol: the bytes of its body, the times that it is written, and how deep it calls. */
    private final int[] body;

    private final long[] uses;
    private final int[] depth;
    private final BitSet kept = new BitSet();
    private final BitSet called = new BitSet();

    /**
     * Chooses.
     *
     * @param sizes the bytes of each command; the symbols after those are the pairs
     * @param shortCalls the most phrases in the table
     * @param deepest the most phrases that a lane may be in at once
     */
    Phrases(int[] sizes, List<int[]> pairs, List<int[]> sequences, int shortCalls, int deepest) {
        this.sequences = sequences;
        this.pairs = pairs;
        commands = sizes.length;
        body = Arrays.copyOf(sizes, commands + pairs.size());
        uses = new long[body.length];
        depth = new int[body.length];
        kept.set(0, body.length);
        measure(Integer.MAX_VALUE);
        for (int round = 0; round < ROUNDS; round++) {
            count(true);
            chooseShortCalls(shortCalls);
            measure(round == ROUNDS - 1 ? deepest : Integer.MAX_VALUE);
        }
        count(false);
        IntStream.range(0, body.length).filter(symbol -> uses[symbol] < 2).forEach(kept::clear);
        called.and(kept);
        measure(deepest);
    }

    /** Goes from the newest symbol to the oldest, so that each one's uses are known when it is judged. */
    private void count(boolean judging) {
        Arrays.fill(uses, 0);
        sequences.forEach(sequence -> Arrays.stream(sequence).forEach(symbol -> uses[symbol]++));
        for (int symbol = body.length - 1; symbol >= 0; symbol--) {
            if (judging) {
                kept.set(symbol, saving(symbol, called.get(symbol)) > 0);
            }
            if (symbol >= commands) {
                for (int part : pairs.get(symbol - commands)) {
                    uses[part] += kept.get(symbol) ? 1 : uses[symbol];
                }
            }
        }
    }

    private long saving(int symbol, boolean shortCall) {
        long calls = shortCall ? uses[symbol] + TABLE_ENTRY : LONG_CALL * uses[symbol];
        return (uses[symbol] - 1) * body[symbol] - RETURN - calls;
    }

    private void chooseShortCalls(int most) {
        called.clear();
        IntStream.range(0, body.length)
                .filter(symbol -> saving(symbol, true) > 0)
                .boxed()
                .sorted(Comparator.comparingLong(symbol -> -gain(symbol)))
                .limit(most)
                .forEach(called::set);
        kept.or(called);
    }

    private long gain(int symbol) {
        return saving(symbol, true) - Math.max(0, saving(symbol, false));
    }

    /** Finds the size and depth of each symbol, and writes out any phrase that would call too deep. */
    private void measure(int deepest) {
        for (int symbol = commands; symbol < body.length; symbol++) {
            int[] pair = pairs.get(symbol - commands);
            body[symbol] = size(pair[0]) + size(pair[1]);
            depth[symbol] = Math.max(depthOfUse(pair[0]), depthOfUse(pair[1]));
            if (depth[symbol] >= deepest) {
                kept.clear(symbol);
            }
        }
    }

    private int depthOfUse(int symbol) {
        return depth[symbol] + (kept.get(symbol) ? 1 : 0);
    }

    /** Returns the bytes that a symbol takes where it is used. */
    int size(int symbol) {
        return !kept.get(symbol) ? body[symbol] : called.get(symbol) ? 1 : LONG_CALL;
    }

    /** Returns the phrases that have short calls, or those that have long ones. */
    List<Integer> phrases(boolean shortCalls) {
        return kept.stream()
                .filter(symbol -> called.get(symbol) == shortCalls)
                .boxed()
                .toList();
    }

    /** Returns the bytes of a phrase. */
    int stored(int phrase) {
        return body[phrase] + RETURN;
    }

    /** Returns the bytes of all lanes, phrases and the table. */
    int totalBytes() {
        return sequences.stream().flatMapToInt(Arrays::stream).map(this::size).sum()
                + kept.stream()
                        .map(phrase -> stored(phrase) + (called.get(phrase) ? TABLE_ENTRY : 0))
                        .sum();
    }

    boolean isPhrase(int symbol) {
        return kept.get(symbol);
    }

    /** Returns what a phrase holds: commands, and other phrases. A command that is a phrase holds only itself. */
    List<Integer> contents(int phrase) {
        return phrase < commands ? List.of(phrase) : expand(pairs.get(phrase - commands));
    }

    /** Returns the commands and phrases of some symbols. */
    List<Integer> expand(int[] symbols) {
        List<Integer> expanded = new ArrayList<>();
        for (int symbol : symbols) {
            expanded.addAll(symbol < commands || kept.get(symbol) ? List.of(symbol) : contents(symbol));
        }
        return expanded;
    }
}
