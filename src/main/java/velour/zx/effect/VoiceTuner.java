package velour.zx.effect;

import java.util.Optional;
import velour.song.VoiceParameters;
import velour.song.VoiceType;
import velour.zx.effect.TickTarget.VoiceTarget;
import velour.zx.effect.TickTarget.Wanted;
import velour.zx.effect.TurnTimes.TimedLoop;
import velour.zx.score.EffectScore;
import velour.zx.score.EffectScore.VoiceTick;
import velour.zx.score.PulseTrain.Spacing;

/**
 * Finds the kind, the rate and the level with which the effects player plays one of the desktop's voices, and refuses
 * what it would play badly. Widths here are in T-states.
 */
final class VoiceTuner {
    /** As shares of the effect's greatest power: a voice must keep its level to -25 dB, and its sound to -12 dB. */
    private static final double AUDIBLE = 0.003;

    private static final double LOUD = 0.06;

    /** As a ratio of powers: 2.2 dB, the most that rounding may change an audible voice's level. */
    private static final double WORST_ROUNDING = 1.66;

    /** The same, 1.6 dB, for a level that is off in order to save bytes. */
    private static final double WORST_LEVEL = 1.44;

    /** In Hz: the top of the band in which a beeper is heard best. */
    private static final double BAND = 5000;

    /** In Hz. Up to this clock a long {@code lfsr} that is turned down whistles at its clock, as gated noise does. */
    private static final double WHISTLING_CLOCK = 8000;

    /** How many times too fast or too slow the clock of other noise may be: a semitone, and a quarter of a dB. */
    private static final double NOISE_CLOCK_RATIO = 1.06;

    /** The level of the pins that stand for noise whose own pulses narrow as it fades. */
    private static final int FADING_PIN = 2;

    /** The most variance of white pins. Wide ones make a slow loop, at whose rate they would whistle if they were dense. */
    private static final double DENSEST_PINS = 0.2;

    private static final double DENSEST_WIDE_PINS = 0.03;

    /** With less spread than this, velvet noise begins to have a pitch, which the player's has not. */
    private static final double LEAST_SPREAD = 0.9;

    /** Noise with fewer pulses a second than this has no steady level to keep. */
    private static final double SPARSE = 25;

    /** A loud tone needs so many turns in a cycle when it shares its loop, or its aliases are as loud as it is. */
    private static final int FEWEST_TURNS = 6;

    private static final int FULL = 256;

    private final TurnTimes times;
    private final double bit;
    private final double peak;

    /** Whether the effect ever turns a long {@code lfsr} down. If not, plain noise serves for all of it. */
    private final boolean gates;

    VoiceTuner(EffectScore score, TurnTimes times) {
        this.times = times;
        bit = score.bit() * times.clock();
        peak = score.ticks().stream()
                .mapToDouble(tick ->
                        tick.voices().stream().mapToDouble(VoiceTick::power).sum())
                .max()
                .orElse(0);
        gates = score.ticks().stream()
                .flatMap(tick -> tick.voices().stream())
                .anyMatch(voice -> whistles(voice) && voice.level() < 1);
    }

    private static boolean whistles(VoiceTick voice) {
        return voice.kind() == Spacing.CLOCKED && isLfsr(voice) && voice.clock() <= WHISTLING_CLOCK;
    }

    private static boolean isLfsr(VoiceTick voice) {
        return voice.patch().type() == VoiceType.LFSR;
    }

    /** Returns the kind that plays a voice, alone or beside another, if any does. */
    Optional<VoiceKind> kind(VoiceTick voice, boolean alone) {
        return switch (voice.kind()) {
            case TONE -> Optional.of(VoiceKind.TONE);
            case SHIFT_REGISTER ->
                switch (voice.patch().get(VoiceParameters.TAPS)) {
                    case TIA4 -> Optional.of(VoiceKind.TIA4);
                    case TIA5 -> Optional.of(VoiceKind.TIA5);
                    case GAMEBOY_SHORT -> Optional.of(VoiceKind.GAMEBOY_SHORT);
                    default -> Optional.empty();
                };
            case WINDOWS, EVEN_GAPS ->
                Optional.of(voice.kind() == Spacing.WINDOWS ? VoiceKind.WINDOW_PINS : VoiceKind.EVEN_PINS)
                        .filter(unused -> alone && voice.spread() >= LEAST_SPREAD);
            case WHITE, CLOCKED -> Optional.of(whiteKind(voice, alone));
            case SILENT, SAMPLE -> Optional.empty();
        };
    }

