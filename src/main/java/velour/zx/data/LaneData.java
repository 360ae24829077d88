package velour.zx.data;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import velour.zx.player.CommandSet;
import velour.zx.player.CommandSet.CommandKind;
import velour.zx.z80.Code;
import velour.zx.z80.Expression;

/** All the lanes of a program as bytes: their commands, with what repeats stored once as notes and phrases. */
final class LaneData {
    /** The depths of calls that are tried. Each level takes a word on every lane's stack. */
    private static final List<Integer> DEPTHS = List.of(1, 2, 3, 4, 6, 10);

    /** About the bytes of code that each kind of call takes. */
    private static final int CALL_CODE = 18;

    private final NoteTable notes;
    private final List<LaneCommand> commands;

    /** Each lane's opening, and then its loop: commands and phrases by their numbers. */
    private final List<int[]> sequences = new ArrayList<>();

    private final PhraseLayout layout;
    private final Phrases phrases;
    private final CommandSet set;
    private final Map<Integer, Integer> shortCalls = new HashMap<>();

    /**
     * Packs lanes for an engine of some oscillators, in which some piece ends or none does.
     *
     * @param steps each lane's opening, and then its loop
     * @param longestWait the most ticks that one command may wait
     */
    LaneData(List<List<LaneStep>> steps, NoteTable notes, int longestWait, int oscillators, boolean ends) {
        this.notes = notes;
        commands = number(steps, longestWait);
        Map<CommandKind, Integer> counts = new EnumMap<>(CommandKind.class);
        commands.forEach(command -> counts.merge(command.kind(), command.number(), Math::max));
        boolean loops = IntStream.range(0, steps.size() / 2).anyMatch(this::loops);
        counts.put(CommandKind.NOTE, notes.entries().size());
        counts.put(CommandKind.JUMP, loops ? 1 : 0);
        counts.put(CommandKind.END, ends ? 1 : 0);
        counts.put(CommandKind.RETURN, 1);
        List<CommandSet.Write> writes = commands.stream()
                .map(LaneCommand::write)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        layout = choose(256 - new CommandSet(writes, counts).opcodes(), oscillators);
        phrases = layout.phrases;
        phrases.phrases(true).forEach(phrase -> shortCalls.put(phrase, shortCalls.size()));
        phrases.phrases(false)
                .forEach(phrase -> counts.merge(CommandKind.LONG_CALL, offset(phrase) / 256 + 1, Math::max));
        counts.put(CommandKind.SHORT_CALL, shortCalls.size());
        counts.put(CommandKind.RETURN, layout.offsets.isEmpty() ? 0 : 1);
        set = new CommandSet(writes, counts, notes.format(), notes.restartingEntries());
    }

    /** Fills the sequences with the numbers of the steps' commands, and returns each command by its number. */
    private List<LaneCommand> number(List<List<LaneStep>> steps, int longestWait) {
        Map<LaneCommand, Integer> numbers = new LinkedHashMap<>();
        Map<LaneStep, int[]> known = new HashMap<>();
        for (List<LaneStep> part : steps) {
            sequences.add(part.stream()
                    .map(step -> known.computeIfAbsent(
                            step,
                            unused -> notes.commands(step, longestWait).stream()
                                    .mapToInt(command -> numbers.computeIfAbsent(command, first -> numbers.size()))
                                    .toArray()))
                    .flatMapToInt(Arrays::stream)
                    .toArray());
        }
        return List.copyOf(numbers.keySet());
    }

    private boolean loops(int lane) {
        return sequences.get(2 * lane + 1).length > 0;
    }

    private int offset(int phrase) {
        return Objects.requireNonNull(layout.offsets.get(phrase));
    }

    /** Returns the smallest choice of phrases, whose long and short calls share some free opcodes. */
    private PhraseLayout choose(int free, int oscillators) {
        int[] sizes = commands.stream().mapToInt(LaneCommand::size).toArray();
        List<int[]> pairs = new PairFinder(sequences, commands.size()).find();
        Phrases plain = new Phrases(sizes, pairs, sequences, 0, DEPTHS.get(DEPTHS.size() - 1));
        int pages = plain.phrases(false).stream().mapToInt(plain::stored).sum() / 256 + 2;
        return DEPTHS.stream()
                .flatMap(depth -> IntStream.of(0, Math.max(0, free - pages))
                        .mapToObj(shortCalls -> new Phrases(sizes, pairs, sequences, shortCalls, depth)))
                .map(PhraseLayout::new)
                .min(Comparator.comparingInt(choice ->
                        choice.totalBytes() + 2 * oscillators * choice.depth() + CALL_CODE * choice.kindsOfCall()))
                .orElseThrow();
    }

