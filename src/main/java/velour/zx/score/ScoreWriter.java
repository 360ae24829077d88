package velour.zx.score;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import velour.engine.Sequencer;
import velour.song.Song;
import velour.zx.player.EventTimes;
import velour.zx.player.Feature;
import velour.zx.player.PulseSource;
import velour.zx.player.Slot;
import velour.zx.player.Units;
import velour.zx.z80.Ula;

/** Plays a song through until it ends or repeats, and keeps what each oscillator holds at each tick. */
public final class ScoreWriter {
    /**
     * A song pays for the code of exact edges if it has a lone tone for so many seconds, or for a share of its time.
     * Only narrow pulses count, since jitter is a small part of a wide one.
     */
    private static final double EXACT_SECONDS = 6;

    private static final double EXACT_SHARE = 0.15;

    /** In seconds: less is never worth it. */
    private static final double FEWEST_EXACT_SECONDS = 1;

    private final Song song;
    private final Ula ula;
    private final OscillatorPlan plan;
    private final EventTimes times;
    private final PulseLists lists;
    private final TickTuner tuner;
    private final LoopFinder loop;
    private final WarningCollector notes;
    private final WorkMeter work;
    private final List<List<OscillatorSetting>> lanes;

    /** One copy of each setting, since most come again and again. */
    private final Map<OscillatorSetting, OscillatorSetting> copies = new HashMap<>();

    private final OscillatorSetting scratch = new OscillatorSetting();
    private double exactSeconds;
    private double fastest;

    private ScoreWriter(Song song, OscillatorPlan plan, Ula ula, int thinning) {
        this.song = song;
        this.ula = ula;
        this.plan = plan;
        times = EventTimes.of(plan.fullSpec(0), ula);
        lists = new PulseLists(times, thinning, 0, 0);
        tuner = new TickTuner(plan, times, lists, ula.clock());
        loop = new LoopFinder(plan.channelMask());
        notes = new WarningCollector(song);
        work = new WorkMeter(times);
        lanes = Stream.<List<OscillatorSetting>>generate(ArrayList::new)
                .limit(plan.oscillators().size())
                .toList();
    }

    /** Returns the score of the channels that a plan gives oscillators. */
    public static Score write(Song song, OscillatorPlan plan, Ula ula) {
        return write(song, plan, ula, 1);
    }

    /** Returns the same with so many times fewer pulses in its samples at their densest. */
    public static Score write(Song song, OscillatorPlan plan, Ula ula, int thinning) {
        return new ScoreWriter(song, plan, ula, thinning).write();
    }

    private Score write() {
        Sequencer ticks = new Sequencer(song, Sequencer.FOREVER);
        boolean goesOn = ticks.next();
        while (goesOn) {
            double rate = ticks.tickRate();
            int merged = tuner.ticksMerged(rate);
            tuner.see(ticks);
            tuner.update(ticks, merged / rate);
            if (loop.endsAt(ticks, lanes.get(0).size(), tuner::state)) {
                break;
            }
            watch(ticks, merged / rate);
            int count = 1;
            for (goesOn = ticks.next(); goesOn && count < merged; goesOn = ticks.next(), count++) {
                if (ticks.tickRate() != rate || loop.startsPass(ticks)) {
                    break;
                }
                tuner.see(ticks);
            }
            keep(count / rate);
            fastest = Math.max(fastest, rate);
        }
        if (!paysForExactEdges()) {
            lanes.forEach(lane -> lane.replaceAll(this::withoutExactEdges));
        }
        return new Score(
                plan,
                plan.spec(features(), heldMask(), song.seed()),
                times,
                lanes,
                loop.loopStart(),
                lists,
                work,
                warnings());
    }

    private boolean paysForExactEdges() {
        return exactSeconds >= Math.max(FEWEST_EXACT_SECONDS, Math.min(EXACT_SECONDS, EXACT_SHARE * work.seconds()));
    }

    private void watch(Sequencer ticks, double seconds) {
        work.see(ticks, tuner, seconds);
        for (int i = 0; i < lanes.size(); i++) {
            notes.see(ticks, i, tuner.oscillators[i].plan.channel(), tuner.oscillators[i].train, seconds);
            OscillatorSetting setting = tuner.setting(i);
            boolean exact = setting.get(Slot.HIGH_HOPS) == Slot.EXACT + 1;
            exactSeconds += exact && setting.get(Slot.WIDTH) <= Units.SILENT + Units.LONGEST_EXACT_PIN ? seconds : 0;
        }
    }

