package velour.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import velour.song.Cell;
import velour.song.EffectType;
import velour.song.Notes;
import velour.song.Song;
import velour.song.Timing;

/** A channel has instrument 00 until a cell names one. This keeps such notes as they were when 00 is renumbered. */
final class DefaultInstrument {
    private static final int UNKNOWN = -2;

    private final Song song;
    private final List<Caret> played;
    /** The fewest ticks that any row can have; a cell that is delayed as long may be dropped. */
    private final int fewestTicks;

    private final List<Caret> firstNotes = new ArrayList<>();
    private final List<String> changes = new ArrayList<>();

    DefaultInstrument(Song song) {
        this.song = song;
        this.played = PlayedRows.of(song).withSecondPass();
        this.fewestTicks = Stream.concat(
                        song.timing().speed().stream(),
                        played.stream()
                                .map(at -> FlowEffects.obeyed(
                                        song.patternAt(at.position()).rows().get(at.row()), EffectType.SPEED)))
                .filter(ticks -> ticks > 0)
                .reduce(Timing.MAX_SPEED, Math::min);
        for (int channel = 0; channel < song.channels().size(); channel++) {
            findFirstNote(channel);
        }
    }

    /** Tells whether any note depends on which instrument is 00 without naming it. */
    boolean matters() {
        return !firstNotes.isEmpty() || !changes.isEmpty();
    }

    /** Returns the song with 00 written into each channel's first note that has it by default. */
    RearrangedSong named() {
        Song named = song;
        for (Caret note : firstNotes) {
            named = note.change(named, cell -> cell.withInstrument(0));
        }
        return new RearrangedSong(named, changes);
    }

    private void findFirstNote(int channel) {
        boolean named = false;
        boolean unsure = false;
        for (Caret row : played) {
            Caret at = row.atColumn(channel, 0);
            Cell cell = at.cell(song);
            boolean isNote = Notes.isPitched(cell.note());
            named |= cell.instrument() != Cell.NONE;
            // A timbre that is set before the first note lasts into it only if that note has instrument 00.
            unsure |= mayBeDropped(cell) || (!isNote && has(cell, EffectType.TIMBRE, 0));
            if (isNote) {
                if (unsure) {
                    changes.add(ChannelEdits.name(song, channel)
                            + " may start differently, as it has a timbre or a long delay by its first note");
                }
                if (!named) {
                    firstNotes.add(at);
                    checkRepeats(at);
                }
                return;
            }
        }
    }

    /** The same cell may play again after another instrument, which it then inherits. */
    private void checkRepeats(Caret note) {
        int instrument = 0;
        for (Caret row : played) {
            Cell cell = row.atColumn(note.channel(), 0).cell(song);
            if (cell.instrument() != Cell.NONE) {
                instrument = mayBeDropped(cell) ? UNKNOWN : cell.instrument();
            } else if (instrument != 0
                    && row.row() == note.row()
                    && song.order().at(row.position()) == song.order().at(note.position())) {
                changes.add("the first note of " + ChannelEdits.name(song, note.channel())
                        + " named no instrument, and inherited another when it was repeated; now it keeps its first");
                return;
            }
        }
    }

    private boolean mayBeDropped(Cell cell) {
        return (Notes.isPitched(cell.note()) || cell.instrument() != Cell.NONE)
                && has(cell, EffectType.DELAY, fewestTicks);
    }

    private static boolean has(Cell cell, EffectType type, int atLeast) {
        return cell.effects().stream().anyMatch(effect -> effect.type() == type && effect.value() >= atLeast);
    }
}
