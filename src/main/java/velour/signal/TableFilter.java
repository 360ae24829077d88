package velour.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The fast filter, for rates in a simple ratio. Samples then fall in the same places cycle after cycle (147 of them to
 * 320 bits, from 96 to 44.1 kHz), so tables can hold what each chunk of a cycle's bits adds to the samples around it.
 * Dense noise costs no more than a plain tone.
 *
 * <p>Samples are summed in pairs: a long holds two fixed-point numbers, which one addition sums side by side. A cycle
 * of an odd number of samples leaves half of its last pair unused.
 */
final class TableFilter implements BitFilter {
    /** Level 1 in fixed point, which leaves room for any overshoot. */
    private static final int ONE = 1 << 29;

    /**
     * A table and its place in each cycle. Bits, pairs and samples count from the cycle's start, and may lie outside it.
     *
     * @param firstSample the first sample that the table changes
     * @param lastSample the last one
     */
    private record PlacedTable(ChunkTable table, int firstBit, int firstPair, int firstSample, int lastSample) {}

    private final int bitRate;
    private final int sampleRate;
    private final int cycleSamples;
    private final int cyclePairs;
    private final int cycleBits;
    private final int reach;
    private final PlacedTable[] tables;
    /** The pairs of the samples wanted, with room on each side for a table that only overlaps them. */
    private long[] sums = new long[0];

    TableFilter(StepResponse step, int bitRate, int sampleRate) {
        this.bitRate = bitRate;
        this.sampleRate = sampleRate;
        cycleSamples = cycleSamples(bitRate, sampleRate);
        cyclePairs = (cycleSamples + 1) / 2;
        cycleBits = bitUnder(cycleSamples);
        reach = (int) step.halfWidth() + ChunkTable.BITS + 2;
        List<PlacedTable> all = new ArrayList<>();
        for (int bit = 0; bit < cycleBits; bit += ChunkTable.BITS) {
            addTables(step, bit, Math.min(bit + ChunkTable.BITS, cycleBits), all);
        }
        tables = all.toArray(new PlacedTable[0]);
    }

    /**
     * Tells whether a cycle's samples times the bits that they depend on are few enough; the tables then take under
     * 10 MB. That admits 768 kHz to 44.1, since high rates are chosen for dense sound, which edges handle slowly. The
     * other filters round differently, so any change to this rule changes the lowest bits of some WAV files.
     */
    static boolean fits(StepResponse step, int bitRate, int sampleRate) {
        int samples = sampleRate / gcd(bitRate, sampleRate);
        long eights = samples < 16 ? samples / gcd(samples, 8) : (samples + 7) / 8;
        double bitsUnderEight = (int) step.halfWidth() + 2 + 7.0 * bitRate / sampleRate + step.halfWidth();
        return eights * Math.ceil(bitsUnderEight / 56) <= 310;
    }

    @Override
    public int reach() {
        return reach;
    }

    @Override
    public void sample(BitBlock bits, int centre, int fraction, float[] out, int offset, int count) {
        int start = 0; // the first sample wanted, counted from the start of its cycle
        for (int at = 0; at != fraction; start++) {
            at = (at + bitRate) % sampleRate;
        }
        int end = start + count;
        // The size follows from the count alone, so that steady play allocates nothing.
        int size = pairOf(count) + 2 * ChunkTable.SUMS + 2;
        if (sums.length < size) {
            sums = new long[size];
        }
        Arrays.fill(sums, 0, size, 0);
        int cycleBit = centre - bitUnder(start);
        int cyclePair = ChunkTable.SUMS - pairOf(start);
        // One table at a time, so that its rows stay in the processor's first cache.
        for (PlacedTable placed : tables) {
            int from = -Math.floorDiv(placed.lastSample - start, cycleSamples);
            int to = Math.floorDiv(end - 1 - placed.firstSample, cycleSamples) + 1;
            addCycles(placed.table, bits, cycleBit + placed.firstBit, cyclePair + placed.firstPair, from, to);
        }
        for (int first = 0; first < end; first += cycleSamples, cyclePair += cyclePairs) {
            int from = Math.max(0, start - first);
            unpack(cyclePair, from, Math.min(cycleSamples, end - first), out, offset + first - start);
        }
    }