    /** Noise whose pulses are thinner than a turn stays denser as pins, if they can be loud enough. */
    private VoiceKind whiteKind(VoiceTick voice, boolean alone) {
        if (gates && whistles(voice)) {
            return VoiceKind.GATED_NOISE;
        }
        boolean thin = width(voice) < times.of(VoiceLoop.of(VoiceKind.NOISE), 0).full();
        double variance = pinVariance(voice, times.of(VoiceLoop.of(VoiceKind.WHITE_PINS), pin(voice)));
        boolean pins = thin ? variance < DENSEST_PINS : voice.kind() == Spacing.WHITE && variance < DENSEST_WIDE_PINS;
        return alone && pins ? VoiceKind.WHITE_PINS : VoiceKind.NOISE;
    }

    /** Returns the level of the pins that play a voice. */
    int pin(VoiceTick voice) {
        boolean narrows = voice.kind() == Spacing.CLOCKED && voice.width() * voice.clock() < 0.999;
        long nearest = Math.round(width(voice) / LoopCode.PIN_STEP) - 1;
        return narrows ? FADING_PIN : (int) Math.max(1, Math.min(FULL - 1, nearest));
    }

    /** Returns what a kind must play in a loop, with a pitch that may be so many times too high or too low. */
    Optional<VoiceTarget> tune(VoiceTick voice, VoiceKind kind, TimedLoop loop, double pitchRatio) {
        return switch (kind) {
            case TONE, LOW_TONE -> pulses(voice, Wanted.within(voice.rate(), pitchRatio), loop);
            case TIA4, TIA5, GAMEBOY_SHORT, GATED_NOISE ->
                pulses(voice, Wanted.within(voice.clock(), pitchRatio), loop);
            case NOISE -> noise(voice, loop);
            case WHITE_PINS -> Optional.of(pins(voice, chance(pinVariance(voice, loop)) * turnsASecond(loop), loop));
            case EVEN_PINS, WINDOW_PINS -> velvet(voice, loop);
        };
    }

    private Optional<VoiceTarget> pulses(VoiceTick voice, Wanted hz, TimedLoop loop) {
        boolean tone = voice.kind() == Spacing.TONE;
        double turn = loop.mean();
        double period = times.clock() / hz.value();
        boolean inverted = tone && width(voice) > period / 2;
        double width = inverted ? period - width(voice) : Math.sqrt(meanSquareWidth(voice, 1));
        // A pulse under a turn wide comes out a whole turn wide in only some cycles, which has more power.
        double played = width < turn ? width * Math.min(1, 1.2 * width / turn) : width;
        double level = Math.min(FULL - 1, FULL * played / period);
        // Power goes with the square of the width only for whole pulses that are thin beside the band's top.
        double exponent = width < turn ? 1 : 1 + 1 / (1 + square(width * BAND / times.clock() / 2));
        int fewestTurns = !tone ? 1 : loop.loop().hasTwoVoices() && exceeds(voice, LOUD) ? FEWEST_TURNS : 2;
        if (period < fewestTurns * turn
                || (width < turn / 2 && exceeds(voice, LOUD))
                || (roundsBadly(level, exponent) && exceeds(voice, AUDIBLE))) {
            return Optional.empty();
        }
        Wanted thin = Wanted.within(level, levelRatio(voice, exponent));
        Wanted duty = inverted ? new Wanted(FULL - level, FULL - thin.most(), FULL - thin.least()) : thin;
        return Optional.of(new VoiceTarget(hz, duty, voice.starts()));
    }

    /** Noise that is faster than the loop keeps its power with a smaller chance of a 1. */
    private Optional<VoiceTarget> noise(VoiceTick voice, TimedLoop loop) {
        double density = powerDensity(voice);
        double cell = Math.max(width(voice), loop.full());
        double level = FULL * chance(density / cell);
        boolean sparse = voice.rate() < SPARSE;
        boolean crackles = level / FULL * times.clock() / cell < Math.min(voice.rate() / 4, BAND / 10);
        if ((crackles && exceeds(voice, LOUD))
                || (loop.loop().hasTwoVoices() && uncoversOther(voice, level / FULL))
                || (roundsBadly(level, 1) && exceeds(voice, sparse ? LOUD : AUDIBLE))) {
            return Optional.empty();
        }
        Wanted hz = Wanted.within(times.clock() / cell, NOISE_CLOCK_RATIO);
        return Optional.of(new VoiceTarget(hz, Wanted.within(level, square(levelRatio(voice, 2))), voice.starts()));
    }

