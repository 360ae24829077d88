package velour.zx.preview;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import velour.signal.BitBlock;
import velour.signal.BitSource;
import velour.signal.BitStream;
import velour.song.Mix;
import velour.zx.player.EngineCode;
import velour.zx.score.OscillatorPlan;
import velour.zx.z80.Binary;
import velour.zx.z80.Cpu;
import velour.zx.z80.Ula;

/** What a program does to the speaker, found by running it. Its length takes one run to measure. */
public final class ProgramStream implements BitStream {
    /** A number of ticks that never comes: the program plays until it returns, or has no loop. */
    public static final long NEVER = Long.MAX_VALUE;

    private static final int ROOM = 4096;

    /** A program's result after a slice, and how far past its origin the next one is called. */
    private static final int SLICES_REMAIN = 2;

    private static final int NEXT_SLICE = 3;

    /**
     * What to play.
     *
     * @param piece the number to call the program with
     * @param ticks after how many of the engine's ticks to stop
     * @param loopTick the tick that would follow the last
     */
    public record Run(Binary program, Ula ula, int piece, long ticks, long loopTick) {}

    private record Extent(long length, OptionalLong loopStart) {}

    private final Run run;
    private final List<OscillatorPlan.PlannedOscillator> oscillators;
    private final IntPredicate mix;
    private @Nullable Extent extent;

    private ProgramStream(Run run, List<OscillatorPlan.PlannedOscillator> oscillators, IntPredicate mix) {
        this.run = run;
        this.oscillators = oscillators;
        this.mix = mix;
    }

    /** Returns the speaker's bits. */
    public static ProgramStream of(Run run) {
        return new ProgramStream(run, List.of(), levels -> (levels >> SpeakerLog.SPEAKER & 1) != 0);
    }

    /** Returns the mix of only some of the channels that an engine plays. */
    public static ProgramStream ofChannels(Run run, OscillatorPlan plan, int channelMask) {
        if ((plan.channelMask() & ~channelMask) == 0) {
            return of(run);
        }
        List<OscillatorPlan.PlannedOscillator> heard = plan.oscillators().stream()
                .filter(each -> !each.second() && (channelMask >> each.channel() & 1) != 0)
                .toList();
        return new ProgramStream(run, plan.oscillators(), levels -> {
            boolean high = false;
            for (OscillatorPlan.PlannedOscillator each : heard) {
                boolean level = (levels >> each.channel() & 1) != 0;
                high = each.mix() == Mix.OR ? high || level : high != level;
            }
            return high;
        });
    }

    @Override
    public int bitRate() {
        return SpeakerLog.bitRate(run.ula());
    }

    @Override
    public long length() {
        return extent().length();
    }

    @Override
    public OptionalLong loopStart() {
        return extent().loopStart();
    }

    private synchronized Extent extent() {
        if (extent == null) {
            ProgramSource pass = new ProgramSource(List.of());
            while (!pass.isOver()) {
                pass.runTo(pass.log.now() + bitRate());
                pass.log.forgetBefore(Long.MAX_VALUE);
            }
            extent = new Extent(pass.log.now(), pass.loopStart);
        }
        return extent;
    }

    @Override
    public BitSource open() {
        return new ProgramSource(oscillators);
    }

    private final class ProgramSource implements BitSource {
        private final SpeakerLog log;
        private final int tickAddress;
        private long tick = -1;
        private long position;
        private OptionalLong loopStart = OptionalLong.empty();

        ProgramSource(List<OscillatorPlan.PlannedOscillator> followed) {
            Binary program = run.program();
            log = new SpeakerLog(program, run.ula(), followed, ROOM);
            log.cpu.call(program.origin(), run.piece(), SpeakerLog.CALLER_STACK);
            tickAddress = program.has(EngineCode.TICK) ? program.valueOf(EngineCode.TICK) : -1;
        }

        boolean isOver() {
            return tick >= run.ticks() || log.cpu.pc() == 0;
        }

        void runTo(long bit) {
            Cpu cpu = log.cpu;
            while (!isOver() && log.now() < bit) {
                cpu.run(bit * SpeakerLog.T_STATES_A_BIT, tickAddress);
                if (cpu.pc() == 0 && cpu.bc() == SLICES_REMAIN) {
                    cpu.call(run.program().origin() + NEXT_SLICE, 0, SpeakerLog.CALLER_STACK);
                } else if (cpu.pc() == tickAddress && ++tick == run.loopTick() && !isOver()) {
                    loopStart = OptionalLong.of(tick == 0 ? 0 : log.now());
                }
            }
        }

        @Override
        public int bitRate() {
            return ProgramStream.this.bitRate();
        }

        @Override
        public int read(BitBlock block, int count) {
            runTo(position + count);
            int got = (int) Math.min(count, log.now() - position);
            block.clear(0, got);
            log.draw(mix, position, block, 0, got);
            position += got;
            log.forgetBefore(position);
            return got;
        }
    }
}
