package velour.signal;

import java.util.Arrays;

/**
 * The fast filter, for rates in a simple ratio. Samples then fall in the same places cycle after cycle (147 of them to
 * 320 bits, from 96 to 44.1 kHz), so tables can hold what every digit of seven bits adds to the samples around it. Dense noise costs
 * little more than silence.
 *
 * <p>One look-up serves a group of eight samples: an entry is four longs, and each long is a pair of fixed-point
 * numbers that one addition sums side by side.
 */
final class TableFilter implements BitFilter {
    private static final int GROUP = 8;
    private static final int PAIRS = GROUP / 2;
    /** With seven bits to a look-up a table is 32 KB, which fits a processor's first cache. */
    private static final int DIGIT_BITS = 7;
    /** Each table serves a chunk of eight digits. */
    private static final int CHUNK_BITS = 8 * DIGIT_BITS;

    private static final int DIGIT_LONGS = PAIRS << DIGIT_BITS;
    private static final int CHUNK_LONGS = CHUNK_BITS / DIGIT_BITS * DIGIT_LONGS;
    /** 10 MB: enough for 768 kHz to 44.1, since high rates are chosen for dense sound, which edges handle slowly. */
    private static final int MAX_TABLES = 310;
    /** Level 1 in fixed point, which leaves room for any overshoot. */
    private static final int ONE = 1 << 29;

    private final int bitRate;
    private final int sampleRate;
    private final int cycleSamples;
    private final int cycleBits;
    /** A group's chunks start so many bits before the one under its first sample. */
    private final int lead;

    private final int reach;
    /** For each group of a cycle, a table for each chunk. */
    private final long[][][] tables;

    /** One group's pairs, cycle after cycle. */
    private long[] sums = new long[0];

    TableFilter(StepResponse step, int bitRate, int sampleRate) {
        this.bitRate = bitRate;
        this.sampleRate = sampleRate;
        cycleSamples = cycleSamples(bitRate, sampleRate);
        cycleBits = bitUnder(cycleSamples);
        lead = (int) step.halfWidth() + 1;
        int chunks = chunks(step, bitRate, sampleRate);
        reach = Math.max(chunks * CHUNK_BITS - lead, lead + bitUnder(GROUP) + 1);
        tables = new long[groups(cycleSamples)][chunks][];
        for (int group = 0; group < tables.length; group++) {
            for (int chunk = 0; chunk < chunks; chunk++) {
                tables[group][chunk] = table(step, group * GROUP, bitUnder(group * GROUP) - lead + chunk * CHUNK_BITS);
            }
        }
    }

    static boolean fits(StepResponse step, int bitRate, int sampleRate) {
        long chunks = chunks(step, bitRate, sampleRate);
        return groups(cycleSamples(bitRate, sampleRate)) * chunks <= MAX_TABLES;
    }

    @Override
    public int reach() {
        return reach;
    }

    @Override
    public void sample(BitBlock bits, int centre, int fraction, float[] out, int offset, int count) {
        int skipped = 0; // the samples of this cycle that come before the first one wanted
        for (int at = 0; at != fraction; skipped++) {
            at = (at + bitRate) % sampleRate;
        }
        int end = skipped + count;
        int size = (count / cycleSamples + 2) * PAIRS;
        if (sums.length < size) {
            sums = new long[size];
        }
        // One table at a time: it stays in the processor's cache, and all of them together would not.
        for (int group = 0; group < tables.length; group++) {
            int from = group * GROUP + GROUP <= skipped ? 1 : 0;
            int to = (end - group * GROUP + cycleSamples - 1) / cycleSamples;
            int first = centre - bitUnder(skipped) + bitUnder(group * GROUP) - lead;
            Arrays.fill(sums, 0, size, 0);
            for (int chunk = 0; chunk < tables[group].length; chunk++) {
                addCycles(tables[group][chunk], bits, first + chunk * CHUNK_BITS, from, to);
            }
            // A cycle's last group may not be full.
            int samples = Math.min(GROUP, cycleSamples - group * GROUP);
            for (int cycle = from; cycle < to; cycle++) {
                int at = cycle * cycleSamples + group * GROUP - skipped;
                unpack(cycle * PAIRS, Math.max(0, -at), Math.min(samples, count - at), out, offset + at);
            }
        }
    }

    private void addCycles(long[] table, BitBlock bits, int firstBit, int from, int to) {
        for (int i = from; i < to; i++) {
            long window = bits.window(firstBit + i * cycleBits);
            // Zeros add nothing, and at a high bit rate most chunks lie between pulses.
            if (window != 0) {
                add(table, window, sums, i * PAIRS);
            }
        }
    }

