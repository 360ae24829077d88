package velour.song;

/**
 * One pulse wave of a ring voice.
 *
 * @param ratio its frequency over the note's
 * @param duty the share of each period that is 1
 */
public record Oscillator(double ratio, double duty) {
    /** The lowest ratio. */
    public static final double MIN_RATIO = 1.0 / 64;
    /** The highest ratio. */
    public static final double MAX_RATIO = 64;

    public Oscillator {
        TextFormat.checkRange("ratio", ratio, MIN_RATIO, MAX_RATIO);
        TextFormat.checkRange("duty", duty, 0, 1);
        duty += 0.0; // -0 would not equal the 0 that a file gives back
    }
}
