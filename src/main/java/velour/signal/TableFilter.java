package velour.signal;

import java.util.Arrays;

/**
 * The fast filter, for rates in a simple ratio. Samples then fall in the same places cycle after cycle (147 of them to
 * 320 bits, from 96 to 44.1 kHz), so tables can hold what every byte adds to the samples around it. Dense noise costs
 * little more than silence.
 *
 * <p>One look-up serves a group of eight samples: an entry is four longs, and each long is a pair of fixed-point
 * numbers that one addition sums side by side.
 */
final class TableFilter implements BitFilter {
    private static final int GROUP = 8;
    private static final int PAIRS = GROUP / 2;
    /** Bits are taken 56 at a time: seven look-ups, unrolled. */
    private static final int CHUNK_BITS = 56;

    private static final int BYTE_LONGS = 256 * PAIRS;
    private static final int CHUNK_LONGS = CHUNK_BITS / 8 * BYTE_LONGS;
    /** 17 MB: enough for 768 kHz to 44.1, since high rates are chosen for dense sound, which edges handle slowly. */
    private static final int MAX_LONGS = 17 << 17;
    /** Level 1 in fixed point, which leaves room for any overshoot. */
    private static final int ONE = 1 << 29;

    private final int bitRate;
    private final int sampleRate;
    private final int cycleSamples;
    private final int cycleBits;
    /** A cycle's last group may not be full. */
    private final int cyclePairs;
    /** A group's bytes start so many bits before the one under its first sample. */
    private final int lead;

    private final int reach;
    /** For each group of a cycle, a table for each chunk. */
    private final long[][][] tables;

    private long[] sums = new long[0];
    private final float[] cycle;

    TableFilter(StepResponse step, int bitRate, int sampleRate) {
        this.bitRate = bitRate;
        this.sampleRate = sampleRate;
        cycleSamples = cycleSamples(bitRate, sampleRate);
        cycleBits = bitUnder(cycleSamples);
        cyclePairs = groups(cycleSamples) * PAIRS;
        cycle = new float[2 * cyclePairs];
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
        return groups(cycleSamples(bitRate, sampleRate)) * chunks * CHUNK_LONGS <= MAX_LONGS;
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
        int size = (count / cycleSamples + 2) * cyclePairs;
        if (sums.length < size) {
            sums = new long[size];
        }
        Arrays.fill(sums, 0, size, 0);
        // One table at a time: it stays in the processor's cache, and all of them together would not.
        for (int group = 0; group < tables.length; group++) {
            int from = group * GROUP + GROUP <= skipped ? 1 : 0;
            int to = (end - group * GROUP + cycleSamples - 1) / cycleSamples;
            int first = centre - bitUnder(skipped) + bitUnder(group * GROUP) - lead;
            for (int chunk = 0; chunk < tables[group].length; chunk++) {
                addCycles(tables[group][chunk], bits, first + chunk * CHUNK_BITS, group * PAIRS, from, to);
            }
        }
        for (int start = 0, pair = 0; start < end; start += cycleSamples, pair += cyclePairs) {
            unpack(pair);
            int from = Math.max(start, skipped);
            int to = Math.min(start + cycleSamples, end);
            System.arraycopy(cycle, from - start, out, offset + from - skipped, to - from);
        }
    }

    private void addCycles(long[] table, BitBlock bits, int firstBit, int firstPair, int from, int to) {
        for (int i = from; i < to; i++) {
            add(table, bits.window(firstBit + i * cycleBits), sums, firstPair + i * cyclePairs);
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
        // With the last and first pairs in bounds, the compiler drops its checks of those between.
        sums[at + 3] += t[a + 3] + t[b + 3] + t[c + 3] + t[d + 3] + t[e + 3] + t[f + 3] + t[g + 3];
        sums[at] += t[a] + t[b] + t[c] + t[d] + t[e] + t[f] + t[g];
        sums[at + 1] += t[a + 1] + t[b + 1] + t[c + 1] + t[d + 1] + t[e + 1] + t[f + 1] + t[g + 1];
        sums[at + 2] += t[a + 2] + t[b + 2] + t[c + 2] + t[d + 2] + t[e + 2] + t[f + 2] + t[g + 2];
    }

    private static int entry(long window, int byteIndex) {
        return ((int) (window >>> (54 - 8 * byteIndex)) & (BYTE_LONGS - PAIRS)) + byteIndex * BYTE_LONGS;
    }

    private void unpack(int firstPair) {
        for (int i = 0; i < cyclePairs; i++) {
            long pair = sums[firstPair + i];
            int low = (int) pair;
            cycle[2 * i] = low * (1f / ONE);
            cycle[2 * i + 1] = (int) ((pair - low) >> 32) * (1f / ONE);
        }
    }

    private long[] table(StepResponse step, int firstSample, int firstBit) {
        long[] table = new long[CHUNK_LONGS];
        for (int pair = 0; pair < PAIRS; pair++) {
            int sample = firstSample + 2 * pair;
            // Edges are rounded, not their differences, so that a run of 1s sums to exactly ONE.
            long after = edge(step, sample, firstBit + CHUNK_BITS);
            for (int bit = CHUNK_BITS - 1; bit >= 0; bit--) {
                long before = edge(step, sample, firstBit + bit);
                addBit(table, bit / 8 * BYTE_LONGS + pair, BYTE_LONGS >> (1 + bit % 8), before - after);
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

    /** Doubles a byte's filled entries: the same again, with the next higher bit set. */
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
