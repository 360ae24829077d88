package velour.io.importer.allocation;

/**
 * A note laid on a song's rows. Times are in ticks.
 *
 * @param id its index in the caller's own list of notes
 * @param part who plays it
 * @param key its pitch in semitones or, for a drum, a number that is higher the more the beat needs it
 * @param level its loudness, 0 to 1
 * @param row the row whose cell starts it
 * @param start its first tick
 * @param needed the tick until which it must sound to be worth keeping
 * @param held the tick until which it is in the way of the part's next note
 * @param fullUntil the tick before which a cut would be noticed
 * @param end the tick at which it stops, unless another note takes its channel
 * @hidden
 */
public record GridNote(
        int id,
        SourcePart part,
        int key,
        double level,
        int row,
        int start,
        int needed,
        int held,
        int fullUntil,
        int end) {
    /** Returns a drum's hit, which is never in the way of the next. */
    public static GridNote hit(
            int id, SourcePart part, int importance, double level, int row, int start, int fullUntil) {
        return new GridNote(id, part, importance, level, row, start, start + 1, start + 1, fullUntil, fullUntil);
    }
}
