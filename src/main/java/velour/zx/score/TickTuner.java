package velour.zx.score;

import java.util.List;
import velour.engine.Ticks;
import velour.engine.Tone;
import velour.song.Mix;
import velour.song.Notes;
import velour.zx.player.EventTimes;
import velour.zx.player.Slot;
import velour.zx.player.Source;
import velour.zx.player.Units;
import velour.zx.score.PulseTrain.Kind;

/**
 * Turns the tones of a tick into a setting for every oscillator, and shares the processor between them: noise gives way
 * first, and then the dearest tone drops an octave. It allocates nothing as it runs.
 */
public final class TickTuner {
    /** The share of the time that may be planned for; the rest lets late events catch up. */
    private static final double MOST_WORK = 0.95;

    /** The shares that a noise may take. Few, so that a drum's settings seldom depend on the notes beside it. */
    private static final double[] NOISE_SHARES = {0.6, 0.42, 0.3, 0.15, 0.07};

    /** A pulse list counts for no more than this against the tones. */
    private static final double LIST_SHARE = 0.15;

    /** The sequencer's commands for a tick itself, and for each oscillator that changes. */
    private static final double TICK_COMMANDS = 3;

    private static final double CHANGE_COMMANDS = 3.5;

    /** As many as a change may take when it calls phrases and writes many slots. */
    private static final double CROWDED_COMMANDS = 9;

    /** Ticks are merged if changing every oscillator at each could take more than this share of the time. */
    private static final double MOST_SEQUENCER_WORK = 0.5;

    /** In seconds. Longer ticks are split, so that keys are read often and a tick's units fit in 15 bits. */
    private static final double LONGEST_TICK = 1 / 16.0;

    /** In seconds: over how long the sequencer's work is averaged. */
    private static final double MEMORY = 0.08;

    /** The steps in a semitone of a sliding pitch, which is then at most 4 cents off. */
    private static final double PITCH_STEPS = 12;

    /** In seconds: how long a tone must be alone to get exact edges. Each change between the two takes commands. */
    private static final double ALONE = 0.2;

    /** All that is known of one oscillator. */
    static final class State {
        final ChannelPlan.Oscillator plan;
        final PulseTrain train = new PulseTrain();
        final Setting setting = new Setting();
        final Load load = new Load();
        private final Setting before = new Setting();
        private final ListTuner lists;

        /** A note has started, and not yet been heard. */
        private boolean starts;

        /** The last pitch, and whether the note has slid, after which its pitches are rounded. */
        private double pitch;

        private boolean rounds;
        private boolean sounds;
        private boolean muted;

        private State(ChannelPlan.Oscillator plan, ListTuner lists) {
            this.plan = plan;
            this.lists = lists;
        }
    }

    final State[] oscillators;
    private final EventTimes times;
    private final int clock;
    private final ToneTuner tones;
    private final NoiseTuner noises;
    private double changes;
    private boolean crowded;
    private double aloneFor = ALONE;

    /** Starts in silence. */
    public TickTuner(ChannelPlan plan, EventTimes times, PulseLists lists, int clock) {
        this.times = times;
        this.clock = clock;
        this.tones = new ToneTuner(times, clock);
        this.noises = new NoiseTuner(times, clock);
        List<ChannelPlan.Oscillator> all = plan.oscillators();
        oscillators = all.stream()
                .map(each -> new State(each, new ListTuner(lists, clock)))
                .toArray(State[]::new);
    }

    /** Returns the most ticks a second that the engine follows one by one. */
    public double fastestTickRate() {
        return MOST_SEQUENCER_WORK * clock / times.command() / (TICK_COMMANDS + CHANGE_COMMANDS * oscillators.length);
    }

    /** Returns how many of the song's ticks, at a rate, make one of the engine's. */
    public int ticksMerged(double tickRate) {
        return (int) Math.ceil(tickRate / fastestTickRate());
    }

    /** Returns how many of the engine's ticks fill some seconds. */
    public static int ticksSplit(double seconds) {
        return (int) Math.ceil(seconds / LONGEST_TICK);
    }

    /** Returns an oscillator's setting, which the next update overwrites. */
    public Setting setting(int oscillator) {
        return oscillators[oscillator].setting;
    }

