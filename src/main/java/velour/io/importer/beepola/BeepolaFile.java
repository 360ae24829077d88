package velour.io.importer.beepola;

import java.util.List;
import java.util.stream.IntStream;
import velour.io.importer.common.ImportLosses;
import velour.song.Credits;

/**
 * A Beepola song as its file has it.
 *
 * @param credits title and author
 * @param engine the code of its beeper engine, such as {@code P1S}
 * @param order pattern numbers
 * @param loop the position to return to
 * @param patterns used or not
 * @param phasers the Phaser instruments
 * @param losses what the reader passed over; later steps add theirs
 */
record BeepolaFile(
        Credits credits,
        String engine,
        List<Integer> order,
        int loop,
        List<BeepolaPattern> patterns,
        List<Phaser> phasers,
        ImportLosses losses) {

    /** Returns the song as it is compiled with another engine. */
    BeepolaFile forEngine(String code) {
        return new BeepolaFile(credits, code, order, loop, patterns, phasers, losses.copy());
    }

    /** An empty note or extra. */
    static final int EMPTY = 0xFF;

    /** Two squares XORed: the second is {@code multiple} octaves and {@code detune} steps above the first. */
    record Phaser(int multiple, int detune, int phase) {}

    /** A pattern. The lists hold a column for each channel that has one. */
    record BeepolaPattern(
            String name,
            int rows,
            int tempo,
            Column drums,
            List<Column> notes,
            List<Column> extras,
            List<Column> detunes,
            List<Column> skews) {}

    /** A byte for each row. */
    static final class Column {
        private final byte[] bytes;

        Column(byte[] bytes) {
            this.bytes = bytes;
        }

        /** Returns a channel's byte on a row, or {@code absent} when the file has none. */
        static int at(List<Column> columns, int channel, int row, int absent) {
            return channel < columns.size() && row < columns.get(channel).bytes.length
                    ? columns.get(channel).at(row)
                    : absent;
        }

        int at(int row) {
            return bytes[row] & 0xFF;
        }

        boolean holdsOnly(int value) {
            return IntStream.range(0, bytes.length).allMatch(row -> at(row) == value);
        }
    }
}
