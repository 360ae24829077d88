package velour.song;

import java.util.List;

/**
 * How rows become ticks, and ticks bits.
 *
 * @param bitRate bits a second, 8,000 to 4,000,000
 * @param tickRate ticks a second, 1 to 1,000
 * @param speed ticks a row, 1 to 255 each; more than one cycle from row to row, for swing
 */
public record Timing(int bitRate, double tickRate, List<Integer> speed) {
    /** Ticks a second for each beat a minute, at 24 ticks a beat. */
    public static final double TICKS_PER_BPM = 0.4;
    /** The lowest tick rate. */
    public static final int MIN_TICK_RATE = 1;
    /** The highest tick rate. */
    public static final int MAX_TICK_RATE = 1000;
    /** The most ticks in a row. */
    public static final int MAX_SPEED = 255;
    /** 96 kHz, 50 ticks a second, 6 ticks a row. */
    public static final Timing DEFAULT = new Timing(96_000, 50, List.of(6));

    public Timing {
        Words.checkRange("bitRate", bitRate, Song.MIN_BIT_RATE, Song.MAX_BIT_RATE);
        Words.checkRange("tickRate", tickRate, MIN_TICK_RATE, MAX_TICK_RATE);
        Words.checkRange("the number of speeds", speed.size(), 1, Pattern.MAX_ROWS);
        for (int ticks : speed) {
            Words.checkRange("speed", ticks, 1, MAX_SPEED);
        }
        speed = List.copyOf(speed);
    }

    public Timing withBitRate(int bitRate) {
        return new Timing(bitRate, tickRate, speed);
    }

    public Timing withTickRate(double tickRate) {
        return new Timing(bitRate, tickRate, speed);
    }

    public Timing withSpeed(List<Integer> speed) {
        return new Timing(bitRate, tickRate, speed);
    }
}
