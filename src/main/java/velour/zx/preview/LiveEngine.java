package velour.zx.preview;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import velour.engine.Synthesizer;
import velour.engine.Ticks;
import velour.signal.BitBlock;
import velour.song.Mix;
import velour.song.Song;
import velour.zx.player.EngineCode;
import velour.zx.player.EngineSpec;
import velour.zx.player.EventTimes;
import velour.zx.player.Feature;
import velour.zx.player.Slot;
import velour.zx.score.OscillatorPlan;
import velour.zx.score.OscillatorSetting;
import velour.zx.score.PulseLists;
import velour.zx.score.ScoreWriter;
import velour.zx.score.TickTuner;
import velour.zx.z80.Binary;
import velour.zx.z80.Ula;

/**
 * Plays tones as they come on a song's own engine, in the emulated Z80: each tick's commands are written just before the
 * engine reads them. It differs from the tape only in using no notes or phrases. It allocates nothing as it runs.
 */
public final class LiveEngine implements Synthesizer {
    /** Makes live engines. Two makers are equal if their engines are. */
    public record Maker(OscillatorPlan plan, EngineSpec spec, EventTimes times, int thinning, Ula ula)
            implements Supplier<Synthesizer> {
        /** Returns a maker of engines that play any one note, in a loop as long as this one's. */
        public Maker forOneNote() {
            OscillatorPlan one = plan.forOneNote();
            EngineSpec full = one.fullSpec(spec.seed());
            return new Maker(one, full, EventTimes.of(full, ula), thinning, ula);
        }

        @Override
        public Synthesizer get() {
            return new LiveEngine(this);
        }
    }

    /** More writes than the Z80 makes in a second, which is the longest tick. */
    private static final int MOST_WRITES = 32_768;

    private static final int MOST_LISTS = 256;

    private final Maker maker;
    private final PulseLists lists;
    private final TickTuner tuner;
    private final SpeakerLog log;
    private final LiveLanes lanes;
    private final int tickAddress;
    private final OscillatorSetting setting = new OscillatorSetting();
    private final Set<Feature> needed = EnumSet.noneOf(Feature.class);
    private final IntPredicate[] channelLevels = new IntPredicate[Song.MAX_CHANNELS];
    private final long[] positions = new long[Song.MAX_CHANNELS];
    private int ticksToSkip;

    /** The mask of the {@code replace} channels. */
    private int replacing;

    private LiveEngine(Maker maker) {
        this.maker = maker;
        lists = new PulseLists(
                maker.times(),
                maker.thinning(),
                MOST_LISTS,
                maker.spec().has(Feature.LISTS) ? PulseLists.MOST_ENTRIES : 0);
        tuner = new TickTuner(maker.plan(), maker.times(), lists, maker.ula().clock());
        LiveProgram program = new LiveProgram(maker.spec(), maker.ula());
        Binary binary = program.assemble();
        log = new SpeakerLog(binary, maker.ula(), maker.plan().oscillators(), MOST_WRITES);
        lanes = new LiveLanes(program, binary, log.cpu);
        tickAddress = binary.valueOf(EngineCode.TICK);
        Arrays.setAll(channelLevels, channel -> levels -> (levels >> channel & 1) != 0);
        log.cpu.call(binary.origin(), 0, SpeakerLog.CALLER_STACK);
        log.cpu.run(Long.MAX_VALUE, tickAddress);
    }

    @Override
    public int bitRate() {
        return SpeakerLog.bitRate(maker.ula());
    }

    @Override
    public int startTick(Ticks ticks) {
        tuner.see(ticks);
        replacing = 0;
        for (int channel = 0; channel < ticks.channels(); channel++) {
            replacing |= ticks.mix(channel) == Mix.REPLACE ? 1 << channel : 0;
        }
        if (ticksToSkip-- > 0) {
            return 0;
        }
        int merged = tuner.ticksMerged(ticks.tickRate());
        ticksToSkip = merged - 1;
        double seconds = merged / ticks.tickRate();
        if (lists.count() > MOST_LISTS - maker.spec().count() || lanes.isFull(lists)) {
            lists.clear();
            tuner.forgetLists();
            lanes.forgetLists();
        }
        tuner.update(ticks, seconds);
        boolean listsFit = lanes.copyLists(lists);
        long start = log.now();
        log.forgetBefore(start);
        Arrays.fill(positions, start);
        int parts = TickTuner.ticksSplit(seconds);
        lanes.setTick(seconds * maker.ula().clock() / parts);
        for (int part = 0; part < parts; part++) {
            for (int i = 0; i < maker.spec().count(); i++) {
                take(i, listsFit);
                if (part > 0) {
                    setting.carryOn();
                }
                lanes.send(i, setting);
            }
            log.cpu.run(Long.MAX_VALUE, tickAddress);
        }
        return (int) (log.now() - start);
    }

    /** Takes an oscillator's setting, or silence if the engine has no code for it, as just after an edit. */
    private void take(int oscillator, boolean listsFit) {
        EngineSpec spec = maker.spec();
        setting.copyFrom(tuner.setting(oscillator));
        setting.drop(!spec.has(Feature.EXACT_EDGES), !spec.has(Feature.MUTING));
        needed.clear();
        ScoreWriter.addFeatures(setting, needed);
        boolean lacksHeld = setting.get(Slot.CHANCE) > 0
                && !spec.oscillators().get(oscillator).holds();
        if (lacksHeld || !spec.features().containsAll(needed) || (needed.contains(Feature.LISTS) && !listsFit)) {
            setting.silence();
        }
    }

    @Override
    public int render(int channel, BitBlock out, int from, int to) {
        log.draw(channelLevels[channel], positions[channel], out, from, to);
        positions[channel] += to - from;
        // The last pulse of a note may end a little into the next tick.
        return (replacing >> channel & 1) == 0 || tuner.sounds(channel) ? to : from;
    }
}
