package velour.lab;

import static velour.lab.LabParameters.DENSITY;
import static velour.lab.LabParameters.EVN_SPREAD;
import static velour.lab.LabParameters.POLARITY;
import static velour.lab.LabParameters.WIDTH;
import static velour.song.VoiceParameters.DELTA;
import static velour.song.VoiceParameters.PULSE_WIDTH;
import static velour.song.VoiceParameters.RANDOM;
import static velour.song.VoiceParameters.SPREAD;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import velour.noise.Noise;
import velour.noise.Velvet;
import velour.noise.VelvetNoise;
import velour.song.Patch;
import velour.song.VoiceType;

/** The eight velvet kinds. */
record VelvetModel(NoiseSetting setting) implements NoiseModel {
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
    public Noise noise() {
        return width() == 1 ? pulses() : new WidePulses(pulses(), width());
    }

    @Override
    public BitGenerator bits() {
        if (width() > 1) {
            return NoiseModel.super.bits();
        }
        VelvetNoise noise = pulses();
        return (zeros, count) -> noise.readPulses(count, zeros::set);
    }

    @Override
    public boolean isOneBit() {
        return setting.has(POLARITY) && setting.get(POLARITY) == 1;
    }

    @Override
    public Patch patch() {
        // The voice's pulses must be as long as the sequence's are.
        Patch patch = patchOf(VoiceType.valueOf(setting.kind().name()));
        return samples(PULSE_WIDTH.initial()) == width() ? patch : patch.with(PULSE_WIDTH, setting.get(WIDTH));
    }

    @Override
    public double frequency() {
        return setting.get(DENSITY) / 2;
    }

    @Override
    public OptionalDouble mean() {
        return width() == 1 ? OptionalDouble.of(velvet().mean()) : OptionalDouble.empty();
    }

    /** The formulas are for pulses of one sample; wider ones run into each other. */
    @Override
    public Optional<DoubleUnaryOperator> theory() {
        return width() == 1 ? Optional.of(velvet()::relativePower) : Optional.empty();
    }

    private VelvetNoise pulses() {
        return velvet().open(setting.get(RANDOM), setting.seed());
    }

    private int width() {
        return setting.has(WIDTH) ? samples(setting.get(WIDTH)) : 1;
    }

    private int samples(double microseconds) {
        return (int) Math.max(1, Math.round(microseconds * setting.rate() / 1e6));
    }

    /** Holds each pulse for so many samples, or until the next one. */
    private static final class WidePulses implements Noise {
        private final Noise pulses;
        private final int width;
        private float sign;
        private int left;

        WidePulses(Noise pulses, int width) {
            this.pulses = pulses;
            this.width = width;
        }

        @Override
        public void read(float[] samples, int from, int count) {
            pulses.read(samples, from, count);
            for (int i = from; i < from + count; i++) {
                if (samples[i] != 0) {
                    sign = samples[i];
                    left = width - 1;
                } else if (left > 0) {
                    samples[i] = sign;
                    left--;
                }
            }
        }
    }
}