    /** Tells whether a channel sounds, as a {@code replace} channel must to hide the others. */
    public boolean sounds(int channel) {
        for (State state : oscillators) {
            if (state.plan.channel() == channel) {
                return state.sounds;
            }
        }
        return false;
    }

    /** Forgets the samples that are playing, as their lists are gone. */
    public void forgetLists() {
        for (State state : oscillators) {
            state.lists.forgetSample();
            state.before.silence();
        }
    }

    /** Sees every tick of the song, so that a note which starts in a merged one is not lost. */
    public void see(Ticks ticks) {
        for (State state : oscillators) {
            state.starts |= state.plan.channel() < ticks.channels()
                    && ticks.tone(state.plan.channel()).triggered();
        }
    }

    /** Finds the settings for a tick that it has seen, which are to last some seconds. */
    public void update(Ticks ticks, double seconds) {
        for (State state : oscillators) {
            take(ticks, state);
        }
        mute(seconds * clock);
        share(MOST_WORK - sequencerShare(seconds));
        makeExact(seconds);
        int changed = 0;
        for (State state : oscillators) {
            finish(state, seconds * clock);
            changed += state.setting.same(state.before, Slot.HOPS, Slot.HOLD) ? 0 : 1;
            state.before.copyFrom(state.setting);
            state.before.carryOn();
        }
        crowded |= work(1) + CROWDED_COMMANDS * (changed + 1) * times.command() / clock / seconds > 1;
        changes += (changed - changes) * Math.min(1, seconds / MEMORY);
    }

    /** Returns the share of the time that the sequencer takes, at a tick of some seconds. */
    double sequencerShare(double seconds) {
        return (TICK_COMMANDS + CHANGE_COMMANDS * changes) * times.command() / clock / seconds;
    }

    /** Tells whether any tick so far may have left the sequencer too little time. */
    boolean wasCrowded() {
        return crowded;
    }

    /** Returns a fingerprint of what later settings depend on, besides the tones and the sequencer's share. */
    long state() {
        long hash = Double.doubleToLongBits(aloneFor);
        for (State state : oscillators) {
            hash = ((hash * 1_000_003 + state.setting.hashCode()) * 1_000_003 + state.lists.state()) * 4
                    + (state.starts ? 1 : 0)
                    + (state.rounds ? 2 : 0);
        }
        return hash;
    }

    private void take(Ticks ticks, State state) {
        state.setting.silence();
        state.load.clear();
        state.train.silence();
        if (state.starts) {
            state.lists.forgetSample();
        }
        if (state.plan.channel() >= ticks.channels()
                || !ticks.tone(state.plan.channel()).sounds()) {
            return;
        }
        Tone tone = ticks.tone(state.plan.channel());
        state.train.take(tone, state.plan.second());
        if (state.train.kind == Kind.TONE) {
            state.train.transpose(Notes.ratio(rounding(state, tone.pitch())));
            tones.tune(state.train, state.setting, state.load);
        } else if (state.train.kind == Kind.SAMPLE) {
            state.lists.tuneSample(tone, state.train, state.starts, state.setting, state.load);
        } else if (state.train.kind == Kind.SHIFT_REGISTER) {
            boolean rewinds = state.starts || !state.before.has(Source.LIST);
            state.lists.tuneShiftRegister(tone, state.train, rewinds, state.setting, state.load);
        }
    }

    /** Returns the semitones that put a sliding pitch on a grid, so that slides and vibratos share their commands. */
    private static double rounding(State state, double pitch) {
        double moved = pitch - state.pitch;
        state.pitch = pitch;
        boolean slides = !state.starts && Math.abs(moved - Math.rint(moved)) > 1e-6;
        state.rounds = slides || (state.rounds && !state.starts);
        return state.rounds ? Math.rint(pitch * PITCH_STEPS) / PITCH_STEPS - pitch : 0;
    }

    /** Silences all that lies before the last {@code replace} channel that sounds. */
    private void mute(double tick) {
        int muted = 0;
        for (int i = 0; i < oscillators.length; i++) {
            State state = oscillators[i];
            state.sounds = state.train.kind == Kind.SAMPLE ? state.lists.lasts(tick) : state.train.kind != Kind.SILENT;
            muted = state.sounds && state.plan.mix() == Mix.REPLACE && !state.plan.second() ? i : muted;
        }
        for (int i = 0; i < oscillators.length; i++) {
            State state = oscillators[i];
            state.muted = i < muted;
            state.setting.set(Slot.MUTED, state.plan.mix() == Mix.REPLACE && !state.plan.second() ? muted : 0);
            if (state.muted) {
                state.load.clear();
            }
        }
    }

