package velour.zx.score;

import velour.engine.Ticks;
import velour.engine.Tone;
import velour.song.Notes;
import velour.zx.player.PulseSource;
import velour.zx.player.Slot;
import velour.zx.score.PulseTrain.Spacing;

/** Follows one oscillator's notes from tick to tick, and finds its settings. It allocates nothing as it runs. */
final class OscillatorTuner {
    /** The steps in a semitone of a sliding pitch, which is then at most 4 cents off. */
    private static final double PITCH_STEPS = 12;

    /** An oscillator whose wait shrinks so many times starts again, and does not sit out the long one. */
    private static final int MUCH_SHORTER = 3;

    final OscillatorPlan.PlannedOscillator plan;
    final PulseTrain train = new PulseTrain();
    final OscillatorSetting setting = new OscillatorSetting();
    final CpuLoad load = new CpuLoad();

    /** Whether a {@code replace} channel silences it during this tick. */
    boolean muted;

    private final ToneTuner tones;
    private final ListTuner lists;
    private final OscillatorSetting before = new OscillatorSetting();

    /** A note has started, and not yet been heard. */
    private boolean starts;

    private boolean sounds;

    /** The last pitch, and whether the note has slid, after which its pitches are rounded. */
    private double pitch;

    private boolean rounds;

    OscillatorTuner(OscillatorPlan.PlannedOscillator plan, ToneTuner tones, ListTuner lists) {
        this.plan = plan;
        this.tones = tones;
        this.lists = lists;
    }

    /** Notes whether a note starts at a tick. */
    void see(Ticks ticks) {
        starts |=
                plan.channel() < ticks.channels() && ticks.tone(plan.channel()).triggered();
    }

    /** Takes the tone of a tick of some T-states. Noise gets its setting later, when its share of the time is known. */
    void take(Ticks ticks, double length) {
        setting.silence();
        load.clear();
        train.silence();
        if (starts) {
            lists.forgetSample();
        }
        if (plan.channel() < ticks.channels() && ticks.tone(plan.channel()).sounds()) {
            take(ticks.tone(plan.channel()));
        }
        sounds = train.kind == Spacing.SAMPLE ? lists.lasts(length) : train.kind != Spacing.SILENT;
    }

    private void take(Tone tone) {
        train.take(tone, plan.second());
        if (train.kind == Spacing.TONE) {
            train.transpose(Notes.ratio(rounding(tone.pitch())));
            tones.tune(train, setting, load);
        } else if (train.kind == Spacing.SAMPLE) {
            lists.tuneSample(tone, train, starts, setting, load);
        } else if (train.kind == Spacing.SHIFT_REGISTER) {
            lists.tuneShiftRegister(tone, train, starts || !before.has(PulseSource.LIST), setting, load);
        }
    }

    /** Returns the semitones that put a sliding pitch on a grid, so that slides and vibratos share their commands. */
    private double rounding(double now) {
        double moved = now - pitch;
        pitch = now;
        rounds = !starts && (rounds || Math.abs(moved - Math.rint(moved)) > 1e-6);
        return rounds ? Math.rint(now * PITCH_STEPS) / PITCH_STEPS - now : 0;
    }

    /** Tells whether it sounds during this tick. A sample that has ended does not. */
    boolean sounds() {
        return sounds;
    }

    /** Ends the tuning of a tick of some T-states, and tells whether the setting differs from the last one. */
    boolean finish(double length) {
        boolean otherSource = !setting.same(before, Slot.SOURCE, Slot.SOURCE);
        boolean hurries = MUCH_SHORTER * waitOf(setting) <= waitOf(before);
        if (!setting.isSilent() && (starts || hurries || otherSource || before.isSilent() || setting.rewinds())) {
            setting.set(Slot.HOPS, 1);
        }
        if (train.kind != Spacing.SILENT || plan.second()) {
            starts = false;
            lists.play(length);
        }
        boolean changed = !setting.same(before, Slot.HOPS, Slot.HOLD);
        before.copyFrom(setting);
        before.carryOn();
        return changed;
    }

    /** Returns about how many hops, and at least 1, lie between the pulses of a tone or of noise. */
    private static int waitOf(OscillatorSetting setting) {
        if (setting.has(PulseSource.TONE)) {
            return Math.max(1, setting.get(Slot.LOW_HOPS) + (setting.get(Slot.HIGH_HOPS) & ~Slot.EXACT) - 1);
        }
        return setting.has(PulseSource.LIST) ? 1 : 1 << Math.max(0, (setting.get(Slot.SHIFT) & ~Slot.WINDOWED) - 1);
    }

    /** Forgets its sample, whose list is gone. */
    void forgetLists() {
        lists.forgetSample();
        before.silence();
    }

    /** Returns a fingerprint of what its later settings depend on, besides the tones. */
    long state() {
        return (setting.hashCode() * 1_000_003L + lists.state()) * 4 + (starts ? 1 : 0) + (rounds ? 2 : 0);
    }
}
