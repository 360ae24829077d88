package velour.lab;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import velour.noise.Noise;
import velour.noise.Quantizer;
import velour.random.RandomKind;
import velour.random.RandomSource;
import velour.signal.BitBlock;
import velour.signal.SampleSource;
import velour.song.Notes;
import velour.song.Parameter;
import velour.song.Patch;
import velour.song.VoiceParameters;
import velour.song.VoiceType;
import velour.synth.Voice;

/** What a setting means for one family of noise: its samples, its theory, and the voice that plays it in one bit. */
interface NoiseModel {
    /** Sets the 1s among the next bits of an endless signal. */
    interface BitGenerator {
        void fill(BitBlock zeros, int count);
    }

    NoiseSetting setting();

    /** Starts the samples. */
    Noise noise();

    boolean isOneBit();

    /** Returns the voice of a 1-bit setting. */
    Patch patch();

    /** Returns the frequency of the note at which that voice plays it. */
    double frequency();

    /** Returns the mean of the samples, where it is known. */
    OptionalDouble mean();

    /** Returns the power at each frequency in Hz, on the scale of the setting's curve, where it is known. */
    default Optional<DoubleUnaryOperator> theory() {
        return Optional.empty();
    }

    /** Starts the same samples as {@link #noise}, packed. */
    default BitGenerator bits() {
        Noise noise = noise();
        float[] samples = new float[4096];
        return (zeros, count) -> {
            for (int done = 0; done < count; done += samples.length) {
                int part = Math.min(samples.length, count - done);
                noise.read(samples, 0, part);
                for (int i = 0; i < part; i++) {
                    zeros.flip(done + i, done + i + (int) samples[i]);
                }
            }
        };
    }

    default RandomSource random() {
        return setting()
                .get(VoiceParameters.RANDOM)
                .create(RandomKind.scramble(setting().seed(), 0));
    }

    /** Starts the samples that the voice itself makes, at full level. */
    default Noise played() {
        Patch patch = patch();
        int rate = setting().rate();
        Voice voice =
                Voice.create(patch.type(), rate, RandomKind.scramble(setting().seed(), 0));
        voice.tune(patch, frequency(), 1, patch.timbre());
        BitGenerator bits = (zeros, count) -> voice.render(zeros, 0, count);
        return SampleSource.of(new NoiseBits(() -> bits, rate, Long.MAX_VALUE).open())::read;
    }

    /** Returns a frequency at which a voice's clock runs at the sample rate, even when rounded to a note. */
    default double fullClock() {
        return Notes.ratio(0.5) * setting().rate() / Voice.NOISE_CLOCK;
    }

    /** Returns a voice with those of its parameters that the setting has too. */
    default Patch patchOf(VoiceType type) {
        Patch patch = Patch.of(type);
        for (Parameter<?> parameter : type.parameters()) {
            patch = setting().has(parameter) ? copy(parameter, patch) : patch;
        }
        if (setting().has(LabParameters.QUANTIZER) && isOneBit()) {
            return patch.with(
                    VoiceParameters.QUANTIZER,
                    Quantizer.valueOf(setting().get(LabParameters.QUANTIZER).name()));
        }
        return patch;
    }

    private <T> Patch copy(Parameter<T> parameter, Patch patch) {
        return patch.with(parameter, setting().get(parameter));
    }
}