    /** Noise weakens a voice that it is mixed with, by as much as it is high. Fewer 1s may leave that too loud. */
    private boolean uncoversOther(VoiceTick voice, double chance) {
        double high = voice.kind() == Spacing.CLOCKED
                ? chance(voice.rate() / voice.clock()) * voice.width() * voice.clock()
                : -StrictMath.expm1(-voice.rate() * voice.width());
        // Both as shares of a square wave's power.
        double noise = 8 * powerDensity(voice) * BAND / times.clock();
        return square(1 - 2 * chance) + noise > WORST_ROUNDING * (square(1 - 2 * high) + noise);
    }

    private Optional<VoiceTarget> velvet(VoiceTick voice, TimedLoop loop) {
        double louder = square(TurnTimes.pinWidth(loop.pin()) / width(voice));
        // With no idle turn in a window, a pin has nowhere to stray.
        boolean plays = Math.max(louder, 1 / louder) < WORST_ROUNDING
                && voice.rate() * (loop.mean() + loop.full()) < times.clock();
        return plays ? Optional.of(pins(voice, voice.rate(), loop)) : Optional.empty();
    }

    private VoiceTarget pins(VoiceTick voice, double rate, TimedLoop loop) {
        return new VoiceTarget(
                Wanted.within(rate, square(levelRatio(voice, 2))), Wanted.exactly(loop.pin()), voice.starts());
    }

    /**
     * Returns how many times too great or too small a value may be that goes with the volume: by about half a step of it,
     * but at most 1.6 dB while it is audible.
     *
     * @param exponent the power of that value with which the voice's power goes
     */
    private double levelRatio(VoiceTick voice, double exponent) {
        double most = exceeds(voice, AUDIBLE) ? StrictMath.pow(WORST_LEVEL, 1 / exponent) : 2;
        return Math.min(most, 1 + Math.max(0.06, 0.045 / voice.level()));
    }

    private double width(VoiceTick voice) {
        return voice.width() * times.clock();
    }

    /**
     * The desktop rounds each 1 of a shift register to whole bits, and carries the error to the next. That adds a
     * hiss, of which less falls in the band as the clock rises.
     *
     * @param weight how many 1s there are for each pulse that the voice's rate counts
     */
    private double meanSquareWidth(VoiceTick voice, int weight) {
        double width = width(voice);
        if (!isLfsr(voice) || voice.level() == 1) {
            return square(width);
        }
        double part = width / bit % 1;
        double angle = 2 * Math.PI * BAND / (voice.clock() / 2);
        double inBand = Math.min(1, 1 - StrictMath.sin(angle) / angle);
        return square(width) + weight * part * (1 - part) * square(bit) * inBand;
    }

    /** Returns the power of white noise in the bass: the variance of random bits times the T-states that each lasts. */
    private double powerDensity(VoiceTick voice) {
        if (voice.kind() == Spacing.CLOCKED) {
            return voice.rate() / times.clock() * meanSquareWidth(voice, 2);
        }
        // Pulses that fall at any time overlap, and then count once.
        double overlap = voice.rate() * voice.width();
        double low = StrictMath.exp(-overlap);
        return 2 * width(voice) * low * (-StrictMath.expm1(-overlap) / overlap - low);
    }

    private double pinVariance(VoiceTick voice, TimedLoop loop) {
        return powerDensity(voice) * loop.mean() / square(TurnTimes.pinWidth(loop.pin()));
    }

    /** Returns the chance of a 1, up to a half, that gives random bits a variance. */
    private static double chance(double variance) {
        return (1 - Math.sqrt(Math.max(0, 1 - 4 * variance))) / 2;
    }

    private double turnsASecond(TimedLoop loop) {
        return times.clock() / loop.mean();
    }

    private boolean exceeds(VoiceTick voice, double shareOfPeak) {
        return voice.power() > shareOfPeak * peak;
    }

    private static boolean roundsBadly(double level, double exponent) {
        double ratio = StrictMath.pow(Math.rint(level) / level, exponent);
        return ratio > WORST_ROUNDING || ratio < 1 / WORST_ROUNDING;
    }

    private static double square(double value) {
        return value * value;
    }
}
