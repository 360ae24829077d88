package velour.zx;

import java.util.List;
import java.util.stream.Stream;
import velour.noise.LfsrTaps;
import velour.random.RandomKind;
import velour.random.RandomSource;

/** The pages of 256 bytes that kernels read. */
final class Tables {
    static final int PAGE = 256;

    /** The registers that have a table, as settings number them. */
    static final List<LfsrTaps> TONAL =
            Stream.of(LfsrTaps.values()).filter(LfsrTaps::isTonal).toList();

    /** A table's entry where the register gives 0: no width is above it. */
    private static final int LOW = 255;

    private Tables() {}

    /** Returns the first state of a channel's random generator, a shift register of 256 bytes. */
    static byte[] noise(long seed, int channel) {
        RandomSource random = RandomKind.PCG32.create(RandomKind.scramble(seed, channel));
        byte[] page = new byte[PAGE];
        for (int i = 0; i < PAGE; i++) {
            page[i] = (byte) (int) (random.nextDouble() * 256);
        }
        return page;
    }

    /** Returns one period of a tonal register. Where it gives 1, an entry tells how far into its step it lies. */
    static byte[] period(LfsrTaps taps) {
        byte[] page = new byte[PAGE];
        int state = taps.start(0);
        long steps = -1;
        for (int i = 0; i < PAGE; i++) {
            long place = i * taps.period();
            for (; steps < place / PAGE; steps++) {
                state = taps.step(state);
            }
            page[i] = (byte) ((state & 1) == 0 ? LOW : Math.min(LOW - 1, place % PAGE));
        }
        return page;
    }
}
