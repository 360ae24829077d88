package velour.zx.score;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import velour.engine.Tone;
import velour.noise.LfsrTaps;
import velour.noise.NoiseColor;
import velour.noise.Quantizer;
import velour.song.Notes;
import velour.song.Oscillator;
import velour.song.Patch;
import velour.song.VoiceParameters;
import velour.song.VoiceType;
import velour.synth.Voice;

/** A tone in the engine's terms, before its limits: so many pulses a second, so wide. It is overwritten in place. */
public final class PulseTrain {
    /** How the pulses are spaced. */
    public enum Spacing {
        SILENT,
        TONE,
        /** One in each window, as {@code covn}'s. */
        WINDOWS,
        /** Gaps with an even random part, as {@code carn}'s. */
        EVEN_GAPS,
        /** At any time, as {@code ctrn}'s. */
        WHITE,
        /** Random bits on a clock. The rate is that of white pulses of the same width and power. */
        CLOCKED,
        /** A short shift register; the rate is its pitch. */
        SHIFT_REGISTER,
        SAMPLE
    }

    /** The duty of a pulse that is as loud as a {@code perlin} wave whose density follows its shape. */
    private static final double PERLIN_DUTY = 0.07;

    /** The variance of a {@code noise} voice's share of 1s at full level, when that follows the noise. */
    private static final double WHITE_VARIANCE = 1 / 12.0;

    private static final double COLORED_VARIANCE = 1 / 24.0;

    Spacing kind = Spacing.SILENT;

    /** Pulses a second. */
    double rate;

    /** In seconds. */
    double width;

    /** From 0, where the pulses are regular, to 1. */
    double spread;

    final Set<Shortfall> shortfalls = EnumSet.noneOf(Shortfall.class);

    static boolean mayBeWhite(VoiceType type) {
        return type == VoiceType.CTRN || type == VoiceType.LFSR || type == VoiceType.GRAINY || type == VoiceType.NOISE;
    }

    boolean isNoise() {
        return kind == Spacing.WINDOWS || kind == Spacing.EVEN_GAPS || kind == Spacing.WHITE || kind == Spacing.CLOCKED;
    }

    void silence() {
        kind = Spacing.SILENT;
        shortfalls.clear();
    }

    /** Takes a tone that sounds, for its first oscillator or for a ring's second. */
    void take(Tone tone, boolean second) {
        silence();
        Patch patch = tone.patch();
        if (second && patch.type() != VoiceType.RING) {
            return;
        }
        double level = tone.level();
        double clock = tone.frequency() * Voice.NOISE_CLOCK;
        switch (patch.type()) {
            case PULSE -> {
                double pin = patch.get(VoiceParameters.PIN_WIDTH) / 1e6;
                tone(tone.frequency(), level * (pin > 0 ? Math.min(0.5, pin * tone.frequency()) : tone.timbre()));
            }
            case RING -> ring(tone, second ? 1 : 0);
            case PERLIN -> {
                boolean follows = patch.get(VoiceParameters.QUANTIZER) == Quantizer.DENSITY;
                tone(tone.frequency(), level * (follows ? PERLIN_DUTY : 0.5));
                shortfalls.add(Shortfall.PERLIN);
            }
            case COVN -> velvet(Spacing.WINDOWS, tone);
            case CARN -> velvet(Spacing.EVEN_GAPS, tone);
            case CTRN -> velvet(Spacing.WHITE, tone);
            case LFSR -> shiftRegister(patch.get(VoiceParameters.TAPS), tone);
            case GRAINY -> {
                clocked(clock, Math.min(0.5, (1 - tone.timbre()) * level * level), 1);
                note(patch.get(VoiceParameters.COLOR) != NoiseColor.WHITE, Shortfall.COLOR);
            }
            case NOISE -> noise(patch, clock, level);
            case SAMPLE -> kind = Spacing.SAMPLE;
        }
        boolean random = patch.type().isVelvet() || patch.type() == VoiceType.GRAINY;
        note(random && patch.get(VoiceParameters.RANDOM) != VoiceParameters.RANDOM.initial(), Shortfall.GENERATOR);
    }

    void note(boolean found, Shortfall shortfall) {
        if (found) {
            shortfalls.add(shortfall);
        }
    }

    /** Multiplies a tone's frequency by a ratio, at the same duty. */
    void transpose(double ratio) {
        rate *= ratio;
        width /= ratio;
    }

    private void tone(double frequency, double duty) {
        kind = Spacing.TONE;
        rate = frequency;
        width = duty / frequency;
    }

    private void ring(Tone tone, int index) {
        List<Oscillator> all = tone.patch().get(VoiceParameters.OSCILLATORS).list();
        double duty = all.get(index).duty() * tone.level();
        // The power of thin pulses goes with their number and the square of their width.
        double widened = Math.max(duty, Math.min(0.5, duty * Math.sqrt(all.size() / 2.0)));
        tone(tone.frequency() * all.get(index).ratio() * Notes.ratio(index * tone.timbre() / 100), widened);
        note(all.size() > 2, Shortfall.RING);
    }

    private void velvet(Spacing spacing, Tone tone) {
        kind = spacing;
        rate = 2 * tone.frequency() * tone.level() * tone.level();
        width = tone.patch().get(VoiceParameters.PULSE_WIDTH) / 1e6;
        spread = spacing == Spacing.WHITE ? 1 : tone.timbre();
    }

    private void shiftRegister(LfsrTaps taps, Tone tone) {
        if (taps.isTonal()) {
            kind = Spacing.SHIFT_REGISTER;
            rate = tone.frequency();
        } else {
            clocked(tone.frequency() * Voice.NOISE_CLOCK, 0.5, tone.level());
            note(taps == LfsrTaps.TIA9, Shortfall.TAPS);
        }
    }

    private void noise(Patch patch, double clock, double level) {
        if (patch.get(VoiceParameters.QUANTIZER) == Quantizer.THRESHOLD) {
            clocked(clock, (1 - Math.sqrt(1 - level * level)) / 2, 1);
        } else {
            double variance = patch.get(VoiceParameters.COLOR) == NoiseColor.WHITE ? WHITE_VARIANCE : COLORED_VARIANCE;
            clocked(clock, 0.5, 2 * level * Math.sqrt(variance));
        }
        shortfalls.add(Shortfall.NOISE);
    }

    /** Takes steps that are 1 by some chance, and then high for a share of their time. */
    private void clocked(double clock, double chance, double share) {
        kind = chance > 0 ? Spacing.CLOCKED : Spacing.SILENT;
        rate = clock * chance * (1 - chance);
        width = share / clock;
        spread = 1;
    }
}
