package velour.zx.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import velour.zx.data.ToneChange.Restart;
import velour.zx.player.CommandSet;
import velour.zx.player.CommandSet.CommandKind;
import velour.zx.player.PulseSource;
import velour.zx.player.Slot;
import velour.zx.player.Units;
import velour.zx.score.OscillatorSetting;
import velour.zx.score.Score;

/** Turns one oscillator's settings into steps: those that play once, and those that loop. */
final class LaneWriter implements CommandSink {
    private final List<OscillatorSetting> settings;
    private final int oscillator;
    private final int entryBytes;
    private final int firstEntry;
    private final SettingEncoder encoder;

    /** Whether {@link Slot#HIGH_HOPS} ever differs from the 1 that it starts with. */
    private final boolean highHopsVary;

    /** Whether every period is shorter than every tick, so that no hops are left of the setting before last. */
    private final boolean shortPeriods;

    /** One copy of each step. Keeping them all would make the collector pause the editor's sound. */
    private final Map<LaneStep, LaneStep> copies = new HashMap<>();

    /** What the engine holds before the first tick. */
    private final OscillatorSetting initial = new OscillatorSetting();

    private final List<LaneCommand> others = new ArrayList<>();
    private final List<LaneCommand> own = new ArrayList<>();

    /**
     * Takes a lane of a score whose pulse lists start at some entry of the program's.
     *
     * @param widest the greatest width that has a command of its own
     */
    LaneWriter(Score score, int oscillator, int entryBytes, int firstEntry, int widest) {
        this.settings = score.lanes().get(oscillator);
        this.oscillator = oscillator;
        this.entryBytes = entryBytes;
        this.firstEntry = firstEntry;
        this.encoder = new SettingEncoder(widest, !settings.stream().allMatch(each -> each.has(PulseSource.TONE)));
        highHopsVary = settings.stream().anyMatch(each -> each.get(Slot.HIGH_HOPS) > 1);
        double shortestTick = score.lanes().get(0).stream()
                .mapToDouble(OscillatorSetting::tick)
                .min()
                .orElse(0);
        shortPeriods = !encoder.sources()
                && settings.stream().allMatch(each -> (each.hops() + 1.0) * Units.HOP * Units.UNIT < shortestTick);
    }

    /**
     * Returns the steps that play once, and those that loop. The first of a song that ends wait up to its end.
     *
     * @param fixedTick whether the engine knows the length of the ticks already
     */
    List<List<LaneStep>> write(int loopTick, boolean fixedTick) {
        initial.setTick(fixedTick ? settings.get(0).tick() : 0);
        if (loopTick == Score.NO_LOOP) {
            return List.of(write(0, settings.size(), initial), List.of());
        }
        // As far as the end of the loop equals what leads up to it, the loop can start and end sooner.
        int start = loopTick;
        int end = settings.size();
        while (start > 0 && settings.get(start - 1).equals(settings.get(end - 1))) {
            start--;
            end--;
        }
        return List.of(write(0, start, initial), write(start, end, settings.get(end - 1)));
    }

    private List<LaneStep> write(int from, int to, OscillatorSetting orBefore) {
        List<LaneStep> steps = new ArrayList<>();
        LaneStep last = null;
        int lastTick = from;
        for (int tick = from; tick < to; tick++) {
            OscillatorSetting before = tick == 0 ? initial : settings.get(tick - 1);
            OscillatorSetting other = tick == from ? orBefore : before;
            others.clear();
            own.clear();
            encoder.encode(before, other, settings.get(tick), this);
            if (tick == from || !others.isEmpty() || !own.isEmpty()) {
                add(last, tick - lastTick, steps);
                last = new LaneStep(
                        List.copyOf(others), List.copyOf(own), change(before, other, settings.get(tick)), 0);
                lastTick = tick;
            }
        }
        add(last, to - lastTick, steps);
        return steps;
    }

    private void add(@Nullable LaneStep step, int ticks, List<LaneStep> steps) {
        if (step != null) {
            steps.add(copies.computeIfAbsent(new LaneStep(step.others(), step.own(), step.change(), ticks), it -> it));
        }
    }

    /** Returns what the tick's own commands do, if they set a tone or silence and not just a width. */
    private @Nullable ToneChange change(OscillatorSetting before, OscillatorSetting orBefore, OscillatorSetting now) {
        if (own.isEmpty() || !now.has(PulseSource.TONE) || (own.get(0).waitsATick() && !now.isSilent())) {
            return null;
        }
        boolean idle = shortPeriods && before.hops() == 0 && orBefore.hops() == 0;
        return new ToneChange(
                ToneChange.valuesOf(now),
                idle || now.isSilent() ? Restart.EITHER : now.restarts() ? Restart.YES : Restart.NO,
                highHopsVary && writes(Slot.HIGH_HOPS),
                writes(Slot.SOURCE));
    }

    private boolean writes(Slot slot) {
        return own.stream().map(LaneCommand::write).anyMatch(write -> write != null && write.covers(slot));
    }

    @Override
    public void write(Slot first, Slot last, OscillatorSetting setting) {
        List<Byte> values = new ArrayList<>();
        for (int i = first.index(); i <= last.index(); i++) {
            values.add((byte) SettingEncoder.byteOf(setting, Slot.at(i), entryBytes, firstEntry));
        }
        CommandSet.Write slots = new CommandSet.Write(first, values.size(), first.inRecord() ? 0 : oscillator);
        (first.inRecord() ? own : others).add(new LaneCommand(CommandKind.WRITE, 0, slots, values));
    }

    @Override
    public void width(int code) {
        own.add(LaneCommand.of(CommandKind.WIDTH, code));
    }
}
