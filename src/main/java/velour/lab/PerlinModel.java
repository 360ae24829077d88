package velour.lab;

import java.util.OptionalDouble;
import velour.noise.Noise;
import velour.noise.PerlinWave;
import velour.song.Patch;
import velour.song.VoiceParameters;
import velour.song.VoiceType;
import velour.synth.PerlinVoice;

/** A Perlin wave, as it is or through a quantizer. The setting's seed picks the wave. */
record PerlinModel(NoiseSetting setting) implements NoiseModel {
    @Override
    public Noise noise() {
        Patch patch = patch();
        return isOneBit()
                ? played()
                : PerlinVoice.shape(new PerlinWave(), patch, patch.timbre()).tone(frequency(), setting.rate());
    }

    @Override
    public boolean isOneBit() {
        return setting.get(LabParameters.QUANTIZER) != LabParameters.Quantizing.NONE;
    }

    @Override
    public Patch patch() {
        return patchOf(VoiceType.PERLIN).with(VoiceParameters.SEED, (int) (setting.seed() & Integer.MAX_VALUE));
    }

    @Override
    public double frequency() {
        return setting.get(LabParameters.FREQUENCY);
    }

    @Override
    public OptionalDouble mean() {
        return OptionalDouble.of(isOneBit() ? 0.5 : 0);
    }
}
