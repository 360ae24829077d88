package velour.zx.effect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import velour.song.Notes;
import velour.song.VoiceType;
import velour.zx.effect.TickTarget.VoiceTarget;
import velour.zx.effect.TickTarget.Wanted;
import velour.zx.effect.TurnTimes.TimedLoop;
import velour.zx.score.EffectScore;
import velour.zx.score.EffectScore.EffectTick;
import velour.zx.score.EffectScore.VoiceTick;
import velour.zx.score.PulseTrain.Spacing;

/** Chooses a voice loop for each tick of an effect, and says how near to the desktop's its voices must be. */
final class TargetFinder {
    /** In cents: how far off a steady pitch and a sliding one may be. */
    private static final double STEADY_CENTS = 4;

    private static final double SLIDING_CENTS = 14;

    /** In seconds: a slide whose ticks are shorter than its cycles may also be this much early or late. */
    private static final double SLIDE_SHIFT = 0.001;

    /** A tone that is steady for so many cycles must be within 10 cents, which a step under 92 may not be. */
    private static final int CYCLES_HEARD = 4;

    private static final int LEAST_STEP_IN_TUNE = 92;

    /** In Hz. */
    private static final double SLOWEST_BEAT = 12;

    /** The most standard deviation of an effect's length, as a share of it. */
    private static final double LENGTH_DEVIATION = 0.0015;

    private final EffectScore score;
    private final TurnTimes times;
    private final VoiceTuner tuner;

    private TargetFinder(EffectScore score, TurnTimes times) {
        this.score = score;
        this.times = times;
        this.tuner = new VoiceTuner(score, times);
    }

    /** Returns an effect's targets, unless the player would not play it well enough. */
    static Optional<List<TickTarget>> find(EffectScore score, TurnTimes times) {
        return new TargetFinder(score, times).find();
    }

    private Optional<List<TickTarget>> find() {
        List<TickTarget> targets = new ArrayList<>();
        int first = IntStream.range(0, score.ticks().size())
                .filter(this::sounds)
                .findFirst()
                .orElse(-1);
        TimedLoop last = (first < 0 ? Optional.<TickTarget>empty() : sound(first))
                .map(TickTarget::loop)
                .orElseGet(() -> times.of(VoiceLoop.of(VoiceKind.TONE), 0));
        for (int at = 0; at < score.ticks().size(); at++) {
            Optional<TickTarget> target = sounds(at) ? sound(at) : Optional.of(silence(at, last));
            if (target.isEmpty()) {
                return Optional.empty();
            }
            targets.add(target.get());
            last = target.get().loop();
        }
        for (int at = 1; at < targets.size(); at++) {
            shareLoop(targets, at, at - 1);
        }
        for (int at = targets.size() - 2; at >= 0; at--) {
            shareLoop(targets, at, at + 1);
        }
        return keepsItsLength(targets) ? Optional.of(targets) : Optional.empty();
    }

    /** Lone noise plays in the loop of two voices that is next to it, if that is fast enough, and saves its own. */
    private void shareLoop(List<TickTarget> targets, int at, int next) {
        TickTarget tick = targets.get(at);
        TimedLoop loop = targets.get(next).loop();
        VoiceTarget noise = tick.voices().get(0);
        int place = loop.loop().voices().indexOf(VoiceKind.NOISE);
        if (!tick.loop().loop().equals(VoiceLoop.of(VoiceKind.NOISE))
                || !loop.loop().hasTwoVoices()
                || place < 0
                || 2 * noise.hz().value() * loop.full() > times.clock()) {
            return;
        }
        List<VoiceTarget> others = targets.get(next).voices();
        if (place == 0
                && loop.loop().voices().get(1) == VoiceKind.NOISE
                && isNearer(others.get(1), others.get(0), noise)) {
            place = 1;
        }
        List<VoiceTarget> voices = place == 0 ? List.of(noise, VoiceTarget.SILENT) : List.of(VoiceTarget.SILENT, noise);
        targets.set(at, new TickTarget(tick.tStates(), loop, voices));
    }

    private static boolean isNearer(VoiceTarget one, VoiceTarget other, VoiceTarget voice) {
        double hz = voice.hz().value();
        return Math.abs(one.hz().value() - hz) < Math.abs(other.hz().value() - hz);
    }

    /** Wide pins make their turns longer, and with even gaps their number is random, with a variance of a third of it. */
    private boolean keepsItsLength(List<TickTarget> targets) {
        double variance = targets.stream()
                .filter(tick -> tick.kind(0) == VoiceKind.EVEN_PINS)
                .mapToDouble(tick -> tick.voices().get(0).hz().value()
                        * tick.tStates()
                        / times.clock()
                        / 3
                        * tick.loop().wrap()
                        * tick.loop().wrap())
                .sum();
        return Math.sqrt(variance)
                <= LENGTH_DEVIATION
                        * targets.stream().mapToDouble(TickTarget::tStates).sum();
    }

