package velour.io.importer.midi;

import velour.io.importer.allocation.GridNote;

/** A note as it was played. Times are in seconds. */
final class MidiNote {
    final MidiPart part;
    final int program;
    final int key;
    /** The semitones by which it is tuned off its key, up to a half. */
    final double detune;

    final int velocity;
    final double beat;
    final double start;
    /** When the key comes up. */
    double release;
    /** When the sound stops, which is later under the sustain pedal. */
    double end;

    MidiNote(MidiPart part, int program, double pitch, int velocity, double beat, double start) {
        this.part = part;
        this.program = program;
        this.key = (int) Math.round(pitch);
        this.detune = pitch - key;
        this.velocity = velocity;
        this.beat = beat;
        this.start = start;
    }

    /** Lays the note on the rows. */
    GridNote on(RowGrid grid, int id) {
        int first = Math.min(grid.tickAt(start, 0), grid.firstTick(grid.rows()) - 1);
        int row = grid.rowOf(first);
        if (part.drums()) {
            return GridNote.hit(id, part.source(), GmDrum.of(key).importance(), peak(), row, first, first + 1);
        }
        int keyUp = Math.max(first + 1, grid.tickAt(release, 0));
        int last = Math.max(first + 1, grid.tickAt(end, (end - start) / 8));
        int beatTicks = grid.ticksIn(row) * grid.rowsPerBeat();
        // Legato playing overlaps notes a little, and they are still one line.
        int held = Math.min(last, keyUp - Math.min((keyUp - first) / 4, beatTicks / 4));
        int needed = first + Math.min((held - first + 1) / 2, beatTicks);
        int fullUntil = end > release ? last - ((last - first) / 8) : held;
        return new GridNote(id, part.source(), key, peak(), row, first, needed, held, fullUntil, last);
    }

    /** Returns the semitones by which it sounds above its key at a time. */
    double bend(double seconds) {
        return detune + part.bend().at(seconds);
    }

    /** Returns its loudness at a time, 0 to 1. */
    double level(double seconds) {
        return velocity / 127.0 * part.gain().at(seconds);
    }

    /** Returns its loudness at the start or, if it swells, later. */
    double peak() {
        return Math.max(level(start), level((start + end) / 2));
    }
}