    private void share(double budget) {
        for (double noiseShare : NOISE_SHARES) {
            for (State state : oscillators) {
                if (state.train.isNoise() && !state.muted) {
                    state.setting.silence();
                    state.load.clear();
                    noises.tune(state.train, noiseShare, state.setting, state.load);
                }
            }
            if (work(LIST_SHARE) <= budget) {
                return;
            }
        }
        for (State dearest = dearestTone();
                dearest.load.share > LIST_SHARE / 2 && work(LIST_SHARE) > budget;
                dearest = dearestTone()) {
            if (dearest.train.kind != Kind.TONE) {
                return;
            }
            ToneTuner.lower(dearest.train);
            tones.tune(dearest.train, dearest.setting, dearest.load);
        }
    }

    private State dearestTone() {
        State dearest = oscillators[0];
        for (State state : oscillators) {
            boolean dearer = dearest.train.kind != Kind.TONE || state.load.share > dearest.load.share;
            dearest = state.train.kind == Kind.TONE && dearer ? state : dearest;
        }
        return dearest;
    }

    /** Returns the share of the time that the events take, with the passes that the busiest oscillator needs. */
    private double work(double mostForAList) {
        double share = 0;
        double pass = times.loop();
        double events = 0;
        for (State state : oscillators) {
            boolean list = state.train.kind == Kind.SAMPLE || state.train.kind == Kind.SHIFT_REGISTER;
            share += hopShare(state) + (list ? Math.min(mostForAList, state.load.share) : state.load.share);
            pass += state.load.perPass;
            events = Math.max(events, state.load.events);
        }
        return share + events * pass / clock;
    }

    /** Returns the share of the time that an oscillator spends on hops, which fill what its events leave. */
    double hopShare(State state) {
        double hops = (double) clock / (Units.HOP * Units.UNIT);
        return Math.max(0, hops - state.load.events / 2) * times.hop() / clock;
    }

    /** Gives exact edges to a tone that sounds alone. Beside others, its waiting would delay them more than it gains. */
    private void makeExact(double seconds) {
        int sounding = 0;
        State last = oscillators[0];
        for (State state : oscillators) {
            if (state.sounds && !state.muted) {
                sounding++;
                last = state;
            }
        }
        boolean alone = sounding == 1 && aloneFor >= ALONE;
        aloneFor = sounding > 1 ? 0 : Math.min(ALONE, aloneFor + seconds);
        if (alone && last.train.kind == Kind.TONE && leavesTime(last, sequencerShare(seconds))) {
            last.setting.set(Slot.HIGH_HOPS, last.setting.get(Slot.HIGH_HOPS) | Slot.EXACT);
        }
    }

    /** Tells whether the sequencer gets its share beside a tone with exact edges, whose waits may fill every pass. */
    private boolean leavesTime(State tone, double sequencer) {
        double pin = Math.min(tone.train.width * clock, Units.LONGEST_EXACT_PIN * Units.UNIT);
        double work = work(LIST_SHARE) + sequencer + tone.train.rate * (pin + times.exact()) / clock;
        boolean passesEnough = tone.train.rate * times.command() / clock > 2 * sequencer;
        return work + (passesEnough ? 0 : tone.load.events * times.exactWait() / clock) < MOST_WORK;
    }

    private void finish(State state, double tick) {
        Setting setting = state.setting;
        // Sparse noise that swells must not sit out a long gap that it drew before.
        boolean swells =
                state.train.isNoise() && (setting.get(Slot.SHIFT) & 127) + 1 < (state.before.get(Slot.SHIFT) & 127);
        boolean otherSource = !setting.same(state.before, Slot.SOURCE, Slot.SOURCE);
        if (!setting.isSilent()
                && (state.starts || swells || otherSource || state.before.isSilent() || setting.rewinds())) {
            setting.set(Slot.HOPS, 1);
        }
        if (state.train.kind != Kind.SILENT || state.plan.second()) {
            state.starts = false;
            state.lists.play(tick);
        }
    }
}
