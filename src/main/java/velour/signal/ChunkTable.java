package velour.signal;

/**
 * What a chunk of 40 bits adds to 32 sums in a row. The chunk is read as eight digits of five bits, and each value of
 * each digit has its own row of 32 numbers.
 *
 * <p>Long rows spread the cost of a look-up over many sums, and short digits keep the table to 70 KB, so that all those
 * of a filter fit a processor's second cache.
 */
final class ChunkTable {
    static final int BITS = 40;
    static final int SUMS = 32;

    private static final int DIGIT_BITS = 5;
    private static final int DIGITS = BITS / DIGIT_BITS;
    private static final int VALUES = 1 << DIGIT_BITS;

    private final long[][] rows = new long[DIGITS * VALUES][];

    /** Takes what each bit of the chunk, first to last, adds to each sum when it is 1. */
    ChunkTable(long[][] weights) {
        for (int digit = 0; digit < DIGITS; digit++) {
            rows[digit * VALUES] = new long[SUMS];
            for (int value = 1; value < VALUES; value++) {
                // The row of the same value without its last 1, and that bit's weights.
                long[] row = rows[digit * VALUES + (value & (value - 1))].clone();
                long[] added = weights[(digit + 1) * DIGIT_BITS - 1 - Integer.numberOfTrailingZeros(value)];
                for (int i = 0; i < SUMS; i++) {
                    row[i] += added[i];
                }
                rows[digit * VALUES + value] = row;
            }
        }
    }

    /** Adds the chunk in the low bits of a number, first bit on top, to the sums from {@code sums[at]}. */
    void add(long chunk, long[] sums, int at) {
        long[] a = row(chunk, 0);
        long[] b = row(chunk, 1);
        long[] c = row(chunk, 2);
        long[] d = row(chunk, 3);
        long[] e = row(chunk, 4);
        long[] f = row(chunk, 5);
        long[] g = row(chunk, 6);
        long[] h = row(chunk, 7);
        // Written out, last sum first, so that Java checks each row's length once. As a loop it takes half as long
        // again without the optimising compiler, which most exports run without.
        sums[at + 31] += a[31] + b[31] + c[31] + d[31] + e[31] + f[31] + g[31] + h[31];
        sums[at] += a[0] + b[0] + c[0] + d[0] + e[0] + f[0] + g[0] + h[0];
        sums[at + 1] += a[1] + b[1] + c[1] + d[1] + e[1] + f[1] + g[1] + h[1];
        sums[at + 2] += a[2] + b[2] + c[2] + d[2] + e[2] + f[2] + g[2] + h[2];
        sums[at + 3] += a[3] + b[3] + c[3] + d[3] + e[3] + f[3] + g[3] + h[3];
        sums[at + 4] += a[4] + b[4] + c[4] + d[4] + e[4] + f[4] + g[4] + h[4];
        sums[at + 5] += a[5] + b[5] + c[5] + d[5] + e[5] + f[5] + g[5] + h[5];
        sums[at + 6] += a[6] + b[6] + c[6] + d[6] + e[6] + f[6] + g[6] + h[6];
        sums[at + 7] += a[7] + b[7] + c[7] + d[7] + e[7] + f[7] + g[7] + h[7];
        sums[at + 8] += a[8] + b[8] + c[8] + d[8] + e[8] + f[8] + g[8] + h[8];
        sums[at + 9] += a[9] + b[9] + c[9] + d[9] + e[9] + f[9] + g[9] + h[9];
        sums[at + 10] += a[10] + b[10] + c[10] + d[10] + e[10] + f[10] + g[10] + h[10];
        sums[at + 11] += a[11] + b[11] + c[11] + d[11] + e[11] + f[11] + g[11] + h[11];
        sums[at + 12] += a[12] + b[12] + c[12] + d[12] + e[12] + f[12] + g[12] + h[12];
        sums[at + 13] += a[13] + b[13] + c[13] + d[13] + e[13] + f[13] + g[13] + h[13];
        sums[at + 14] += a[14] + b[14] + c[14] + d[14] + e[14] + f[14] + g[14] + h[14];
        sums[at + 15] += a[15] + b[15] + c[15] + d[15] + e[15] + f[15] + g[15] + h[15];
        sums[at + 16] += a[16] + b[16] + c[16] + d[16] + e[16] + f[16] + g[16] + h[16];
        sums[at + 17] += a[17] + b[17] + c[17] + d[17] + e[17] + f[17] + g[17] + h[17];
        sums[at + 18] += a[18] + b[18] + c[18] + d[18] + e[18] + f[18] + g[18] + h[18];
        sums[at + 19] += a[19] + b[19] + c[19] + d[19] + e[19] + f[19] + g[19] + h[19];
        sums[at + 20] += a[20] + b[20] + c[20] + d[20] + e[20] + f[20] + g[20] + h[20];
        sums[at + 21] += a[21] + b[21] + c[21] + d[21] + e[21] + f[21] + g[21] + h[21];
        sums[at + 22] += a[22] + b[22] + c[22] + d[22] + e[22] + f[22] + g[22] + h[22];
        sums[at + 23] += a[23] + b[23] + c[23] + d[23] + e[23] + f[23] + g[23] + h[23];
        sums[at + 24] += a[24] + b[24] + c[24] + d[24] + e[24] + f[24] + g[24] + h[24];
        sums[at + 25] += a[25] + b[25] + c[25] + d[25] + e[25] + f[25] + g[25] + h[25];
        sums[at + 26] += a[26] + b[26] + c[26] + d[26] + e[26] + f[26] + g[26] + h[26];
        sums[at + 27] += a[27] + b[27] + c[27] + d[27] + e[27] + f[27] + g[27] + h[27];
        sums[at + 28] += a[28] + b[28] + c[28] + d[28] + e[28] + f[28] + g[28] + h[28];
        sums[at + 29] += a[29] + b[29] + c[29] + d[29] + e[29] + f[29] + g[29] + h[29];
        sums[at + 30] += a[30] + b[30] + c[30] + d[30] + e[30] + f[30] + g[30] + h[30];
    }

    private long[] row(long chunk, int digit) {
        return rows[digit * VALUES + ((int) (chunk >>> ((DIGITS - 1 - digit) * DIGIT_BITS)) & (VALUES - 1))];
    }
}
