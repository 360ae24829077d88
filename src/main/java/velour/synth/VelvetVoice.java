package velour.synth;

import velour.noise.PulsePlacement;
import velour.noise.VelvetPulses;
import velour.random.RandomKind;
import velour.random.RandomSource;
import velour.signal.BitBlock;
import velour.song.Patch;
import velour.song.VoiceParameters;

/** Unipolar velvet noise at two pulses a cycle of the note. Power follows density, so level scales it squared. */
final class VelvetVoice implements Voice {
    /** In bits: days at any rate, yet short enough that a double can tell 1 - 1/gap from 1. */
    private static final double LONGEST_GAP = 1e12;

    private final int bitRate;
    private final RandomSources generators;
    private final VelvetPulses pulses;
    private RandomSource random;
    private boolean starting = true;
    private int width = 1;
    /** Times in bits since the note began. */
    private long now;

    private long highUntil;

    VelvetVoice(PulsePlacement placement, int bitRate, long seed) {
        this.bitRate = bitRate;
        this.generators = new RandomSources(seed);
        // A throwaway generator, so that the first note gets the first numbers of the real one.
        this.random = RandomKind.PCG32.create(seed);
        this.pulses = new VelvetPulses(placement, random, 2, 1);
    }

    @Override
    public void restart() {
        starting = true;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public void tune(Patch patch, double frequency, double level, double spread) {
        double density = Math.min(2 * frequency, bitRate / 2.0) * level * level;
        double gap = Math.min(bitRate / density, LONGEST_GAP);
        width = (int) Math.max(1, Math.round(patch.get(VoiceParameters.PULSE_WIDTH) * bitRate / 1e6));
        RandomSource chosen = generators.get(patch.get(VoiceParameters.RANDOM));
        if (starting || chosen != random) {
            starting = false;
            random = chosen;
            now = 0;
            highUntil = 0;
            pulses.restart(random, gap, spread);
        } else {
            pulses.retune(now, gap, spread);
        }
    }

    @Override
    public void render(BitBlock out, int from, int to) {
        long end = now + to - from;
        long shift = from - now;
        if (highUntil > now) {
            out.flip(from, (int) (Math.min(highUntil, end) + shift));
        }
        for (; pulses.next() < end; pulses.advance()) {
            // A pulse that overlaps the last one only makes it longer.
            long start = Math.max(pulses.next(), highUntil);
            highUntil = Math.max(highUntil, pulses.next() + width);
            out.flip((int) (Math.min(start, end) + shift), (int) (Math.min(highUntil, end) + shift));
        }
        now = end;
    }
}
