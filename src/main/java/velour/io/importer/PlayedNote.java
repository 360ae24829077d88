package velour.io.importer;

/** A note as it was played. Times are in seconds. */
final class PlayedNote {
    final Part part;
    final int program;
    final int key;
    final int velocity;
    final double beat;
    final double start;
    /** When the key comes up. */
    double release;
    /** When the sound stops, which is later under the sustain pedal. */
    double end;

    PlayedNote(Part part, int program, int key, int velocity, double beat, double start) {
        this.part = part;
        this.program = program;
        this.key = key;
        this.velocity = velocity;
        this.beat = beat;
        this.start = start;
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
