package velour.lab;

import static velour.song.VoiceParameters.COLOR;
import static velour.song.VoiceParameters.WINDOW;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import velour.noise.Noise;
import velour.noise.NoiseColor;
import velour.song.Patch;
import velour.song.VoiceType;

/** Grainy noise, with a fresh value of its source at each sample. */
record GrainyModel(NoiseSetting setting) implements NoiseModel {
    @Override
    public Noise noise() {
        return isOneBit() ? played() : Noise.grainy(setting.get(COLOR), setting.get(WINDOW), random());
    }

    @Override
    public boolean isOneBit() {
        return setting.get(LabParameters.UNIPOLAR);
    }

    @Override
    public Patch patch() {
        return patchOf(VoiceType.GRAINY);
    }

    @Override
    public double frequency() {
        return fullClock();
    }

    @Override
    public OptionalDouble mean() {
        return OptionalDouble.of(isOneBit() ? grains() : 0);
    }

    /** Grains of a white source are independent, so their variance is spread evenly. */
    @Override
    public Optional<DoubleUnaryOperator> theory() {
        double variance = isOneBit() ? grains() * (1 - grains()) : grains();
        return setting.get(COLOR) == NoiseColor.WHITE
                ? Optional.of(hz -> 2 * variance / setting.rate())
                : Optional.empty();
    }

    private double grains() {
        return 1 - setting.get(WINDOW);
    }
}
