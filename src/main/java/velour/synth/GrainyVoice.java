package velour.synth;

import velour.noise.ColorFilter;
import velour.noise.NoiseColor;
import velour.random.RandomSource;
import velour.song.Patch;
import velour.song.VoiceParameters;

/** 1 while noise is outside a window. Power follows the share of grains, so level scales it squared. */
final class GrainyVoice extends ClockedVoice {
    private final RandomSources generators;
    private final ColorFilter filter = new ColorFilter();
    private RandomSource random;
    private NoiseColor color = NoiseColor.WHITE;
    private double threshold;

    GrainyVoice(int bitRate, long seed) {
        super(bitRate);
        generators = new RandomSources(seed);
        random = generators.get(VoiceParameters.RANDOM.initial());
    }

    @Override
    public void tune(Patch patch, double frequency, double level, double window) {
        random = generators.get(patch.get(VoiceParameters.RANDOM));
        color = patch.get(VoiceParameters.COLOR);
        threshold = color.magnitudeExceededBy((1 - window) * level * level);
        setClock(frequency * NOISE_CLOCK, 1);
    }

    @Override
    int nextValue() {
        return Math.abs(filter.next(color, random.nextSigned())) > threshold ? 1 : 0;
    }
}
