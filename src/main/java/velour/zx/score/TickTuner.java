package velour.zx.score;

import java.util.List;
import velour.engine.Ticks;
import velour.song.Mix;
import velour.zx.player.EventTimes;
import velour.zx.player.Slot;
import velour.zx.player.Units;
import velour.zx.score.PulseTrain.Spacing;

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

    /** In seconds: how long a tone must be alone to get exact edges. Each change between the two takes commands. */
    private static final double ALONE = 0.2;

    final OscillatorTuner[] oscillators;
    private final EventTimes times;
    private final int clock;
    private final ToneTuner tones;
    private final NoiseTuner noises;
    private double changes;
    private boolean crowded;
    private double aloneFor = ALONE;

    /** Starts in silence. */
    public TickTuner(OscillatorPlan plan, EventTimes times, PulseLists lists, int clock) {
        this.times = times;
        this.clock = clock;
        this.tones = new ToneTuner(times, clock);
        this.noises = new NoiseTuner(times, clock);
        List<OscillatorPlan.PlannedOscillator> all = plan.oscillators();
        oscillators = all.stream()
                .map(each -> new OscillatorTuner(each, tones, new ListTuner(lists, clock)))
                .toArray(OscillatorTuner[]::new);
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
    public OscillatorSetting setting(int oscillator) {
        return oscillators[oscillator].setting;
    }

    /** Tells whether a channel sounds, as a {@code replace} channel must to hide the others. */
    public boolean sounds(int channel) {
        for (OscillatorTuner each : oscillators) {
            if (each.plan.channel() == channel) {
                return each.sounds();
            }
        }
        return false;
    }

    /** Forgets the samples that are playing, as their lists are gone. */
    public void forgetLists() {
        for (OscillatorTuner each : oscillators) {
            each.forgetLists();
        }
    }

    /** Sees every tick of the song, so that a note which starts in a merged one is not lost. */
    public void see(Ticks ticks) {
        for (OscillatorTuner each : oscillators) {
            each.see(ticks);
        }
    }

    /** Finds the settings for a tick that it has seen, which are to last some seconds. */
    public void update(Ticks ticks, double seconds) {
        for (OscillatorTuner each : oscillators) {
            each.take(ticks, seconds * clock);
        }
        mute();
        share(MOST_WORK - sequencerShare(seconds));
        makeExact(seconds);
        int changed = 0;
        for (OscillatorTuner each : oscillators) {
            changed += each.finish(seconds * clock) ? 1 : 0;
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
        for (OscillatorTuner each : oscillators) {
            hash = hash * 1_000_003 + each.state();
        }
        return hash;
    }

    /** Silences all that lies before the last {@code replace} channel that sounds. */
    private void mute() {
        int muted = 0;
        for (int i = 0; i < oscillators.length; i++) {
            OscillatorTuner each = oscillators[i];
            muted = each.sounds() && each.plan.mix() == Mix.REPLACE && !each.plan.second() ? i : muted;
        }
        for (int i = 0; i < oscillators.length; i++) {
            OscillatorTuner each = oscillators[i];
            each.muted = i < muted;
            each.setting.set(Slot.MUTED, each.plan.mix() == Mix.REPLACE && !each.plan.second() ? muted : 0);
            if (each.muted) {
                each.load.clear();
            }
        }
    }

    private void share(double budget) {
        for (double noiseShare : NOISE_SHARES) {
            for (OscillatorTuner each : oscillators) {
                if (each.train.isNoise() && !each.muted) {
                    each.setting.silence();
                    each.load.clear();
                    noises.tune(each.train, noiseShare, each.setting, each.load);
                }
            }
            if (work(LIST_SHARE) <= budget) {
                return;
            }
        }
        for (OscillatorTuner dearest = dearestTone();
                dearest.load.share > LIST_SHARE / 2 && work(LIST_SHARE) > budget;
                dearest = dearestTone()) {
            if (dearest.train.kind != Spacing.TONE) {
                return;
            }
            ToneTuner.lower(dearest.train);
            tones.tune(dearest.train, dearest.setting, dearest.load);
        }
    }

    private OscillatorTuner dearestTone() {
        OscillatorTuner dearest = oscillators[0];
        for (OscillatorTuner each : oscillators) {
            boolean dearer = dearest.train.kind != Spacing.TONE || each.load.share > dearest.load.share;
            dearest = each.train.kind == Spacing.TONE && dearer ? each : dearest;
        }
        return dearest;
    }

    /** Returns the share of the time that the events take, with the passes that the busiest oscillator needs. */
    private double work(double mostForAList) {
        double share = 0;
        double pass = times.loop();
        double events = 0;
        for (OscillatorTuner each : oscillators) {
            boolean list = each.train.kind == Spacing.SAMPLE || each.train.kind == Spacing.SHIFT_REGISTER;
            share += hopShare(each) + (list ? Math.min(mostForAList, each.load.share) : each.load.share);
            pass += each.load.perPass;
            events = Math.max(events, each.load.events);
        }
        return share + events * pass / clock;
    }

    /** Returns the share of the time that an oscillator spends on hops, which fill what its events leave. */
    double hopShare(OscillatorTuner each) {
        double hops = (double) clock / (Units.HOP * Units.UNIT);
        return Math.max(0, hops - each.load.events / 2) * times.hop() / clock;
    }

    /** Gives exact edges to a tone that sounds alone. Beside others, its waiting would delay them more than it gains. */
    private void makeExact(double seconds) {
        int sounding = 0;
        OscillatorTuner last = oscillators[0];
        for (OscillatorTuner each : oscillators) {
            if (each.sounds() && !each.muted) {
                sounding++;
                last = each;
            }
        }
        boolean alone = sounding == 1 && aloneFor >= ALONE;
        aloneFor = sounding > 1 ? 0 : Math.min(ALONE, aloneFor + seconds);
        if (alone && last.train.kind == Spacing.TONE && leavesTime(last, sequencerShare(seconds))) {
            last.setting.set(Slot.HIGH_HOPS, last.setting.get(Slot.HIGH_HOPS) | Slot.EXACT);
        }
    }

    /** Tells whether the sequencer gets its share beside a tone with exact edges, whose waits may fill every pass. */
    private boolean leavesTime(OscillatorTuner tone, double sequencer) {
        double pin = Math.min(tone.train.width * clock, Units.LONGEST_EXACT_PIN * Units.UNIT);
        double work = work(LIST_SHARE) + sequencer + tone.train.rate * (pin + times.exact()) / clock;
        boolean passesEnough = tone.train.rate * times.command() / clock > 2 * sequencer;
        return work + (passesEnough ? 0 : tone.load.events * times.exactWait() / clock) < MOST_WORK;
    }
}
