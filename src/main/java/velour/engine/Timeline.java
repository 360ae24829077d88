package velour.engine;

import velour.song.Song;
import velour.song.TextFormat;

/**
 * How long a song is and where it loops, found without making any sound.
 *
 * @param ticks its length in ticks
 * @param bits its length in bits
 * @param loopTick the tick at which the loop first starts, or {@link #NO_LOOP}
 * @param loopBit the bit at which the loop first starts, or {@link #NO_LOOP}
 */
public record Timeline(long ticks, long bits, long loopTick, long loopBit) {
    /** The song ends, or loops to a row that these passes do not play. */
    public static final long NO_LOOP = -1;
    /** Loops that pass this many seconds, 24 hours, are refused. */
    public static final int MAX_SECONDS = 24 * 60 * 60;

    /** Measures one pass of the order and so many more of the loop. */
    public static Timeline of(Song song, int loops) {
        TextFormat.checkRange("the number of loops", loops, 0, Integer.MAX_VALUE);
        int bitRate = song.timing().bitRate();
        RowWalker walker = new RowWalker(song, loops);
        TickClock clock = new TickClock(bitRate);
        long ticks = 0;
        long bits = 0;
        while (walker.nextRow()) {
            ticks += walker.ticksInRow();
            bits += clock.advance(walker.ticksInRow(), walker.tickRate());
            if (walker.passes() > 0 && bits > (long) MAX_SECONDS * bitRate) {
                throw new IllegalArgumentException("with " + TextFormat.count(loops, "loop")
                        + " the song lasts over 24 hours, which is the limit");
            }
        }
        Timeline whole = new Timeline(ticks, bits, NO_LOOP, NO_LOOP);
        return walker.passes() > loops ? whole.loopingTo(walker.index(), song, loops) : whole;
    }

    /** Tells whether the song goes on after its last row. */
    public boolean loops() {
        return loopBit != NO_LOOP;
    }

    private Timeline loopingTo(int rowIndex, Song song, int loops) {
        RowWalker walker = new RowWalker(song, loops);
        TickClock clock = new TickClock(song.timing().bitRate());
        long tick = 0;
        long bit = 0;
        while (walker.nextRow()) {
            if (walker.index() == rowIndex) {
                return new Timeline(ticks, bits, tick, bit);
            }
            tick += walker.ticksInRow();
            bit += clock.advance(walker.ticksInRow(), walker.tickRate());
        }
        return this;
    }
}
