package velour.zx.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import velour.zx.player.CommandSet.CommandKind;
import velour.zx.player.NoteFormat;

/**
 * The tones that a program sets often, each with a wait. A command of one byte sets one of them, and waits.
 *
 * @param entries those that restart come first
 */
record NoteTable(NoteFormat format, List<NoteEntry> entries) {
    static final NoteTable EMPTY = new NoteTable(new NoteFormat(false, false), List.of());

    NoteTable {
        entries = entries.stream()
                .sorted(Comparator.comparing(entry -> !entry.restarts()))
                .toList();
    }

    int restartingEntries() {
        return (int) entries.stream().filter(NoteEntry::restarts).count();
    }

    int bytes() {
        return entries.size() * format.length();
    }

    /** Returns a step's commands, with a note in place of the oscillator's own if the table has one for it. */
    List<LaneCommand> commands(LaneStep step, int longestWait) {
        List<LaneCommand> commands = new ArrayList<>(step.others());
        Optional<NoteEntry> note = find(step);
        commands.addAll(note.map(entry -> List.of(LaneCommand.of(CommandKind.NOTE, entries.indexOf(entry) + 1)))
                .orElse(step.own()));
        int ticks = note.map(entry -> step.ticks() - entry.ticks()).orElse(step.ticksAfterOwn());
        for (; ticks > 0; ticks -= longestWait) {
            commands.add(LaneCommand.of(CommandKind.WAIT, Math.min(ticks, longestWait)));
        }
        return commands;
    }

    private Optional<NoteEntry> find(LaneStep step) {
        ToneChange change = step.change();
        if (change == null || !change.fits(format)) {
            return Optional.empty();
        }
        List<Byte> values = change.values(format);
        return entries.stream()
                .filter(entry -> entry.values().equals(values) && entry.suits(change, step.ticks()))
                .max(Comparator.comparingInt(NoteEntry::ticks));
    }
}