    private static void add(long[] t, long window, long[] sums, int at) {
        int a = entry(window, 0);
        int b = entry(window, 1);
        int c = entry(window, 2);
        int d = entry(window, 3);
        int e = entry(window, 4);
        int f = entry(window, 5);
        int g = entry(window, 6);
        int h = entry(window, 7);
        // With the last and first pairs in bounds, the compiler drops its checks of those between.
        sums[at + 3] += t[a + 3] + t[b + 3] + t[c + 3] + t[d + 3] + t[e + 3] + t[f + 3] + t[g + 3] + t[h + 3];
        sums[at] += t[a] + t[b] + t[c] + t[d] + t[e] + t[f] + t[g] + t[h];
        sums[at + 1] += t[a + 1] + t[b + 1] + t[c + 1] + t[d + 1] + t[e + 1] + t[f + 1] + t[g + 1] + t[h + 1];
        sums[at + 2] += t[a + 2] + t[b + 2] + t[c + 2] + t[d + 2] + t[e + 2] + t[f + 2] + t[g + 2] + t[h + 2];
    }

    private static int entry(long window, int digit) {
        // Two bits short of the lowest place, which multiplies the digit by PAIRS.
        int shift = Long.SIZE - DIGIT_BITS * (digit + 1) - 2;
        return ((int) (window >>> shift) & (DIGIT_LONGS - PAIRS)) + digit * DIGIT_LONGS;
    }

    /** Writes a range of a group's samples; its sample 0 belongs at {@code out[at]}. */
    private void unpack(int firstPair, int from, int to, float[] out, int at) {
        if (to - from == GROUP) {
            unpackPair(sums[firstPair], out, at);
            unpackPair(sums[firstPair + 1], out, at + 2);
            unpackPair(sums[firstPair + 2], out, at + 4);
            unpackPair(sums[firstPair + 3], out, at + 6);
            return;
        }
        for (int i = from; i < to; i++) {
            long pair = sums[firstPair + i / 2];
            out[at + i] = i % 2 == 0 ? first(pair) : second(pair);
        }
    }

    private static void unpackPair(long pair, float[] out, int at) {
        out[at] = first(pair);
        out[at + 1] = second(pair);
    }

    private static float first(long pair) {
        return (int) pair * (1f / ONE);
    }

    private static float second(long pair) {
        return (int) ((pair - (int) pair) >> 32) * (1f / ONE);
    }

    private long[] table(StepResponse step, int firstSample, int firstBit) {
        long[] table = new long[CHUNK_LONGS];
        for (int pair = 0; pair < PAIRS; pair++) {
            int sample = firstSample + 2 * pair;
            // Edges are rounded, not their differences, so that a run of 1s sums to exactly ONE.
            long after = edge(step, sample, firstBit + CHUNK_BITS);
            for (int bit = CHUNK_BITS - 1; bit >= 0; bit--) {
                long before = edge(step, sample, firstBit + bit);
                addBit(
                        table,
                        bit / DIGIT_BITS * DIGIT_LONGS + pair,
                        DIGIT_LONGS >> (1 + bit % DIGIT_BITS),
                        before - after);
                after = before;
            }
        }
        return table;
    }

    /** Returns what a pair of samples get from a rising edge at the start of a bit. */
    private long edge(StepResponse step, int sample, int bit) {
        long first = Math.round(ONE * step.at((double) sample * bitRate / sampleRate - bit));
        long second = Math.round(ONE * step.at((sample + 1.0) * bitRate / sampleRate - bit));
        return first + (second << 32);
    }

    /** Doubles a digit's filled entries: the same again, with the next higher bit set. */
    private static void addBit(long[] table, int start, int filled, long weights) {
        for (int i = start; i < start + filled; i += PAIRS) {
            table[i + filled] = table[i] + weights;
        }
    }

    private int bitUnder(int sample) {
        return (int) ((long) sample * bitRate / sampleRate);
    }

    /** A short cycle is repeated until it fills whole groups. */
    private static int cycleSamples(int bitRate, int sampleRate) {
        int samples = sampleRate / gcd(bitRate, sampleRate);
        return samples < 2 * GROUP ? samples * GROUP / gcd(samples, GROUP) : samples;
    }

    private static int groups(int samples) {
        return (samples + GROUP - 1) / GROUP;
    }

    /** A group's bits run from its lead to the furthest that its last sample reaches. */
    private static int chunks(StepResponse step, int bitRate, int sampleRate) {
        double span = (int) step.halfWidth() + 2 + (GROUP - 1.0) * bitRate / sampleRate + step.halfWidth();
        return (int) Math.ceil(span / CHUNK_BITS);
    }

    private static int gcd(int a, int b) {
        return b == 0 ? a : gcd(b, a % b);
    }
}