    /** Tells whether every command has an opcode. */
    boolean hasOpcodes() {
        return set.opcodes() <= 256;
    }

    CommandSet commandSet() {
        return set;
    }

    int depth() {
        return layout.depth();
    }

    /** Returns the bytes of the lanes, the notes and the phrases, but for each lane's last command. */
    int bytes() {
        return notes.bytes() + layout.totalBytes();
    }

    /** Writes a lane, which goes back to its loop or else, if it is asked to, ends the piece. */
    void writeLane(Code code, int lane, String label, boolean ends) {
        code.label(label);
        code.bytes(bytes(phrases.expand(sequences.get(2 * lane))));
        if (loops(lane)) {
            code.label(Code.name(label, "loop"));
            code.bytes(bytes(phrases.expand(sequences.get(2 * lane + 1))));
            code.bytes((byte) set.opcode(CommandKind.JUMP, 0));
            code.word(Expression.of(Code.name(label, "loop")));
        } else if (ends) {
            // The first lane runs first, so no other reads past its end.
            code.bytes((byte) set.opcode(CommandKind.END, 0));
        }
    }

    /** Writes what lanes share: the note table, the phrases, and the table of those that have short calls. */
    void writeShared(Code code) {
        if (!notes.entries().isEmpty()) {
            code.comment("Notes: a width and a period, and in the last four bits a wait");
            code.label("notes");
            notes.entries().forEach(entry -> code.bytes(entry.bytes()));
            code.label("notes_end");
        }
        code.comment("Phrases: runs of commands that lanes and other phrases call");
        code.label("phrases");
        layout.offsets.keySet().forEach(phrase -> code.bytes(body(phrase)));
        phrases.phrases(true)
                .forEach(phrase -> code.word(Expression.of("phrases").and(Expression.of(offset(phrase)))));
        code.label("short_calls_end");
    }

    /** Returns each lane's bytes, with an equal part of every note and phrase that it reaches. */
    double[] laneBytes() {
        double[] bytes = new double[sequences.size() / 2];
        Map<Integer, BitSet> users = new HashMap<>();
        for (int i = 0; i < sequences.size(); i++) {
            for (int symbol : phrases.expand(sequences.get(i))) {
                bytes[i / 2] += phrases.size(symbol);
                reach(symbol, i / 2, users);
            }
        }
        users.forEach((symbol, lanes) -> {
            double shared = phrases.isPhrase(symbol)
                    ? body(symbol).length
                    : isNote(symbol) ? notes.format().length() : 0;
            lanes.stream().forEach(lane -> bytes[lane] += shared / lanes.cardinality());
        });
        return bytes;
    }

    private boolean isNote(int command) {
        return commands.get(command).kind() == CommandKind.NOTE;
    }

    private void reach(int symbol, int lane, Map<Integer, BitSet> users) {
        BitSet lanes = users.computeIfAbsent(symbol, unused -> new BitSet());
        if (!lanes.get(lane)) {
            lanes.set(lane);
            phrases.contents(symbol).forEach(part -> reach(part, lane, users));
        }
    }

    private byte[] body(int phrase) {
        List<Integer> contents = phrases.contents(phrase);
        if (layout.runsOn(phrase)) {
            return bytes(contents.subList(0, contents.size() - 1));
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        if (phrase < commands.size()) {
            write(commands.get(phrase), out);
        } else {
            out.writeBytes(bytes(contents));
        }
        out.write(set.opcode(CommandKind.RETURN, 0));
        return out.toByteArray();
    }

    private byte[] bytes(List<Integer> symbols) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (int symbol : symbols) {
            Integer number = shortCalls.get(symbol);
            Integer offset = layout.offsets.get(symbol);
            if (number != null) {
                out.write(set.opcode(CommandKind.SHORT_CALL, number));
            } else if (offset != null) {
                out.write(set.opcode(CommandKind.LONG_CALL, offset / 256));
                out.write(offset);
            } else {
                write(commands.get(symbol), out);
            }
        }
        return out.toByteArray();
    }

    private void write(LaneCommand command, ByteArrayOutputStream out) {
        out.write(
                switch (command.kind()) {
                    case WIDTH, NOTE -> set.opcode(command.kind(), command.number() - 1);
                    case WAIT -> set.waitOpcode(command.number());
                    default -> set.opcode(CommandKind.WRITE, set.writes().indexOf(command.write()));
                });
        command.values().forEach(out::write);
    }
}
