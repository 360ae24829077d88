package velour.zx.effect;

import static velour.zx.effect.BlockLayout.index;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import velour.zx.effect.BlockLayout.BlockField;
import velour.zx.effect.BlockLayout.EncodedBlock;
import velour.zx.effect.RampFitter.Ramp;
import velour.zx.effect.TickTarget.VoiceTarget;
import velour.zx.effect.TickTarget.Wanted;
import velour.zx.effect.TurnTimes.TimedLoop;

/** Fits one block to the next ticks of an effect, with the time that the player spends between frames counted in. */
final class BlockFitter {
    /** How far the blocks may run ahead of the song or behind it: a share of its length, and at most some seconds. */
    private static final double SLACK_SHARE = 0.006;

    private static final double MOST_SLACK = 0.003;

    /** The share where turns differ in length, since the ULA's delays are then known less well. */
    private static final double UNEVEN_SLACK_SHARE = 0.0045;

    /** A block keeps the last one's turns while that uses only a share of the slack, and of its own length. */
    private static final double KEPT_SLACK = 0.95;

    private static final double KEPT_ERROR = 0.04;

    /** In T-states: a first guess at the time that a block takes to read. */
    private static final int USUAL_READ = 500;

    /**
     * A block, and the player when it is over.
     *
     * @param before the block before it
     * @param end the tick that follows it
     * @param total the bytes of all blocks so far
     * @param late the T-states by which they are longer than their ticks
     * @param fields what the player holds
     * @param turns in each of its frames
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record FittedBlock(
            @Nullable FittedBlock before, byte[] bytes, int end, int total, double late, int[] fields, int turns) {
        static FittedBlock none() {
            return new FittedBlock(null, new byte[0], 0, 0, 0, new int[BlockLayout.VALUES], 0);
        }
    }

    /** So many frames of so many ticks each. */
    record BlockShape(int frames, int ticksAFrame) {
        int ticks() {
            return frames * ticksAFrame;
        }
    }

    private final List<TickTarget> ticks;
    private final PlayerParts parts;
    private final BlockLayout layout;
    private final FrameTimes times;
    private final int clock;
    private final double slack;

    BlockFitter(List<TickTarget> ticks, PlayerParts parts, FrameTimes times, int clock) {
        this.ticks = ticks;
        this.parts = parts;
        this.layout = new BlockLayout(parts);
        this.times = times;
        this.clock = clock;
        double length = ticks.stream().mapToDouble(TickTarget::tStates).sum();
        boolean uneven = ticks.stream().anyMatch(tick -> tick.loop().wrap() != 0);
        this.slack = Math.min((uneven ? UNEVEN_SLACK_SHARE : SLACK_SHARE) * length, MOST_SLACK * clock);
    }

    /** Returns the block of some shape that follows another, if one will do. Its ticks must share a loop and a length. */
    Optional<FittedBlock> fit(FittedBlock before, BlockShape shape) {
        List<TickTarget> played = ticks.subList(before.end(), before.end() + shape.ticks());
        // The time that a block takes depends on its bytes, and they on that time, so it is fitted twice.
        double wanted = wantedTurn(played);
        return new BlockDraft(before, shape, played, wanted)
                .fit(USUAL_READ, wanted)
                .flatMap(first -> new BlockDraft(before, shape, played, wanted).fit(first.read, first.turn))
                .map(BlockDraft::finish)
                .filter(block -> shape.frames() == 1 || Math.abs(block.late()) <= slack);
    }

    /** Returns the mean T-states of a turn, if the voices wrap as often as they should during some ticks. */
    private double wantedTurn(List<TickTarget> played) {
        TimedLoop loop = played.get(0).loop();
        double hz = 0;
        for (int tick = 0; loop.wrap() != 0 && tick < played.size(); tick++) {
            for (VoiceTarget voice : played.get(tick).voices()) {
                hz += voice.hz().value() / played.size();
            }
        }
        return loop.mean() / (1 - hz / clock * loop.wrap());
    }

    /** One try at a block. */
    private final class BlockDraft {
        private final FittedBlock before;
        private final BlockShape shape;
        private final List<TickTarget> played;
        private final TimedLoop loop;
        private final double wantedTurn;

        /** The fields as the block sets them, and as its frames leave them. */
        private final int[] set;

