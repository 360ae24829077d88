package velour.lab;

import static velour.lab.LabParameters.DENSITY;
import static velour.lab.LabParameters.EVN_SPREAD;
import static velour.lab.LabParameters.POLARITY;
import static velour.song.VoiceParameters.DELTA;
import static velour.song.VoiceParameters.PULSE_WIDTH;
import static velour.song.VoiceParameters.RANDOM;
import static velour.song.VoiceParameters.SPREAD;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import velour.noise.Velvet;
import velour.noise.VelvetNoise;
import velour.song.Patch;
import velour.song.VoiceType;

/** The eight velvet kinds. */
record VelvetModel(NoiseSetting setting) implements Model {
    Velvet velvet() {
        int rate = setting.rate();
        double density = setting.get(DENSITY);
        return switch (setting.kind()) {
            case OVN -> Velvet.ovn(rate, density);
            case ARN -> Velvet.arn(rate, density, setting.get(DELTA));
            case TRN -> Velvet.trn(rate, density);
            case EVN -> Velvet.evn(rate, density, setting.get(EVN_SPREAD));
            case RIN -> Velvet.rin(rate, density, setting.get(DELTA));
            case COVN -> Velvet.covn(rate, density, setting.get(POLARITY), setting.get(SPREAD));
            case CARN -> Velvet.carn(rate, density, setting.get(POLARITY), setting.get(DELTA));
            case CTRN -> Velvet.ctrn(rate, density, setting.get(POLARITY));
            default -> throw new IllegalStateException(setting.kind() + " is not velvet noise");
        };
    }

    @Override
    public VelvetNoise noise() {
        return velvet().open(setting.get(RANDOM), setting.seed());
    }

    @Override
    public Ones bits() {
        VelvetNoise noise = noise();
        return (zeros, count) -> noise.readPulses(count, zeros::set);
    }

    @Override
    public boolean isOneBit() {
        return setting.has(POLARITY) && setting.get(POLARITY) == 1;
    }

    @Override
    public Patch patch() {
        // The voice's pulses must be one bit long, as the sequence's are.
        Patch patch = patchOf(VoiceType.valueOf(setting.kind().name()));
        return Math.round(PULSE_WIDTH.initial() * setting.rate() / 1e6) <= 1 ? patch : patch.with(PULSE_WIDTH, 0.0);
    }

    @Override
    public double frequency() {
        return setting.get(DENSITY) / 2;
    }

    @Override
    public OptionalDouble mean() {
        return OptionalDouble.of(velvet().mean());
    }

    @Override
    public Optional<DoubleUnaryOperator> theory() {
        return Optional.of(velvet()::relativePower);
    }
}
