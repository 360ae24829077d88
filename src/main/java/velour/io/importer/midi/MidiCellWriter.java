package velour.io.importer.midi;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import velour.io.importer.allocation.GridNote;
import velour.io.importer.allocation.OutputChannel;
import velour.io.importer.common.ImportLosses;
import velour.io.importer.common.PulseNarrowing;
import velour.song.Cell;
import velour.song.Effect;
import velour.song.EffectType;
import velour.song.Notes;

/** Writes one channel's notes as cells. Bends become slides, and changes of volume go in the volume column. */
final class MidiCellWriter {
    private static final int IN_TUNE = 0x80;
    private static final int SLIDE_STEPS = 32;
    private static final int MIDI_C0 = 12;
    private static final int UNKNOWN = Integer.MIN_VALUE;

    private final List<MidiNote> notes;
    private final RowGrid grid;
    private final List<GmSound> sounds;
    private final double loudest;
    private final ImportLosses losses;
    private final Cell[] cells;
    private int homePitch;

    /** What the channel remembers. */
    private int finePitch = IN_TUNE;

    private int slide;
    private int volume;
    /** How far the sounding note is bent, in semitones. */
    private double bent;

    /** The sounds number the instruments, and the loudest level becomes full volume. */
    MidiCellWriter(List<MidiNote> notes, RowGrid grid, List<GmSound> sounds, double loudest, ImportLosses losses) {
        this.notes = notes;
        this.grid = grid;
        this.sounds = sounds;
        this.loudest = loudest;
        this.losses = losses;
        this.cells = new Cell[grid.rows()];
        Arrays.fill(cells, Cell.EMPTY);
    }

    /** Returns a cell for every row, given the row to which the song loops, if it does. */
    Cell[] write(OutputChannel output, int channel, OptionalInt loopRow) {
        boolean looped = loopRow.isEmpty();
        homePitch = PulseNarrowing.finePitch(channel);
        for (GridNote placed : output.notes()) {
            if (!looped && placed.row() >= loopRow.getAsInt()) {
                looped = true;
                forget(output);
            }
            start(placed);
            if (!placed.part().drums()) {
                int next = Math.min(output.nextStart(placed), grid.firstTick(grid.rows()));
                follow(placed, Math.min(placed.end(), next), next);
                stop(placed, next);
            }
        }
        loopRow.ifPresent(row -> stopAtLoop(output, row));
        return cells;
    }

    /** The loop's first note also follows its last, so it must state again whatever may differ there. */
    private void forget(OutputChannel output) {
        if (output.notes().stream().anyMatch(placed -> !placed.part().drums())) {
            finePitch = UNKNOWN;
            boolean bends = output.notes().stream()
                    .map(placed -> notes.get(placed.id()))
                    .anyMatch(note -> note.part.bend().moves(note.start, note.end));
            slide = bends ? UNKNOWN : slide;
        }
    }

    /** Keeps the last note from hanging over into the loop, unless a note is held there anyway. */
    private void stopAtLoop(OutputChannel output, int row) {
        int tick = grid.firstTick(row);
        boolean held = output.notes().stream().anyMatch(placed -> placed.start() < tick && placed.end() > tick);
        if (!held
                && cells[row].note() == Notes.NONE
                && output.notes().stream().anyMatch(placed -> !placed.part().drums())) {
            cells[row] = cells[row].withNote(Notes.OFF);
        }
    }

    private void start(GridNote placed) {
        MidiNote note = notes.get(placed.id());
        int row = placed.row();
        boolean drum = placed.part().drums();
        bent = drum ? 0 : note.bend(note.start);
        int whole = Math.abs(bent) < 0.85 ? 0 : (int) Math.round(bent);
        int pitch = drum ? GmDrum.note(note.key) : inRange(note.key + whole - MIDI_C0);
        volume = volumeAt(note, note.start);
        cells[row] = new Cell(pitch, sounds.indexOf(GmSound.of(note)), volume, List.of());
        if (placed.start() > grid.firstTick(row)) {
            add(row, EffectType.DELAY, placed.start() - grid.firstTick(row));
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
    private void follow(GridNote placed, int until, int next) {
        MidiNote note = notes.get(placed.id());
        if (note.part.bend().moves(note.start, note.end)) {
            losses.add("Approximated the pitch bends of %s with a slide on each row.", "note");
        }
        int last = next < grid.firstTick(grid.rows()) ? grid.rowOf(next) - 1 : grid.rows() - 1;
        for (int row = placed.row(); row <= last && grid.firstTick(row) < until; row++) {
            int ticks = grid.firstTick(row + 1) - Math.max(placed.start(), grid.firstTick(row));
            // A bend at the very end belongs to the next note.
            double then = Math.max(note.start, Math.min(grid.secondsAt(row + 1), note.end - 0.005));
            double steps = (note.bend(then) - bent) * SLIDE_STEPS / ticks;
            setSlide(row, Math.abs(steps) < 1 ? 0 : (int) Math.max(-255, Math.min(255, Math.round(steps))));
            bent += (double) slide * ticks / SLIDE_STEPS;
            int now = volumeAt(note, Math.max(note.start, grid.secondsAt(row) + 1e-4));
            if (row > placed.row() && now != volume) {
                volume = now;
                cells[row] = cells[row].withVolume(volume);
            }
        }
    }

    private void stop(GridNote placed, int next) {
        if (placed.end() >= next) {
            return;
        }
        int row = grid.rowOf(placed.end());
        if (row == placed.row()) {
            add(row, EffectType.CUT, placed.end() - placed.start());
        } else if (next < grid.firstTick(row + 1) && next < grid.firstTick(grid.rows())) {
            // That row's cell is the next note's, so the cut is counted from the row before.
            int ticks = placed.end() - Math.max(placed.start(), grid.firstTick(row - 1));
            add(row - 1, EffectType.CUT, Math.min(255, ticks));
        } else if (placed.end() == grid.firstTick(row)) {
            cells[row] = cells[row].withNote(Notes.OFF);
        } else {
            add(row, EffectType.CUT, placed.end() - grid.firstTick(row));
        }
    }

    private void setSlide(int row, int steps) {
        if (steps != slide) {
            add(row, steps < 0 ? EffectType.SLIDE_DOWN : EffectType.SLIDE_UP, Math.abs(steps));
            slide = steps;
        }
    }

    private int volumeAt(MidiNote note, double seconds) {
        double level = note.level(seconds);
        return level == 0 ? 0 : (int) Math.max(1, Math.round(Cell.MAX_VOLUME * Math.min(1, level / loudest)));
    }

    private void add(int row, EffectType type, int value) {
        cells[row] = cells[row].withEffect(cells[row].effects().size(), new Effect(type, value));
    }
}
