package velour.zx.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import velour.zx.player.EngineSpec;
import velour.zx.player.Units;
import velour.zx.score.Score;

/** Packs the lanes of some scores in several ways, and keeps the one that makes the smallest program. */
final class LanePacker {
    /** How many opcodes widths and waits may have. */
    private record OpcodeLimits(int widest, int longestWait) {}

    private static final OpcodeLimits USUAL = new OpcodeLimits(79, 48);

    /** For a program whose phrases need more opcodes than the usual limits leave. */
    private static final OpcodeLimits FEWEST = new OpcodeLimits(47, 12);

    /** In bytes. Larger lanes gain more from opcodes for short calls than from a note table, so none is tried. */
    private static final int LARGEST_WITH_NOTES = 4000;

    private final List<Score> scores;
    private final EngineSpec spec;

    /** The length of every tick in 256ths of a unit, if all are the same. */
    final OptionalInt fixedTick;

    LanePacker(List<Score> scores, EngineSpec spec) {
        this.scores = scores;
        this.spec = spec;
        int[] ticks = scores.stream()
                .flatMap(score -> score.lanes().get(0).stream())
                .mapToInt(setting -> Units.fine(setting.tick()))
                .distinct()
                .toArray();
        fixedTick = ticks.length == 1 ? OptionalInt.of(ticks[0]) : OptionalInt.empty();
    }

    /** Returns the smallest data, given the bytes of the code that reads any of them. */
    LaneData pack(ToIntFunction<LaneData> codeBytes) {
        List<List<LaneStep>> steps = steps(USUAL);
        LaneData plain = pack(steps, NoteTable.EMPTY, USUAL);
        if (!plain.hasOpcodes()) {
            return pack(steps(FEWEST), NoteTable.EMPTY, FEWEST);
        }
        if (plain.bytes() > LARGEST_WITH_NOTES) {
            return plain;
        }
        Stream<LaneData> withNotes =
                new NoteTableChooser(steps).tables().stream().map(notes -> pack(steps, notes, USUAL));
        return Stream.concat(Stream.of(plain), withNotes)
                .filter(LaneData::hasOpcodes)
                .min(Comparator.comparingInt(data -> data.bytes() + codeBytes.applyAsInt(data)))
                .orElseThrow();
    }

    private LaneData pack(List<List<LaneStep>> steps, NoteTable notes, OpcodeLimits limits) {
        return new LaneData(
                steps,
                notes,
                limits.longestWait(),
                spec.count(),
                !scores.stream().allMatch(Score::loops));
    }

    /** Returns each lane's opening, and then its loop. */
    private List<List<LaneStep>> steps(OpcodeLimits limits) {
        List<List<LaneStep>> steps = new ArrayList<>();
        int firstEntry = 0;
        for (Score score : scores) {
            for (int i = 0; i < spec.count(); i++) {
                LaneWriter writer = new LaneWriter(score, i, spec.listEntryBytes(), firstEntry, limits.widest());
                steps.addAll(writer.write(score.loopTick(), fixedTick.isPresent()));
            }
            firstEntry += score.lists().size();
        }
        return steps;
    }
}
