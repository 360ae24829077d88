package velour.zx.score;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Optional;
import velour.song.Song;
import velour.zx.player.BlockPlayer;

/** Fits the blocks of the {@link BlockPlayer} to a plain sound effect: as few as keep its pitch and its length. */
public final class BlockWriter {
    /** An effect's blocks, and whether any is noise. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record EffectBlocks(byte[] blocks, boolean noisy) {}

    private static final int CYCLE = 0x10000;
    private static final int MOST_FRAMES = 255;

    /** How far off a tone may be (7 cents) and the clock of noise (17 cents), as ratios less 1. */
    private static final double TONE_TOLERANCE = 0.004;

    private static final double NOISE_TOLERANCE = 0.01;

    /** A tone of so many cycles has a pitch that must be within 10 cents, which a step under 87 may not be. */
    private static final int CYCLES_HEARD = 8;

    private static final double OUT_OF_TUNE = 0.0058;

    /** How far the blocks may run ahead of the song or behind it, as a share of its length. */
    private static final double LENGTH_TOLERANCE = 0.002;

    /** A block, and the ticks that it plays. */
    private record TimedBlock(int frames, int turns, int step, int slide, int duty, int ticks) {
        int[] fields() {
            int last = turns - 1;
            return new int[] {frames, last & 255, last >> 8, step & 255, step >> 8, slide & 255, slide >> 8 & 255, duty
            };
        }

        /** Returns what the player holds when the block is over. */
        TimedBlock played() {
            return new TimedBlock(frames, turns, (step + frames * slide) & (CYCLE - 1), slide, duty, ticks);
        }
    }

    private final List<PlainTick> ticks;
    private final BlockPlayer.Times times;
    private final int clock;
    private final double slack;
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private TimedBlock held = new TimedBlock(1, 1, 0, 0, 0, 0);
    private int at;

    /** The T-states by which the blocks so far are longer than their ticks. */
    private double late;

    private BlockWriter(List<PlainTick> ticks, BlockPlayer.Times times, int clock) {
        this.ticks = ticks;
        this.times = times;
        this.clock = clock;
        this.slack = LENGTH_TOLERANCE
                * ticks.stream().mapToDouble(PlainTick::tStates).sum();
    }

    /** Returns a song's blocks, if it is a plain effect that they can play in tune. */
    public static Optional<EffectBlocks> write(Song song, BlockPlayer.Times times, int clock) {
        return PlainTick.of(song, clock).flatMap(ticks -> new BlockWriter(ticks, times, clock).write());
    }

    private Optional<EffectBlocks> write() {
        while (at < ticks.size()) {
            int run = run();
            TimedBlock best = steady(run);
            if (!isInTune(best)) {
                return Optional.empty();
            }
            for (int each : new int[] {1, run}) {
                TimedBlock sliding = sliding(each);
                best = sliding.ticks() > best.ticks() ? sliding : best;
            }
            write(best);
        }
        out.write(0);
        return Optional.of(new EffectBlocks(out.toByteArray(), ticks.stream().anyMatch(PlainTick::isNoise)));
    }

    /** Returns how many of the next ticks are the same, as far as one block can hold them. */
    private int run() {
        double most =
                MOST_FRAMES * times.mostTurns() * times.tone() / ticks.get(at).tStates();
        int run = 1;
        while (at + run < ticks.size() && run + 1 < most && ticks.get(at + run).equals(ticks.get(at))) {
            run++;
        }
        return run;
    }

    private double turn() {
        return ticks.get(at).isNoise() ? times.noise() : times.tone();
    }

    /** Returns a block that holds the next ticks' sound, in as few frames as it can. */
    private TimedBlock steady(int run) {
        PlainTick tick = ticks.get(at);
        int frames = (int) Math.min(MOST_FRAMES, Math.ceil(run * tick.tStates() / turn() / times.mostTurns()));
        int turns = turns(frames, run * tick.tStates());
        double step = step(tick, frames, turns);
        boolean near = tick.hz() == 0 || isNear(held.step(), step, tick);
        // A slide after the only frame is never heard.
        int slide = frames == 1 || tick.hz() == 0 ? held.slide() : 0;
        return new TimedBlock(frames, turns, near ? held.step() : (int) Math.round(step), slide, tick.duty(), run);
    }

