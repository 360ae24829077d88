package velour.zx.player;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The commands that one program's lanes use. Each kind has a run of opcodes, as long as the program needs, in the order
 * of {@link CommandKind}.
 *
 * @param writes what each write command writes
 * @param counts how many opcodes each other kind has
 * @param restartingNotes how many notes, from the first, start without waiting out the last one's period
 */
public record CommandSet(
        List<Write> writes, Map<CommandKind, Integer> counts, NoteFormat noteFormat, int restartingNotes) {
    /** The kinds, the most common first, since the sequencer tries them in turn. */
    public enum CommandKind {
        /** Sets the width to 1 more than its number, and waits a tick. */
        WIDTH,
        /** Sets the tone that has its number in a table, and waits as long as the table says. */
        NOTE,
        /** Calls the phrase that has its number in a table. */
        SHORT_CALL,
        /** Ends a phrase. */
        RETURN,
        /** Calls the phrase at an offset: its number is the high byte, and the low byte follows. */
        LONG_CALL,
        /** Waits; the last of its opcodes is one tick, and each one before it a tick more. */
        WAIT,
        /** Copies the bytes that follow it to the slots that have its number in a table. */
        WRITE,
        /** Goes on at the address that follows it. */
        JUMP,
        /** Ends the piece. */
        END
    }

    /**
     * A run of slots.
     *
     * @param oscillator the one whose lane writes them; 0 for slots of the record, which any lane may write
     */
    public record Write(Slot first, int length, int oscillator) {
        public boolean covers(Slot slot) {
            return slot.index() >= first.index() && slot.index() < first.index() + length;
        }
    }

    public CommandSet {
        writes = List.copyOf(writes);
        Map<CommandKind, Integer> all = new EnumMap<>(CommandKind.class);
        all.putAll(counts);
        all.put(CommandKind.WRITE, writes.size());
        counts = all;
    }

    /** Makes a set with no note commands. */
    public CommandSet(List<Write> writes, Map<CommandKind, Integer> counts) {
        this(writes, counts, new NoteFormat(false, false), 0);
    }

    public int count(CommandKind kind) {
        return counts.getOrDefault(kind, 0);
    }

    /** Returns the opcode of the command of a kind that has a number, from 0. */
    public int opcode(CommandKind kind, int number) {
        int opcode = number;
        for (int i = 0; KINDS.get(i) != kind; i++) {
            opcode += count(KINDS.get(i));
        }
        return opcode;
    }

    /** Returns how many opcodes there are. */
    public int opcodes() {
        return opcode(CommandKind.END, count(CommandKind.END));
    }

    /** Returns the opcode that waits so many ticks. */
    public int waitOpcode(int ticks) {
        return opcode(CommandKind.WAIT, count(CommandKind.WAIT) - ticks);
    }

    static final List<CommandKind> KINDS = List.of(CommandKind.values());
}
