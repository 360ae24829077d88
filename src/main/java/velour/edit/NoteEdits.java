package velour.edit;

import java.util.function.IntPredicate;
import velour.song.Cell;
import velour.song.Notes;
import velour.song.Song;

/** Changes to the notes of a region, picked by the instrument that each plays with, named or inherited. */
public final class NoteEdits {
    private NoteEdits() {}

    public static Song transpose(Song song, PatternRegion region, IntPredicate instruments, int semitones) {
        NoteInstruments playing = new NoteInstruments(song);
        return region.change(
                song,
                at -> Notes.isPitched(at.cell().note()) && instruments.test(playing.of(at))
                        ? at.cell().withNote(transposed(at.cell().note(), semitones))
                        : at.cell());
    }

    /** Gives notes another instrument. A later note that would inherit it is given the one that it had. */
    public static Song changeInstrument(Song song, PatternRegion region, IntPredicate instruments, int instrument) {
        NoteInstruments before = new NoteInstruments(song);
        Song changed = region.change(song, at -> {
            boolean hasOne = Notes.isPitched(at.cell().note()) || at.cell().instrument() != Cell.NONE;
            return hasOne && instruments.test(before.of(at)) ? at.cell().withInstrument(instrument) : at.cell();
        });
        NoteInstruments after = new NoteInstruments(changed);
        return PatternRegion.all(song).change(changed, at -> {
            boolean inherits = Notes.isPitched(at.cell().note()) && at.cell().instrument() == Cell.NONE;
            return inherits && after.of(at) != before.of(at) ? at.cell().withInstrument(before.of(at)) : at.cell();
        });
    }

    /** Refuses to push a note out of range, since clamping it would lose its interval. */
    static int transposed(int note, int semitones) {
        if (!Notes.isPitched(note)) {
            return note;
        }
        if (note + semitones < Notes.LOWEST || note + semitones > Notes.HIGHEST) {
            throw new IllegalArgumentException(Notes.name(note) + " would leave the range C-0 to B-9");
        }
        return note + semitones;
    }
}