    private boolean isInTune(TimedBlock block) {
        PlainTick tick = ticks.get(at);
        double step = step(tick, block.frames(), block.turns());
        boolean heard = !tick.isNoise() && tick.hz() * block.ticks() * tick.tStates() / clock >= CYCLES_HEARD;
        return !heard || (Math.abs(block.step() - step) <= OUT_OF_TUNE * step && 2 * step < CYCLE);
    }

    /** Returns the longest block whose frames last so many ticks each, and whose pitch moves by a fixed slide. */
    private TimedBlock sliding(int each) {
        PlainTick first = ticks.get(at);
        TimedBlock best = new TimedBlock(1, 1, 0, 0, 0, 0);
        for (int frames = 2;
                frames <= MOST_FRAMES && first.hz() > 0 && isAlike(at + (frames - 1) * each, each);
                frames++) {
            double length = frames * each * first.tStates();
            int turns = turns(frames, length);
            double start = step(first, frames, turns);
            double end = step(ticks.get(at + (frames - 1) * each), frames, turns);
            int step = isNear(held.step(), start, first) ? held.step() : (int) Math.round(start);
            TimedBlock block = new TimedBlock(
                    frames, turns, step, (int) Math.round((end - step) / (frames - 1)), first.duty(), frames * each);
            if (each * first.tStates() <= times.mostTurns() * turn()
                    && Math.abs(late + time(frames, turns) - length) <= Math.max(slack, frames * turn() / 8)
                    && follows(block, each)) {
                best = block;
            }
        }
        return best;
    }

    /** Tells whether some ticks are there, and differ from the next one in their pitch alone. */
    private boolean isAlike(int from, int count) {
        PlainTick first = ticks.get(at);
        return from + count <= ticks.size()
                && ticks.subList(from, from + count).stream()
                        .allMatch(tick -> tick.duty() == first.duty() && tick.tStates() == first.tStates());
    }

    private boolean follows(TimedBlock block, int each) {
        for (int i = 0; i < block.ticks(); i++) {
            PlainTick tick = ticks.get(at + i);
            int step = block.step() + i / each * block.slide();
            if (step < 0 || step >= CYCLE || !isNear(step, step(tick, block.frames(), block.turns()), tick)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isNear(int step, double wanted, PlainTick tick) {
        return Math.abs(step - wanted) <= Math.max(0.5, wanted * (tick.isNoise() ? NOISE_TOLERANCE : TONE_TOLERANCE));
    }

    /** The phase stands still between frames, so the step makes up for that. */
    private double step(PlainTick tick, int frames, int turns) {
        double turn = turn() + (frames > 1 ? (double) times.frame() / turns : 0);
        return Math.min(CYCLE - 1, tick.hz() * turn / clock * CYCLE);
    }

    /** Returns the turns of a frame that bring the blocks nearest to the song's time; the last ones, if they will do. */
    private int turns(int frames, double length) {
        if (Math.abs(late + time(frames, held.turns()) - length) <= Math.min(slack, length / 50) && out.size() > 0) {
            return held.turns();
        }
        double turns = (length - late - time(frames, 0)) / frames / turn();
        return (int) Math.max(1, Math.min(times.mostTurns(), Math.round(turns)));
    }

    /** Returns about how long a block takes. */
    private double time(int frames, int turns) {
        return times.block() + BlockPlayer.FIELDS / 2.0 * times.field() + frames * (times.frame() + turns * turn());
    }

    private void write(TimedBlock block) {
        int[] now = block.fields();
        int[] before = held.fields();
        int mask = 0;
        for (int i = 0; i < now.length; i++) {
            // An effect starts with what the last one left, so its first block sets all that it needs.
            mask |= now[i] != before[i] || out.size() == 0 ? 0x80 >> i : 0;
        }
        mask = mask == 0 ? 0x80 : mask;
        out.write(mask);
        for (int i = 0; i < now.length; i++) {
            if ((mask << i & 0x80) != 0) {
                out.write(now[i]);
            }
        }
        int unread = Integer.numberOfTrailingZeros(mask);
        late += time(block.frames(), block.turns())
                + (Integer.bitCount(mask) - BlockPlayer.FIELDS / 2.0) * times.field()
                - unread * times.skip()
                - block.ticks() * ticks.get(at).tStates();
        at += block.ticks();
        held = block.played();
    }
}
