package velour.io.importer.midi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Chooses how many rows a beat needs. */
final class RowsPerBeat {
    private static final int[] FITTED = {4, 3, 6, 8, 12, 16};
    private static final int[] FREE = {4, 8, 12};
    /** How far a note may be from a row and still count as on it, in beats. */
    private static final double LOOSENESS = 1.0 / 28;

    private static final double ENOUGH_ON_ROWS = 0.9;
    private static final double MOST_CROWDED = 0.01;

    private RowsPerBeat() {}

    /** Returns the plainest division that puts nearly every note on a row of its own, up to a most. */
    static int rowsPerBeat(List<MidiNote> notes, int most) {
        for (int rows : FITTED) {
            // Any playing is near the rows of a fine enough grid, so fine grids must fit more closely.
            double looseness = Math.min(LOOSENESS, 0.2 / rows);
            long onRows = notes.stream()
                    .filter(note -> Math.abs(note.beat - (Math.rint(note.beat * rows) / rows)) <= looseness)
                    .count();
            if (rows <= most && onRows >= ENOUGH_ON_ROWS * notes.size() && isRoomy(notes, rows)) {
                return rows;
            }
        }
        int chosen = Math.max(1, Math.min(most, FREE[0]));
        for (int rows : FREE) {
            chosen = rows <= most && !isRoomy(notes, chosen) ? rows : chosen;
        }
        return chosen;
    }

    /** Tells whether few notes follow another of their part within one row. */
    private static boolean isRoomy(List<MidiNote> notes, int rows) {
        Map<MidiPart, MidiNote> latest = new HashMap<>();
        int crowded = 0;
        for (MidiNote note : notes) {
            MidiNote before = latest.put(note.part, note);
            if (before != null && note.beat - before.beat > 2 * LOOSENESS) {
                crowded += (long) ((note.beat + LOOSENESS) * rows) == (long) ((before.beat + LOOSENESS) * rows) ? 1 : 0;
            }
        }
        return crowded <= MOST_CROWDED * notes.size();
    }
}
