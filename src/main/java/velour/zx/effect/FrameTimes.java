package velour.zx.effect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import velour.zx.effect.BlockLayout.EncodedBlock;
import velour.zx.player.CallOptions;
import velour.zx.z80.Code;
import velour.zx.z80.PathTimer;
import velour.zx.z80.Ula;

/** The T-states that one effects player spends outside the turns of its loops. */
final class FrameTimes {
    /** B counts so many turns for each one that C counts. */
    private static final int ROUND = 256;

    /** So that what is left of a slice or of a frame never overflows 15 bits. */
    private static final int MOST_SLICED_TURNS = 0x7FFF;

    /** The most bytes of stack that are read or written between two frames. The ULA may delay each. */
    private static final int STACK_ACCESSES = 28;

    /** In T-states: more than any player spends between two frames. */
    static final int LONGEST_GAP = 2600;

    private final PlayerParts parts;
    private final CallOptions options;
    private final PathTimer timer;

    /** For each loop: what a frame takes besides its turns, and what each further round of turns adds. */
    private final List<Integer> gaps = new ArrayList<>();

    private final List<Integer> rounds = new ArrayList<>();

    /** What the shortest block adds to a frame, and what each further mask, copied byte and skipped byte adds. */
    private final int block;

    private final int mask;
    private final int copy;
    private final int skip;

    FrameTimes(PlayerParts parts, CallOptions options) {
        this.parts = parts;
        this.options = options;
        Code code = new Code();
        new FrameCode(code, parts, options).write();
        timer = new PathTimer(code);
        for (int i = 0; i < parts.loops().size(); i++) {
            String scope = FrameCode.loopScope(i);
            String turn = Code.name(scope, "turn");
            int plain = timer.through(turn, turn);
            gaps.add(timer.through(turn, Code.name(scope, "done"), "fx_frame", turn) - plain);
            rounds.add(timer.through(turn, Code.name(scope, "round"), turn) - plain);
        }
        block = timer.through("fx_slide0", "fx_read", "fx_frame") - timer.through("fx_slide0", "fx_frame");
        mask = new BlockLayout(parts).chainsMasks() ? timer.through("fx_mask", "fx_mask") : 0;
        copy = timer.through("fx_copy", "fx_copy");
        skip = timer.through("fx_skip", "fx_skip");
    }

    /** Returns how long a frame takes that has so many turns, of some mean T-states. */
    double frame(VoiceLoop loop, int turns, double turn) {
        int index = parts.loops().indexOf(loop);
        int furtherRounds = (turns - 1) / ROUND;
        return gaps.get(index) + turns * turn + furtherRounds * rounds.get(index);
    }

    /** Returns the turns that bring a frame nearest to some length, or 0 if it cannot be that long. */
    int turns(VoiceLoop loop, double tStates, double turn) {
        double each = (frame(loop, ROUND + 1, turn) - frame(loop, 1, turn)) / ROUND;
        long turns = Math.max(1, 1 + Math.round((tStates - frame(loop, 1, turn)) / each));
        return turns > mostTurns(options) ? 0 : (int) turns;
    }

    private static int mostTurns(CallOptions options) {
        return options.sliced() ? MOST_SLICED_TURNS : ROUND * ROUND;
    }

    /** Tells whether a tick can be a block by itself in any player, with room to spare. */
    static boolean holds(TickTarget tick, CallOptions options) {
        return tick.tStates() >= LONGEST_GAP + 2 * tick.loop().most()
                && tick.tStates() <= 0.9 * mostTurns(options) * tick.loop().mean();
    }

    /** Returns a number of turns as the player keeps it: C and B as they count down, or with slices, less 1. */
    int turnsField(int turns) {
        int last = turns - 1;
        return options.sliced() ? last : (turns % ROUND) << Byte.SIZE | ((last / ROUND + 1) % ROUND);
    }

    /** Returns how long a block takes to read. */
    int read(EncodedBlock encoded) {
        return block + (encoded.masks() - 1) * mask + (encoded.copies() - 1) * copy + encoded.skips() * skip;
    }

    /** Returns the most that can pass between two frames: a block that changes every byte is read. */
    private int longestGap() {
        int[] changed = new int[BlockLayout.VALUES];
        Arrays.fill(changed, 0xFFFF);
        EncodedBlock all = new BlockLayout(parts).encode(1, new int[BlockLayout.VALUES], changed);
        return gaps.stream().mapToInt(Integer::intValue).max().orElseThrow()
                + read(all)
                + timer.through("fx_spend", "fx_part", "fx_count")
                + STACK_ACCESSES * Ula.LONGEST_DELAY;
    }

    /** Returns the turns that a slice counts for each gap between frames, if no turn is quicker than some T-states. */
    int turnsForGap(int quickestTurn) {
        return longestGap() / quickestTurn + 2;
    }

    /**
     * Returns the turns, less 1, of a slice of an effect whose slowest turn takes some T-states. Each gap that leads to
     * a frame is paid for in turns, but for the last, which must be allowed for.
     *
     * @param overhead the T-states that each call spends outside the player
     */
    int sliceTurns(int slowestTurn, int overhead) {
        int own = Math.max(timer.through("fx_start", "fx_read"), timer.through("fx_resume", "fx_spend"))
                + timer.through("fx_cut", "fx_out");
        int round = rounds.stream().mapToInt(Integer::intValue).max().orElseThrow();
        double turn = slowestTurn + (double) round / ROUND;
        return (int) Math.min(MOST_SLICED_TURNS, (options.slice() - overhead - own - round - longestGap()) / turn - 1);
    }
}
