package velour.io.importer;

/**
 * A note on the grid. Times are in ticks.
 *
 * @param note as it was played
 * @param row the row whose cell starts it
 * @param start its first tick
 * @param needed the tick until which it must sound to be worth keeping
 * @param held the tick until which it is in the way of the part's next note
 * @param end the tick at which it stops, unless another note takes its channel
 */
record Span(PlayedNote note, int row, int start, int needed, int held, int end) {
    static Span of(PlayedNote note, Grid grid) {
        int start = Math.min(grid.tickAt(note.start, 0), grid.firstTick(grid.rows()) - 1);
        int row = grid.rowOf(start);
        if (note.part.drums()) { // a drum dies away by itself
            return new Span(note, row, start, start + 1, start + 1, start + 1);
        }
        int release = Math.max(start + 1, grid.tickAt(note.release, 0));
        int end = Math.max(start + 1, grid.tickAt(note.end, (note.end - note.start) / 8));
        int beat = grid.ticksIn(row) * grid.rowsPerBeat();
        // Legato playing overlaps notes a little, and they are still one line.
        int held = Math.min(end, release - Math.min((release - start) / 4, beat / 4));
        return new Span(note, row, start, start + Math.min((held - start + 1) / 2, beat), held, end);
    }

    Part part() {
        return note.part;
    }

    /** Returns the tick before which a cut would be noticed. */
    int fullUntil() {
        return note.end > note.release ? end - ((end - start) / 8) : held;
    }

    /** Orders notes that sound together: pitch, or how much a drum matters. */
    int height() {
        return part().drums() ? Drum.of(note.key).importance() : note.key;
    }
}