        private final int[] left;

        private int turns;

        /** In T-states, once it is fitted: the time to read it, and its mean turn. */
        private int read;

        private double turn;

        BlockDraft(FittedBlock before, BlockShape shape, List<TickTarget> played, double wantedTurn) {
            this.wantedTurn = wantedTurn;
            this.before = before;
            this.shape = shape;
            this.played = played;
            loop = played.get(0).loop();
            set = before.fields().clone();
            left = before.fields().clone();
        }

        private double length() {
            return shape.ticks() * played.get(0).tStates();
        }

        private double framesTime(int count, double each) {
            return shape.frames() * times.frame(loop.loop(), count, each);
        }

        Optional<BlockDraft> fit(int guessedRead, double guessedTurn) {
            turns = chooseTurns(length() - guessedRead, guessedTurn);
            turn = loop.mean();
            put(index(BlockField.TURNS, 0), times.turnsField(turns));
            put(index(BlockField.LOOP, 0), parts.loops().indexOf(loop.loop()));
            for (int voice = 0; voice < loop.loop().voices().size(); voice++) {
                if (turns == 0 || !fitLevel(voice) || !fitStep(voice, guessedRead)) {
                    return Optional.empty();
                }
            }
            read = times.read(encode());
            return Optional.of(this);
        }

        /** Returns the turns that bring the blocks nearest to the song's time; the last ones, if they will do. */
        private int chooseTurns(double length, double each) {
            double longer = framesTime(before.turns(), each) - length;
            boolean keeps =
                    Math.abs(before.late() + longer) < KEPT_SLACK * slack && Math.abs(longer) < KEPT_ERROR * length;
            return keeps ? before.turns() : times.turns(loop.loop(), (length - before.late()) / shape.frames(), each);
        }

        private boolean fitLevel(int voice) {
            RampFitter level = new RampFitter(shape.frames(), 255, 256);
            for (int tick = 0; tick < played.size(); tick++) {
                level.require(
                        tick / shape.ticksAFrame(),
                        played.get(tick).voices().get(voice).level(),
                        1);
            }
            return fitRamp(
                    level, index(BlockField.LEVEL, voice), index(BlockField.LEVEL_SLIDE, voice), parts.levelSlides());
        }

        /** The phase stands still between frames, but for any steps that catch up, so the step makes up the rest. */
        private boolean fitStep(int voice, int guessedRead) {
            VoiceKind kind = played.get(0).kind(voice);
            double time = framesTime(turns, wantedTurn);
            double steps = (double) shape.frames() * (turns + parts.stepsAtFrame(kind));
            if (!played.get(0).voices().get(voice).starts()) {
                time += guessedRead;
                steps += parts.stepsAtBlock(kind);
            }
            RampFitter step = new RampFitter(shape.frames(), 0xFFFF, 1);
            for (int tick = 0; tick < played.size(); tick++) {
                Wanted hz = played.get(tick).voices().get(voice).hz();
                step.require(tick / shape.ticksAFrame(), hz, time / steps / clock * kind.cycle());
            }
            int start = index(BlockField.STEP, voice);
            int slide = index(BlockField.STEP_SLIDE, voice);
            if (!fitRamp(step, start, slide, true)) {
                return false;
            }
            double meanStep = set[start] + (shape.frames() - 1) / 2.0 * (short) set[slide];
            turn += loop.wrap() * meanStep / kind.cycle();
            return true;
        }

        private boolean fitRamp(RampFitter fitter, int start, int slide, boolean slides) {
            Optional<Ramp> found = fitter.fit(new Ramp(set[start], set[slide]), slides);
            found.ifPresent(ramp -> {
                set[start] = ramp.start();
                left[start] = fitter.valueAfter(ramp, shape.frames());
                put(slide, ramp.slide());
            });
            return found.isPresent();
        }

        private void put(int index, int value) {
            set[index] = value;
            left[index] = value;
        }

        private EncodedBlock encode() {
            return layout.encode(shape.frames(), before.fields(), set);
        }

        FittedBlock finish() {
            byte[] bytes = encode().bytes();
            double late = before.late() + read + framesTime(turns, turn) - length();
            return new FittedBlock(
                    before, bytes, before.end() + shape.ticks(), before.total() + bytes.length, late, left, turns);
        }
    }
}