    private boolean sounds(int at) {
        return !score.ticks().get(at).voices().isEmpty();
    }

    /** A rest stays in the last loop. Pins are silent at a step of 0, and other voices at a level of 0. */
    private TickTarget silence(int at, TimedLoop loop) {
        VoiceTarget silent = loop.loop().first().isPins()
                ? new VoiceTarget(Wanted.exactly(0), Wanted.exactly(loop.pin()), true)
                : VoiceTarget.SILENT;
        return new TickTarget(
                score.ticks().get(at).seconds() * times.clock(),
                loop,
                Collections.nCopies(loop.loop().voices().size(), silent));
    }

    private Optional<TickTarget> sound(int at) {
        EffectTick tick = score.ticks().get(at);
        boolean alone = tick.voices().size() == 1;
        List<VoiceKind> kinds = new ArrayList<>();
        for (VoiceTick voice : tick.voices()) {
            tuner.kind(voice, alone).ifPresent(kinds::add);
        }
        if (kinds.size() < tick.voices().size() || (beatsSlowly(at) && beatsSlowly(at - 1))) {
            return Optional.empty();
        }
        List<Integer> order = IntStream.range(0, kinds.size())
                .boxed()
                .sorted(Comparator.comparing(kinds::get))
                .toList();
        TimedLoop loop = times.of(
                new VoiceLoop(order.stream().map(kinds::get).toList(), tick.ored()),
                kinds.get(0).isPins() ? tuner.pin(tick.voices().get(0)) : 0);
        if (alone && isOutOfTune(at, 0, loop)) {
            loop = times.of(VoiceLoop.of(VoiceKind.LOW_TONE), 0);
        }
        List<VoiceTarget> voices = new ArrayList<>();
        for (int voice : order) {
            Optional<VoiceTarget> target =
                    tuner.tune(tick.voices().get(voice), kinds.get(voice), loop, pitchRatio(at, voice));
            if (target.isEmpty() || isOutOfTune(at, voice, loop)) {
                return Optional.empty();
            }
            voices.add(target.get());
        }
        return Optional.of(new TickTarget(tick.seconds() * times.clock(), loop, voices));
    }

    /**
     * Tells whether two tones are nearly in unison, or a ring's are nearly harmonics. Their level then depends on their
     * phases, which the player does not keep as the desktop's.
     */
    private boolean beatsSlowly(int at) {
        if (rate(at, 1) == 0) {
            return false;
        }
        List<VoiceTick> voices = score.ticks().get(at).voices();
        double low = Math.min(rate(at, 0), rate(at, 1));
        double high = Math.max(rate(at, 0), rate(at, 1));
        double harmonic = voices.get(0).patch().type() == VoiceType.RING ? Math.rint(high / low) : 1;
        return voices.stream().allMatch(voice -> voice.kind() == Spacing.TONE)
                && Math.abs(high - harmonic * low) < SLOWEST_BEAT;
    }

    /** Tells whether a voice is a steady tone that is too low for the steps of a loop. */
    private boolean isOutOfTune(int at, int index, TimedLoop loop) {
        VoiceTick voice = score.ticks().get(at).voices().get(index);
        double step = voice.rate() * loop.mean() / times.clock() * VoiceKind.TONE.cycle();
        if (voice.kind() != Spacing.TONE || step >= LEAST_STEP_IN_TUNE) {
            return false;
        }
        double cyclesATick = voice.rate() * score.ticks().get(at).seconds();
        int ticks = 1;
        for (int way : new int[] {-1, 1}) {
            for (int other = at + way;
                    ticks * cyclesATick < CYCLES_HEARD && rate(other, index) == voice.rate();
                    other += way) {
                ticks++;
            }
        }
        return ticks * cyclesATick >= CYCLES_HEARD;
    }

    /** Returns how many times too high or too low a voice's pitch may be. */
    private double pitchRatio(int at, int index) {
        VoiceTick voice = score.ticks().get(at).voices().get(index);
        double seconds = score.ticks().get(at).seconds();
        double rate = voice.rate();
        // The smaller change, so that the ends of a steady note are steady too.
        double change = Math.min(Math.abs(rate(at - 1, index) - rate), Math.abs(rate(at + 1, index) - rate)) / rate;
        double ratio = Notes.ratio((change == 0 ? STEADY_CENTS : SLIDING_CENTS) / 100);
        boolean brief = voice.kind() == Spacing.TONE && rate * seconds < 1 && change < 1;
        return brief ? Math.max(ratio, 1 + change * SLIDE_SHIFT / seconds) : ratio;
    }

    private double rate(int at, int index) {
        boolean sounds = at >= 0
                && at < score.ticks().size()
                && index < score.ticks().get(at).voices().size();
        return sounds ? score.ticks().get(at).voices().get(index).rate() : 0;
    }
}
