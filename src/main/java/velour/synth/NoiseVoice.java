package velour.synth;

import velour.noise.ColorFilter;
import velour.noise.NoiseColor;
import velour.noise.Quantizer;
import velour.noise.SigmaDelta;
import velour.random.RandomSource;
import velour.signal.BitBlock;
import velour.signal.PackedBits;
import velour.song.Patch;
import velour.song.VoiceParameters;

/** White, pink or brown noise, held between the steps of a clock and turned to one bit. Level thins the 1s. */
final class NoiseVoice implements Voice {
    /** Lifts pink and brown well clear of the modulator's own noise; about one sample in forty then clips. */
    static final double DRIVE = 2.25;

    private final int bitRate;
    private final RandomSources generators;
    private final ColorFilter filter = new ColorFilter();
    private final SigmaDelta modulator = new SigmaDelta();
    private RandomSource random;
    private NoiseColor color = NoiseColor.WHITE;
    private Quantizer quantizer = Quantizer.DENSITY;
    private double level;
    private double threshold;
    private double value;
    /** The phase at the next bit; from {@link Phase#ONE} up, a step is due. */
    private long phase = Phase.ONE;

    private long step = 1;

    NoiseVoice(int bitRate, long seed) {
        this.bitRate = bitRate;
        generators = new RandomSources(seed);
        random = generators.get(VoiceParameters.RANDOM.initial());
    }

    @Override
    public void restart() {
        phase = Phase.ONE;
        modulator.reset();
    }

    @Override
    public void tune(Patch patch, double frequency, double level, double timbre) {
        random = generators.get(patch.get(VoiceParameters.RANDOM));
        color = patch.get(VoiceParameters.COLOR);
        quantizer = patch.get(VoiceParameters.QUANTIZER);
        this.level = level;
        step = Math.min(Phase.ONE, Phase.step(frequency * NOISE_CLOCK, bitRate));
        // Bits with a share s of 1s have the power s(1 - s). This is twice the s that makes it level squared over 4.
        threshold = color.magnitudeExceededBy(1 - Math.sqrt(1 - level * level));
    }

    @Override
    public void render(BitBlock out, int from, int to) {
        for (int at = from; at < to; ) {
            if (phase >= Phase.ONE) {
                phase -= Phase.ONE;
                value = filter.next(color, random.nextSigned());
            }
            int run = step == Phase.ONE ? 1 : (int) Math.min(to - at, Phase.bitsFor(Phase.ONE - phase, step));
            if (quantizer == Quantizer.DENSITY) {
                modulate(out, at, at + run);
            } else {
                out.flip(at, value > threshold ? at + run : at);
            }
            phase += run * step;
            at += run;
        }
    }

    private void modulate(BitBlock out, int from, int to) {
        double driven = color == NoiseColor.WHITE ? value : Math.max(-1, Math.min(1, DRIVE * value));
        double share = level * (1 + driven) / 2;
        for (int at = from; at < to; at += Long.SIZE) {
            int count = Math.min(Long.SIZE, to - at);
            PackedBits.put(out, at, modulator.next(share, count), count);
        }
    }
}
