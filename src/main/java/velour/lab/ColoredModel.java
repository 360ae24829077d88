package velour.lab;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import velour.noise.ColorFilter;
import velour.noise.Noise;
import velour.noise.NoiseColor;
import velour.song.Patch;
import velour.song.VoiceParameters;
import velour.song.VoiceType;

/** White, pink and brown noise, as they are or through a quantizer. */
record ColoredModel(NoiseSetting setting, NoiseColor color) implements NoiseModel {
    /** Of numbers that are uniform in [-1, 1). */
    private static final double WHITE_VARIANCE = 1.0 / 3;

    @Override
    public Noise noise() {
        return isOneBit() ? played() : Noise.colored(color, setting.rate(), random());
    }

    @Override
    public boolean isOneBit() {
        return setting.get(LabParameters.QUANTIZER) != LabParameters.Quantizing.NONE;
    }

    @Override
    public Patch patch() {
        return patchOf(VoiceType.NOISE).with(VoiceParameters.COLOR, color);
    }

    @Override
    public double frequency() {
        return fullClock();
    }

    @Override
    public OptionalDouble mean() {
        return OptionalDouble.of(isOneBit() ? 0.5 : 0);
    }

    @Override
    public Optional<DoubleUnaryOperator> theory() {
        int rate = setting.rate();
        ColorFilter filter = new ColorFilter(rate);
        return isOneBit()
                ? Optional.empty()
                : Optional.of(hz -> 2 * WHITE_VARIANCE / rate * filter.powerGain(color, hz / rate));
    }
}
