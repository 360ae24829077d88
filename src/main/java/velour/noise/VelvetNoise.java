package velour.noise;

import java.util.Arrays;
import java.util.function.IntConsumer;
import velour.random.RandomKind;
import velour.random.RandomSource;

/** Velvet noise: zeros, and sparse pulses of +1 and -1. {@link Velvet#open} makes it. */
public final class VelvetNoise implements Noise {
    /** Two primes, so that RIN's gaps and signs come round together only after 2^32 pulses. */
    private static final int GAP_TABLE = 65_521;

    private static final int SIGN_TABLE = 65_537;

    private final VelvetPulses pulses;
    /** A stream of its own, so that the polarity does not move the pulses. */
    private final RandomSource signs;

    private final double polarity;
    /** RIN's tables; the other kinds have none. */
    private final int[] gapTable;

    private final byte[] signTable;
    private long played;
    private long nextPulse;
    private long now;

    VelvetNoise(Velvet velvet, RandomKind random, long seed) {
        // RIN has streams of its own, or it would be ARN to the sample until its tables came round.
        int stream = velvet.tabled() ? 2 : 0;
        pulses = new VelvetPulses(
                velvet.placement(), random.create(RandomKind.scramble(seed, stream)), velvet.gap(), velvet.spread());
        signs = random.create(RandomKind.scramble(seed, stream + 1));
        polarity = velvet.polarity();
        nextPulse = pulses.next();
        gapTable = new int[velvet.tabled() ? GAP_TABLE : 0];
        signTable = new byte[velvet.tabled() ? SIGN_TABLE : 0];
        for (int i = 0; i < gapTable.length; i++) {
            long last = pulses.next();
            pulses.advance();
            gapTable[i] = (int) (pulses.next() - last);
        }
        for (int i = 0; i < signTable.length; i++) {
            signTable[i] = (byte) drawSign();
        }
    }

    @Override
    public void read(float[] samples, int from, int count) {
        Arrays.fill(samples, from, from + count, 0);
        long end = now + count;
        for (; nextPulse < end; advance()) {
            samples[from + (int) (nextPulse - now)] =
                    signTable.length == 0 ? drawSign() : signTable[(int) (played % SIGN_TABLE)];
        }
        now = end;
    }

    /**
     * Takes the next {@code count} samples of unipolar noise without writing their zeros, which is much faster.
     *
     * @param pulse is given the index of each 1 among them, in order
     */
    public void readPulses(int count, IntConsumer pulse) {
        if (polarity != 1) {
            throw new IllegalStateException("only noise of polarity 1 is made of 0s and 1s");
        }
        long start = now;
        now += count;
        for (; nextPulse < start + count; advance()) {
            pulse.accept((int) (nextPulse - start));
        }
    }

    private int drawSign() {
        return polarity == 1 || signs.nextDouble() < polarity ? 1 : -1;
    }

    private void advance() {
        if (gapTable.length == 0) {
            pulses.advance();
            nextPulse = pulses.next();
        } else {
            nextPulse += gapTable[(int) (played++ % GAP_TABLE)];
        }
    }
}
