package velour.io.importer;

import java.util.Arrays;
import java.util.List;
import velour.song.Cell;
import velour.song.Effect;
import velour.song.EffectType;
import velour.song.Notes;

/** Writes one lane's notes as cells. Bends become slides, and changes of volume go in the volume column. */
final class LaneWriter {
    private static final int IN_TUNE = 0x80;
    private static final int SLIDE_STEPS = 32;
    private static final int MIDI_C0 = 12;

    private final Grid grid;
    private final List<Sound> sounds;
    private final double loudest;
    private final Losses losses;
    private final Cell[] cells;
    private int homePitch;

    /** What the channel remembers. */
    private int finePitch = IN_TUNE;

    private int slide;
    private int volume;
    /** How far the sounding note is bent, in semitones. */
    private double bent;

    /** The sounds number the instruments, and the loudest level becomes full volume. */
    LaneWriter(Grid grid, List<Sound> sounds, double loudest, Losses losses) {
        this.grid = grid;
        this.sounds = sounds;
        this.loudest = loudest;
        this.losses = losses;
        this.cells = new Cell[grid.rows()];
        Arrays.fill(cells, Cell.EMPTY);
    }

    /** Returns a cell for every row. */
    Cell[] write(Lane lane, int channel) {
        homePitch = Clarity.finePitch(channel);
        for (Span span : lane.spans()) {
            start(span);
            if (!span.part().drums()) {
                int next = Math.min(lane.nextStart(span), grid.firstTick(grid.rows()));
                follow(span, Math.min(span.end(), next), next);
                stop(span, next);
            }
        }
        return cells;
    }

    private void start(Span span) {
        PlayedNote note = span.note();
        int row = span.row();
        boolean drum = span.part().drums();
        bent = drum ? 0 : span.part().bend().at(note.start);
        int whole = Math.abs(bent) < 0.85 ? 0 : (int) Math.round(bent);
        int pitch = drum ? Drum.note(note.key) : inRange(note.key + whole - MIDI_C0);
        volume = volumeAt(note, note.start);
        cells[row] = new Cell(pitch, sounds.indexOf(Sound.of(note)), volume, List.of());
        if (span.start() > grid.firstTick(row)) {
            add(row, EffectType.DELAY, span.start() - grid.firstTick(row));
        }
        int fine = drum ? IN_TUNE : Math.max(0, Math.min(255, homePitch + (int) Math.round((bent - whole) * IN_TUNE)));
        if (fine != finePitch) {
            finePitch = fine;
            add(row, EffectType.FINE_PITCH, fine);
        }
        if (drum) {
            setSlide(row, 0);
        }
    }

    private int inRange(int pitch) {
        int moved =
                pitch < Notes.LOWEST ? Math.floorMod(pitch, 12) : Math.min(pitch, Notes.HIGHEST - 11 + (pitch % 12));
        if (moved != pitch) {
            losses.add("Moved %s by octaves into the range C-0 to B-9.", "note");
        }
        return moved;
    }

    /** Follows the controllers on each row that the note has to itself. */
    private void follow(Span span, int until, int next) {
        PlayedNote note = span.note();
        if (span.part().bend().moves(note.start, note.end)) {
            losses.add("Approximated the pitch bends of %s with a slide on each row.", "note");
        }
        int last = next < grid.firstTick(grid.rows()) ? grid.rowOf(next) - 1 : grid.rows() - 1;
        for (int row = span.row(); row <= last && grid.firstTick(row) < until; row++) {
            int ticks = grid.firstTick(row + 1) - Math.max(span.start(), grid.firstTick(row));
            // A bend at the very end belongs to the next note.
            double then = Math.max(note.start, Math.min(grid.secondsAt(row + 1), note.end - 0.005));
            double steps = (span.part().bend().at(then) - bent) * SLIDE_STEPS / ticks;
            setSlide(row, Math.abs(steps) < 1 ? 0 : (int) Math.max(-255, Math.min(255, Math.round(steps))));
            bent += (double) slide * ticks / SLIDE_STEPS;
            int now = volumeAt(note, Math.max(note.start, grid.secondsAt(row) + 1e-4));
            if (row > span.row() && now != volume) {
                volume = now;
                cells[row] = cells[row].withVolume(volume);
            }
        }
    }

    private void stop(Span span, int next) {
        if (span.end() >= next) {
            return;
        }
        int row = grid.rowOf(span.end());
        if (row == span.row()) {
            add(row, EffectType.CUT, span.end() - span.start());
        } else if (next < grid.firstTick(row + 1) && next < grid.firstTick(grid.rows())) {
            // That row's cell is the next note's, so the cut is counted from the row before.
            int ticks = span.end() - Math.max(span.start(), grid.firstTick(row - 1));
            add(row - 1, EffectType.CUT, Math.min(255, ticks));
        } else if (span.end() == grid.firstTick(row)) {
            cells[row] = cells[row].withNote(Notes.OFF);
        } else {
            add(row, EffectType.CUT, span.end() - grid.firstTick(row));
        }
    }

    private void setSlide(int row, int steps) {
        if (steps != slide) {
            add(row, steps < 0 ? EffectType.SLIDE_DOWN : EffectType.SLIDE_UP, Math.abs(steps));
            slide = steps;
        }
    }

    private int volumeAt(PlayedNote note, double seconds) {
        double level = note.level(seconds);
        return level == 0 ? 0 : (int) Math.max(1, Math.round(Cell.MAX_VOLUME * Math.min(1, level / loudest)));
    }

    private void add(int row, EffectType type, int value) {
        cells[row] = cells[row].withEffect(cells[row].effects().size(), new Effect(type, value));
    }
}
