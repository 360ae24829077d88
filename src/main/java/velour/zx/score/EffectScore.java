package velour.zx.score;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import velour.engine.PlayStateHash;
import velour.engine.Sequencer;
import velour.engine.Tone;
import velour.song.Mix;
import velour.song.Patch;
import velour.song.Song;
import velour.song.VoiceParameters;
import velour.song.VoiceType;
import velour.synth.Voice;
import velour.zx.score.PulseTrain.Spacing;

/**
 * What the desktop plays at each tick of a sound effect: a short song with no loop and at most two voices at a time.
 *
 * @param bit the seconds of one of the desktop's bits
 * @param warnings the voices that any Spectrum player replaces with others
 */
public record EffectScore(List<EffectTick> ticks, double bit, List<SongWarning> warnings) {
    private static final double MOST_SECONDS = 30;
    private static final int MOST_VOICES = 2;

    /** A tick, and whether its second voice is ORed with the first, not XORed. */
    public record EffectTick(double seconds, List<VoiceTick> voices, boolean ored) {}

    /**
     * A voice during a tick, as {@link PulseTrain} has it, but with the desktop's rounding to whole bits.
     *
     * @param rate pulses a second
     * @param width of a pulse, in seconds
     * @param clock the steps a second of clocked noise or of a shift register; else 0
     * @param level from 0 to 1
     * @param starts whether a note starts
     */
    public record VoiceTick(
            Patch patch,
            Spacing kind,
            double rate,
            double width,
            double spread,
            double clock,
            double level,
            boolean starts) {
        /** Returns about its power up to 5 kHz, on a scale that all voices share. */
        public double power() {
            double heard = kind == Spacing.TONE ? Math.min(width, 1 / rate - width) : width;
            return NoisePower.of(kind, rate, heard);
        }
    }

    /** Returns a song's ticks, if it is such an effect and has no samples. */
    public static Optional<EffectScore> of(Song song) {
        List<EffectTick> ticks = new ArrayList<>();
        WarningCollector notes = new WarningCollector(song);
        double bit = 1.0 / song.timing().bitRate();
        double seconds = 0;
        for (Sequencer sequencer = new Sequencer(song, 1); sequencer.next(); ) {
            EffectTick tick = tick(sequencer, bit, notes);
            seconds += tick.seconds();
            if (seconds > MOST_SECONDS
                    || PlayStateHash.passes(sequencer) > 0
                    || tick.voices().size() > MOST_VOICES
                    || tick.voices().stream().anyMatch(voice -> voice.kind() == Spacing.SAMPLE)) {
                return Optional.empty();
            }
            ticks.add(tick);
        }
        return Optional.of(new EffectScore(ticks, bit, notes.finish()));
    }

    private static EffectTick tick(Sequencer ticks, double bit, WarningCollector notes) {
        double seconds = 1 / ticks.tickRate();
        List<VoiceTick> voices = new ArrayList<>();
        boolean ored = false;
        PulseTrain train = new PulseTrain();
        for (int channel = 0; channel < ticks.channels(); channel++) {
            Tone tone = ticks.tone(channel);
            if (!tone.sounds()) {
                continue;
            }
            if (ticks.mix(channel) == Mix.REPLACE) {
                voices.clear();
            }
            ored = ticks.mix(channel) == Mix.OR && !voices.isEmpty();
            for (int oscillator = 0; oscillator < 2; oscillator++) {
                train.take(tone, oscillator == 1);
                notes.see(ticks, 2 * channel + oscillator, channel, train, seconds);
                if (train.kind != Spacing.SILENT) {
                    voices.add(voice(tone, train, bit));
                }
            }
        }
        return new EffectTick(seconds, voices, ored);
    }

    private static VoiceTick voice(Tone tone, PulseTrain train, double bit) {
        Patch patch = tone.patch();
        double rate = train.rate;
        double width = train.width;
        double clock = 0;
        double wholeBits = bit * Math.max(1, Math.round(width / bit));
        switch (train.kind) {
            case TONE -> {
                boolean pin = patch.type() == VoiceType.PULSE && patch.get(VoiceParameters.PIN_WIDTH) > 0;
                rate = Math.min(rate, 0.5 / bit);
                width = Math.max(bit, Math.min(1 / rate - bit, pin ? wholeBits : width));
            }
            case SHIFT_REGISTER -> {
                clock = Math.min(1 / bit, rate * patch.get(VoiceParameters.TAPS).period());
                rate = clock / 4;
                width = tone.level() / clock;
            }
            case CLOCKED -> {
                double written = tone.frequency() * Voice.NOISE_CLOCK;
                clock = Math.min(1 / bit, written);
                rate *= clock / written;
                width *= written / clock;
            }
            default -> width = wholeBits;
        }
        return new VoiceTick(patch, train.kind, rate, width, train.spread, clock, tone.level(), tone.triggered());
    }
}
