package velour.io.importer.allocation;

import java.util.List;
import velour.io.importer.common.ChannelPlan;
import velour.io.importer.common.RunningEffects;
import velour.song.Cell;
import velour.song.Effect;
import velour.song.EffectType;
import velour.song.Instrument;
import velour.song.MacroType;
import velour.song.Notes;
import velour.song.Parameter;
import velour.song.Song;

/** Copies the notes that were given to one channel, each with its cells and with what its own channel remembered. */
final class MergedCellWriter {
    private final Song song;
    private final List<SongNote> notes;
    private final RowSequence rows;
    private final int[] arpeggios;
    private final ChannelPlan plan;
    /** The instrument for which a timbre effect stays in force here, if there is one. */
    private int timbreOwner = Cell.NONE;

    MergedCellWriter(Song song, List<SongNote> notes, RowSequence rows, int[] arpeggios) {
        this.song = song;
        this.notes = notes;
        this.rows = rows;
        this.arpeggios = arpeggios;
        plan = new ChannelPlan(rows.count());
    }

    ChannelPlan write(OutputChannel output) {
        List<SongNote> own =
                output.notes().stream().map(note -> notes.get(note.id())).toList();
        for (int i = 0; i < own.size(); i++) {
            copy(own.get(i), i + 1 < own.size() ? own.get(i + 1).start : rows.firstTick(rows.count()));
        }
        int loop = rows.loopRow();
        if (loop >= 0 && !own.isEmpty() && plan.cell(loop).note() == Notes.NONE) {
            // The last note must not hang over a loop whose first row would have stopped it.
            SongNote last = own.get(own.size() - 1);
            boolean taken = own.stream().anyMatch(note -> note.row < loop && note.end > rows.firstTick(loop));
            if (!taken && last.end == rows.firstTick(rows.count())) {
                plan.replace(loop, plan.cell(loop).withNote(Notes.OFF));
            }
        }
        return plan;
    }

    /** Writes a note, given the tick at which the next one here starts. */
    private void copy(SongNote note, int next) {
        int nextRow = rows.rowOf(next);
        int ownNextRow = rows.rowOf(note.next);
        // Its glide or legato must not take up the note that went before it here.
        plan.set(
                note.row,
                firstCell(note),
                running(note, note.row).with(EffectType.GLIDE, 0).with(EffectType.LEGATO, 0));
        int last = Math.min(Math.min(nextRow, ownNextRow) - 1, rows.rowOf(note.end));
        for (int row = note.row + 1; row <= last; row++) {
            Cell cell = note.source.cells[row];
            plan.set(
                    row,
                    cell.withInstrument(Cell.NONE),
                    cell.note() == Notes.OFF && cell.effects().isEmpty() ? null : running(note, row));
            timbreOwner = SourceChannel.value(cell, EffectType.TIMBRE).isPresent() ? note.instrument : timbreOwner;
        }
        if (ownNextRow < nextRow
                && note.end >= rows.firstTick(ownNextRow)) { // only its own channel's next note stopped it
            int ticks = note.end - rows.firstTick(ownNextRow);
            plan.set(
                    ownNextRow,
                    ticks == 0
                            ? Cell.EMPTY.withNote(Notes.OFF)
                            : Cell.EMPTY.withEffect(0, new Effect(EffectType.CUT, ticks)),
                    null);
        } else if (note.end >= rows.firstTick(nextRow) && note.end < next) {
            // The row where it stops is a delayed note's, so the cut is counted from the row before.
            Cell cell = plan.cell(nextRow - 1);
            int ticks = note.end
                    - rows.firstTick(nextRow - 1)
                    - SourceChannel.value(cell, EffectType.DELAY).orElse(0);
            if (ticks <= 255 && cell.effects().size() < Cell.MAX_EFFECTS) {
                plan.replace(nextRow - 1, cell.withEffect(cell.effects().size(), new Effect(EffectType.CUT, ticks)));
            }
        }
    }

    private Cell firstCell(SongNote note) {
        Cell cell =
                note.source.cells[note.row].withInstrument(note.instrument).withVolume(note.source.volumes[note.row]);
        Instrument instrument = song.instruments().get(note.instrument);
        Parameter.Real range = instrument.voice().type().timbre();
        boolean given = SourceChannel.value(cell, EffectType.TIMBRE).isPresent();
        boolean differs = note.timbre != SourceChannel.OWN_TIMBRE || timbreOwner == note.instrument;
        timbreOwner = given || note.timbre != SourceChannel.OWN_TIMBRE ? note.instrument : Cell.NONE;
        if (given
                || !differs
                || range == null
                || !instrument.macro(MacroType.TIMBRE).isEmpty()
                || cell.effects().size() == Cell.MAX_EFFECTS) {
            return cell;
        }
        int own = (int) Math.round(
                MacroType.TIMBRE.max() * (instrument.voice().timbre() - range.min()) / (range.max() - range.min()));
        return cell.withEffect(
                cell.effects().size(),
                new Effect(EffectType.TIMBRE, note.timbre == SourceChannel.OWN_TIMBRE ? own : note.timbre));
    }

    private RunningEffects running(SongNote note, int row) {
        RunningEffects running = note.source.running[row];
        return arpeggios[row] == 0 ? running : running.with(EffectType.ARPEGGIO, arpeggios[row]);
    }
}