    private void addCycles(ChunkTable table, BitBlock bits, int firstBit, int firstPair, int from, int to) {
        for (int cycle = from; cycle < to; cycle++) {
            long chunk = bits.window(firstBit + cycle * cycleBits) >>> (Long.SIZE - ChunkTable.BITS);
            // Zeros add nothing, and at a high bit rate most chunks lie between pulses.
            if (chunk != 0) {
                table.add(chunk, sums, firstPair + cycle * cyclePairs);
            }
        }
    }

    /** Writes a range of a cycle's samples; its sample 0 is in {@code sums[firstPair]} and belongs at {@code out[at]}. */
    private void unpack(int firstPair, int from, int to, float[] out, int at) {
        long[] pairs = sums;
        if (from % 2 != 0) {
            out[at + from] = second(pairs[firstPair + from / 2]);
        }
        for (int i = (from + 1) / 2, whole = to / 2; i < whole; i++) {
            long pair = pairs[firstPair + i];
            out[at + 2 * i] = first(pair);
            out[at + 2 * i + 1] = second(pair);
        }
        if (to % 2 != 0) {
            out[at + to - 1] = first(pairs[firstPair + to / 2]);
        }
    }

    private static float first(long pair) {
        return (int) pair * (1f / ONE);
    }

    /** A negative first number has borrowed 1 from the second, which rounding gives back. */
    private static float second(long pair) {
        return (int) ((pair + (1L << 31)) >> 32) * (1f / ONE);
    }

    /** Adds as many tables as it takes to cover the samples that a chunk reaches. */
    private void addTables(StepResponse step, int fromBit, int toBit, List<PlacedTable> all) {
        int first = (int) Math.floor((fromBit - step.halfWidth()) * sampleRate / bitRate) + 1;
        int last = (int) Math.ceil((toBit + step.halfWidth()) * sampleRate / bitRate) - 1;
        for (int pair = pairOf(first); pair <= pairOf(last); pair += ChunkTable.SUMS) {
            all.add(new PlacedTable(
                    new ChunkTable(weights(step, fromBit, toBit, pair)),
                    fromBit,
                    pair,
                    Math.max(first, firstSampleOf(pair)),
                    Math.min(last, firstSampleOf(pair + ChunkTable.SUMS) - 1)));
        }
    }

    /** Returns what each bit of a chunk adds to each pair. A cycle's last chunk may be short; its other bits add 0. */
    private long[][] weights(StepResponse step, int fromBit, int toBit, int firstPair) {
        long[][] weights = new long[ChunkTable.BITS][ChunkTable.SUMS];
        for (int i = 0; i < ChunkTable.SUMS; i++) {
            int sample = 2 * Math.floorMod(firstPair + i, cyclePairs);
            int cycleBit = Math.floorDiv(firstPair + i, cyclePairs) * cycleBits;
            // Edges are rounded, not their differences, so that a run of 1s sums to exactly ONE.
            long before = edge(step, sample, fromBit - cycleBit);
            for (int bit = fromBit; bit < toBit; bit++) {
                long after = edge(step, sample, bit + 1 - cycleBit);
                weights[bit - fromBit][i] = before - after;
                before = after;
            }
        }
        return weights;
    }

    /** Returns what a pair of samples get from a rising edge at the start of a bit. */
    private long edge(StepResponse step, int sample, int bit) {
        long first = Math.round(ONE * step.at((double) sample * bitRate / sampleRate - bit));
        long second = Math.round(ONE * step.at((sample + 1.0) * bitRate / sampleRate - bit));
        return first + (second << 32);
    }

    private int pairOf(int sample) {
        return Math.floorDiv(sample, cycleSamples) * cyclePairs + Math.floorMod(sample, cycleSamples) / 2;
    }

    private int firstSampleOf(int pair) {
        return Math.floorDiv(pair, cyclePairs) * cycleSamples + 2 * Math.floorMod(pair, cyclePairs);
    }

    private int bitUnder(int sample) {
        return (int) ((long) sample * bitRate / sampleRate);
    }

    /** A short cycle is repeated, so that little of a chunk and few halves of pairs go unused. */
    private static int cycleSamples(int bitRate, int sampleRate) {
        int common = gcd(bitRate, sampleRate);
        int samples = sampleRate / common * Math.max(1, ChunkTable.BITS / (bitRate / common));
        return samples % 2 != 0 && samples < ChunkTable.SUMS ? 2 * samples : samples;
    }

    private static int gcd(int a, int b) {
        return b == 0 ? a : gcd(b, a % b);
    }
}
