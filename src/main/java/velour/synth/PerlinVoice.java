package velour.synth;

import velour.noise.PerlinWave;
import velour.noise.Quantizer;
import velour.noise.SigmaDelta;
import velour.signal.BitBlock;
import velour.signal.PackedBits;
import velour.song.Patch;
import velour.song.VoiceParameters;

/** A cycle of gradient noise, turned to one bit. With either quantizer the share of 1s is half the level. */
public final class PerlinVoice implements Voice {
    private final int bitRate;
    private final PerlinWave wave = new PerlinWave();
    private final SigmaDelta modulator = new SigmaDelta();
    private Quantizer quantizer = Quantizer.DENSITY;
    private double level;
    private double threshold;
    private long phase;
    private long step = 1;

    PerlinVoice(int bitRate) {
        this.bitRate = bitRate;
    }

    /** Gives a wave the shape of a {@code perlin} patch, and returns it. */
    public static PerlinWave shape(PerlinWave wave, Patch patch, double warp) {
        return wave.seed(patch.get(VoiceParameters.RANDOM), patch.get(VoiceParameters.SEED))
                .basis(patch.get(VoiceParameters.BASIS))
                .fractal(
                        patch.get(VoiceParameters.OCTAVES),
                        patch.get(VoiceParameters.PERSISTENCE),
                        patch.get(VoiceParameters.LACUNARITY))
                .rotation(patch.get(VoiceParameters.ROTATION))
                .warp(warp)
                .alternate(patch.get(VoiceParameters.ALTERNATE));
    }

    @Override
    public void restart() {
        phase = 0;
        modulator.reset();
    }

    @Override
    public void tune(Patch patch, double frequency, double level, double warp) {
        Quantizer chosen = patch.get(VoiceParameters.QUANTIZER);
        boolean reshaped = shape(wave, patch, warp).prepare(frequency / bitRate);
        if (chosen == Quantizer.THRESHOLD && (reshaped || level != this.level || chosen != quantizer)) {
            threshold = wave.levelExceededBy(level / 2);
        }
        quantizer = chosen;
        this.level = level;
        step = Math.min(Phase.ONE / 2, Phase.step(frequency, bitRate));
    }

    @Override
    public void render(BitBlock out, int from, int to) {
        if (quantizer == Quantizer.DENSITY) {
            modulate(out, from, to);
            return;
        }
        for (int at = from; at < to; at++) {
            if (wave.at(phase * (1.0 / Phase.ONE)) > threshold) {
                out.flip(at, at + 1);
            }
            phase = (phase + step) & (Phase.ONE - 1);
        }
    }

    private void modulate(BitBlock out, int from, int to) {
        for (int at = from; at < to; at += Long.SIZE) {
            int count = Math.min(Long.SIZE, to - at);
            PackedBits.put(
                    out,
                    at,
                    modulator.next(wave, Phase.toFullRange(phase), Phase.toFullRange(step), level, count),
                    count);
            phase = (phase + count * step) & (Phase.ONE - 1);
        }
    }
}