    private void keep(double seconds) {
        int ticks = TickTuner.ticksSplit(seconds);
        for (int i = 0; i < lanes.size(); i++) {
            scratch.copyFrom(tuner.setting(i));
            scratch.setTick(i == 0 ? seconds * ula.clock() / ticks : 0);
            for (int tick = 0; tick < ticks; tick++) {
                lanes.get(i).add(copyOfScratch());
                scratch.carryOn();
            }
        }
    }

    private OscillatorSetting copyOfScratch() {
        OscillatorSetting copy = copies.get(scratch);
        if (copy == null) {
            copy = scratch.copy();
            copies.put(copy, copy);
        }
        return copy;
    }

    private OscillatorSetting withoutExactEdges(OscillatorSetting setting) {
        if ((setting.get(Slot.HIGH_HOPS) & Slot.EXACT) == 0) {
            return setting;
        }
        scratch.copyFrom(setting);
        scratch.drop(true, false);
        return copyOfScratch();
    }

    private Set<Feature> features() {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        copies.keySet().forEach(setting -> addFeatures(setting, features));
        if (!paysForExactEdges()) {
            features.remove(Feature.EXACT_EDGES);
        }
        if (lanes.stream().anyMatch(this::changesHops)) {
            features.add(Feature.CHANGING_HOPS);
        }
        if (tuner.wasCrowded()) {
            features.add(Feature.CATCHING_UP);
        }
        if (lists.hasPins()) {
            features.add(Feature.PINS);
        }
        if (lists.hasLongPulses()) {
            features.add(Feature.LONG_LIST_PULSES);
        }
        return features;
    }

    private boolean changesHops(List<OscillatorSetting> lane) {
        for (int tick = 1; tick <= lane.size(); tick++) {
            OscillatorSetting before = lane.get(tick - 1);
            OscillatorSetting now = lane.get(tick < lane.size() ? tick : Math.max(0, loop.loopStart()));
            int changed = (now.get(Slot.HIGH_HOPS) ^ before.get(Slot.HIGH_HOPS)) & ~Slot.EXACT;
            if (changed != 0 && !now.isSilent() && !before.isSilent() && !now.restarts()) {
                return true;
            }
        }
        return false;
    }

    /** Adds the features that a setting needs, but for those of its pulse list's entries. */
    public static void addFeatures(OscillatorSetting setting, Set<Feature> features) {
        addIf(PulseWidth.isPin(setting.get(Slot.WIDTH)), Feature.PINS, features);
        addIf((setting.get(Slot.HIGH_HOPS) & Slot.EXACT) != 0, Feature.EXACT_EDGES, features);
        addIf(setting.get(Slot.MUTED) > 0, Feature.MUTING, features);
        boolean windowed = (setting.get(Slot.SHIFT) & Slot.WINDOWED) != 0;
        addIf(setting.has(PulseSource.EVEN_GAPS), windowed ? Feature.WINDOWS : Feature.EVEN_GAPS, features);
        addIf(setting.has(PulseSource.WHITE_GAPS), Feature.WHITE_GAPS, features);
        addIf(setting.has(PulseSource.LIST), Feature.LISTS, features);
    }

    private static void addIf(boolean needed, Feature feature, Set<Feature> features) {
        if (needed) {
            features.add(feature);
        }
    }

    private int heldMask() {
        int mask = 0;
        for (int i = 0; i < lanes.size(); i++) {
            mask |= lanes.get(i).stream().anyMatch(setting -> setting.get(Slot.CHANCE) > 0) ? 1 << i : 0;
        }
        return mask;
    }

    private List<SongWarning> warnings() {
        List<SongWarning> warnings = new ArrayList<>(notes.finish());
        if (fastest > tuner.fastestTickRate()) {
            warnings.add(SongWarning.of("with these channels the Spectrum follows " + (int) tuner.fastestTickRate()
                    + " ticks a second, so faster ticks are merged; lower the tick rate or the tempo"));
        }
        if (lists.thinning() > 1) {
            warnings.add(
                    SongWarning.of(
                            "to fit the memory, the samples keep only 1 in " + lists.thinning()
                                    + " of their fastest pulses, and sound duller; shorten them, or play them at fewer pitches and volumes"));
        }
        if (!loop.settles() && lastPassesDiffer()) {
            warnings.add(SongWarning.of("every pass of the loop differs, and the Spectrum repeats one of them; "
                    + "start each note again inside the loop"));
        }
        return List.copyOf(warnings);
    }

    private boolean lastPassesDiffer() {
        int start = loop.loopStart();
        int end = lanes.get(0).size();
        return 2 * start < end
                || lanes.stream()
                        .anyMatch(lane -> !lane.subList(2 * start - end, start).equals(lane.subList(start, end)));
    }
}
