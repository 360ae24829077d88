package velour.song;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/**
 * How beats become rows, rows ticks, and ticks bits. The beat and the bar do not change the sound: they give the BPM,
 * the grid's stripes and the metronome.
 *
 * @param bitRate bits a second, 8,000 to 4,000,000
 * @param tickRate ticks a second, 1 to 1,000
 * @param speed ticks a row, 1 to 255 each; more than one cycle from row to row, for swing
 * @param rowsPerBeat 1 to 64
 * @param rowsPerBar 1 to 256; it need not be a whole number of beats
 */
public record Timing(int bitRate, double tickRate, List<Integer> speed, int rowsPerBeat, int rowsPerBar) {
    /** Ticks a second for each unit of the tempo effect, whose BPM assumes 24 ticks a beat. */
    public static final double TICKS_PER_BPM = 0.4;
    /** The lowest tick rate. */
    public static final int MIN_TICK_RATE = 1;
    /** The highest tick rate. */
    public static final int MAX_TICK_RATE = 1000;
    /** The most ticks in a row. */
    public static final int MAX_SPEED = 255;
    /** The most rows in a beat. */
    public static final int MAX_ROWS_PER_BEAT = 64;
    /** 96 kHz, 50 ticks a second, 6 ticks a row, 4 rows a beat and 16 a bar. */
    public static final Timing DEFAULT = new Timing(96_000, 50, List.of(6));

    public Timing {
        TextFormat.checkRange("bitRate", bitRate, Song.MIN_BIT_RATE, Song.MAX_BIT_RATE);
        TextFormat.checkRange("tickRate", tickRate, MIN_TICK_RATE, MAX_TICK_RATE);
        TextFormat.checkRange("the number of speeds", speed.size(), 1, Pattern.MAX_ROWS);
        for (int ticks : speed) {
            TextFormat.checkRange("speed", ticks, 1, MAX_SPEED);
        }
        TextFormat.checkRange("rowsPerBeat", rowsPerBeat, 1, MAX_ROWS_PER_BEAT);
        TextFormat.checkRange("rowsPerBar", rowsPerBar, 1, Pattern.MAX_ROWS);
        speed = List.copyOf(speed);
    }

    /** Makes a timing with 4 rows a beat and 16 a bar. */
    public Timing(int bitRate, double tickRate, List<Integer> speed) {
        this(bitRate, tickRate, speed, 4, 16);
    }

    /** Returns the beats a minute, averaged over the swing, before any speed or tempo effect. */
    public double bpm() {
        return tidy(60 * tickRate / ticksPerBeat());
    }

    /** Tells whether a row of a pattern starts a bar. */
    public boolean startsBar(int row) {
        return row % rowsPerBar == 0;
    }

    /** Tells whether a row of a pattern starts a beat. Beats count from the start of each bar. */
    public boolean startsBeat(int row) {
        return row % rowsPerBar % rowsPerBeat == 0;
    }

    public Timing withBitRate(int bitRate) {
        return new Timing(bitRate, tickRate, speed, rowsPerBeat, rowsPerBar);
    }

    public Timing withTickRate(double tickRate) {
        return new Timing(bitRate, tickRate, speed, rowsPerBeat, rowsPerBar);
    }

    public Timing withSpeed(List<Integer> speed) {
        return new Timing(bitRate, tickRate, speed, rowsPerBeat, rowsPerBar);
    }

    public Timing withRowsPerBeat(int rowsPerBeat) {
        return new Timing(bitRate, tickRate, speed, rowsPerBeat, rowsPerBar);
    }

    public Timing withRowsPerBar(int rowsPerBar) {
        return new Timing(bitRate, tickRate, speed, rowsPerBeat, rowsPerBar);
    }

    /** Sets the tick rate that gives so many beats a minute at this speed and beat. */
    public Timing withBpm(double bpm) {
        double ticks = ticksPerBeat();
        TextFormat.checkRange(
                "BPM",
                bpm,
                Math.ceil(6000 * MIN_TICK_RATE / ticks) / 100,
                Math.floor(6000 * MAX_TICK_RATE / ticks) / 100);
        return withTickRate(tidy(bpm * ticks / 60));
    }

    private double ticksPerBeat() {
        return (double) speed.stream().mapToInt(Integer::intValue).sum() * rowsPerBeat / speed.size();
    }

    /** Rounds to 12 digits, so that 133 BPM is 53.2 ticks a second and not 53.199999999999996. */
    private static double tidy(double number) {
        return new BigDecimal(number).round(new MathContext(12)).doubleValue();
    }
}
