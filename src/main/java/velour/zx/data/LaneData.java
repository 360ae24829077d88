package velour.zx.data;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import velour.zx.data.LaneWriter.Lane;
import velour.zx.player.CommandSet;
import velour.zx.player.CommandSet.CommandKind;
import velour.zx.z80.Code;
import velour.zx.z80.Expression;

/** All the lanes of a program as bytes: their commands, with what repeats stored once as phrases. */
final class LaneData {
    /** About what the code of short calls takes. They are left out if they save less. */
    private static final int SHORT_CALL_CODE = 20;

    /** The depths of calls that are tried. Each level takes a word on every lane's stack. */
    private static final List<Integer> DEPTHS = List.of(1, 2, 3, 4, 6, 10);

    private final List<LaneCommand> commands;

    /** Each lane's opening, and then its loop. */
    private final List<int[]> sequences = new ArrayList<>();

    private final Phrases phrases;
    private final CommandSet set;
    private final Map<Integer, Integer> shortCalls = new HashMap<>();
    private final PhraseLayout layout;

    /** Packs lanes for an engine of some oscillators, in which some piece ends or none does. */
    LaneData(List<Lane> lanes, int oscillators, boolean ends) {
        Map<LaneCommand, Integer> symbols = new LinkedHashMap<>();
        lanes.stream()
                .flatMap(lane -> Stream.of(lane.opening(), lane.loop()))
                .forEach(part -> sequences.add(part.stream()
                        .mapToInt(command -> symbols.computeIfAbsent(command, unused -> symbols.size()))
                        .toArray()));
        commands = List.copyOf(symbols.keySet());
        Map<CommandKind, Integer> counts = new EnumMap<>(CommandKind.class);
        commands.forEach(command -> counts.merge(command.kind(), command.number(), Math::max));
        counts.put(
                CommandKind.JUMP, lanes.stream().anyMatch(lane -> !lane.loop().isEmpty()) ? 1 : 0);
        counts.put(CommandKind.END, ends ? 1 : 0);
        counts.put(CommandKind.RETURN, 1);
        List<CommandSet.Write> writes = commands.stream()
                .map(LaneCommand::write)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        phrases = choose(256 - opcodes(new CommandSet(writes, counts)), oscillators);
        phrases.phrases(true).forEach(phrase -> shortCalls.put(phrase, shortCalls.size()));
        layout = new PhraseLayout(phrases);
        phrases.phrases(false)
                .forEach(phrase -> counts.merge(CommandKind.LONG_CALL, offset(phrase) / 256 + 1, Math::max));
        counts.put(CommandKind.SHORT_CALL, shortCalls.size());
        counts.put(CommandKind.RETURN, phrases.depth() > 0 ? 1 : 0);
        set = new CommandSet(writes, counts);
    }

    private int offset(int phrase) {
        return Objects.requireNonNull(layout.offsets.get(phrase));
    }

    private static int opcodes(CommandSet set) {
        return set.opcode(CommandKind.END, set.count(CommandKind.END));
    }

    /** Returns the smallest choice of phrases, whose long and short calls share some free opcodes. */
    private Phrases choose(int free, int oscillators) {
        int[] sizes = commands.stream().mapToInt(LaneCommand::size).toArray();
        List<int[]> pairs = new PairFinder(sequences, commands.size()).find();
        Phrases plain = new Phrases(sizes, pairs, sequences, 0, DEPTHS.get(DEPTHS.size() - 1));
        int pages = plain.phrases(false).stream().mapToInt(plain::stored).sum() / 256 + 2;
        return DEPTHS.stream()
                .flatMap(depth -> IntStream.of(0, Math.max(0, free - pages))
                        .mapToObj(shortCalls -> new Phrases(sizes, pairs, sequences, shortCalls, depth)))
                .min(Comparator.comparingInt(choice -> choice.totalBytes()
                        + 2 * oscillators * choice.depth()
                        + (choice.phrases(true).isEmpty() ? 0 : SHORT_CALL_CODE)))
                .orElseThrow();
    }

    /** Tells whether every command has an opcode. */
    boolean hasOpcodes() {
        return opcodes(set) <= 256;
    }

    CommandSet commandSet() {
        return set;
    }

    int depth() {
        return phrases.depth();
    }

    /** Writes a lane, which goes back to its loop or else, if it is asked to, ends the piece. */
    void writeLane(Code code, int lane, String label, boolean ends) {
        code.label(label);
        code.bytes(bytes(phrases.expand(sequences.get(2 * lane))));
        if (sequences.get(2 * lane + 1).length > 0) {
            code.label(Code.name(label, "loop"));
            code.bytes(bytes(phrases.expand(sequences.get(2 * lane + 1))));
            code.bytes((byte) set.opcode(CommandKind.JUMP, 0));
            code.word(Expression.of(Code.name(label, "loop")));
        } else if (ends) {
            code.bytes(
                    (byte) set.opcode(CommandKind.END, 0)); // the first lane runs first, so no other reads past its end
        }
    }

    /** Writes the phrases, and the table of those that have short calls. */
    void writePhrases(Code code) {
        code.comment("Phrases: runs of commands that lanes and other phrases call");
        code.label("phrases");
        layout.offsets.keySet().forEach(phrase -> code.bytes(body(phrase)));
        phrases.phrases(true)
                .forEach(phrase -> code.word(Expression.of("phrases").and(Expression.of(offset(phrase)))));
        code.label("short_calls_end");
    }

    /** Returns each lane's bytes, with an equal part of every phrase that it reaches. */
    double[] laneBytes() {
        double[] bytes = new double[sequences.size() / 2];
        Map<Integer, BitSet> users = new HashMap<>();
        for (int i = 0; i < sequences.size(); i++) {
            for (int symbol : phrases.expand(sequences.get(i))) {
                bytes[i / 2] += phrases.size(symbol);
                reach(symbol, i / 2, users);
            }
        }
        users.forEach((phrase, lanes) ->
                lanes.stream().forEach(lane -> bytes[lane] += (double) body(phrase).length / lanes.cardinality()));
        return bytes;
    }

    private void reach(int symbol, int lane, Map<Integer, BitSet> users) {
        if (phrases.isPhrase(symbol)) {
            BitSet lanes = users.computeIfAbsent(symbol, unused -> new BitSet());
            if (!lanes.get(lane)) {
                lanes.set(lane);
                phrases.contents(symbol).forEach(part -> reach(part, lane, users));
            }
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
                    case WIDTH -> set.opcode(CommandKind.WIDTH, command.number() - 1);
                    case WAIT -> set.waitOpcode(command.number());
                    default -> set.opcode(CommandKind.WRITE, set.writes().indexOf(command.write()));
                });
        command.values().forEach(out::write);
    }
}
