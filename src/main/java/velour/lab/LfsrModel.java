package velour.lab;

import java.util.OptionalDouble;
import velour.noise.LfsrTaps;
import velour.noise.Noise;
import velour.song.Patch;
import velour.song.VoiceParameters;
import velour.song.VoiceType;
import velour.synth.Voice;

/** A shift register, clocked as its voice is: a short one comes round once a cycle of the note. */
record LfsrModel(NoiseSetting setting) implements NoiseModel {
    @Override
    public Noise noise() {
        LfsrTaps taps = setting.get(VoiceParameters.TAPS);
        double clock = frequency() * (taps.isTonal() ? taps.period() : Voice.NOISE_CLOCK);
        return Noise.lfsr(taps, Math.min(clock, setting.rate()), setting.rate(), random());
    }

    @Override
    public boolean isOneBit() {
        return true;
    }

    @Override
    public Patch patch() {
        return patchOf(VoiceType.LFSR);
    }

    @Override
    public double frequency() {
        return setting.get(LabParameters.FREQUENCY);
    }

    /** A register that passes through every state but 0 gives one more 1 than it gives 0s. */
    @Override
    public OptionalDouble mean() {
        long period = setting.get(VoiceParameters.TAPS).period();
        return Long.bitCount(period + 1) == 1 ? OptionalDouble.of((period + 1) / 2.0 / period) : OptionalDouble.empty();
    }
}
