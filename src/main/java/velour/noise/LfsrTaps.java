package velour.noise;

/** Linear-feedback shift registers, most of them from sound chips. The output is bit 0 of the state. */
public enum LfsrTaps {
    /** The NES's long mode. */
    NES(15, 1, 32_767),
    /** The NES's metallic short mode. */
    NES_SHORT(15, 6, 93),
    /** The Game Boy's 7-bit mode. */
    GAMEBOY_SHORT(7, 1, 127),
    /** The Atari 2600's 4-bit register. */
    TIA4(4, 1, 15),
    /** The Atari 2600's 5-bit register. */
    TIA5(5, 2, 31),
    /** The Atari 2600's 9-bit register. */
    TIA9(9, 4, 511),
    /** The register of the {@code lfsr32} generator. */
    GALOIS32(32, 0, 0xFFFFFFFFL);

    private static final int GALOIS_MASK = 0x80000062;

    private final int bits;
    private final int tap;
    private final long period;

    LfsrTaps(int bits, int tap, long period) {
        this.bits = bits;
        this.tap = tap;
        this.period = period;
    }

    /** Returns the number of steps after which the register is back at state 1. */
    public long period() {
        return period;
    }

    /** Tells whether the period is short enough to be heard as a pitch. */
    public boolean isTonal() {
        return period <= 127;
    }

    /** Returns the state after one step. */
    public int step(int state) {
        if (this == GALOIS32) {
            return (state >>> 1) ^ (-(state & 1) & GALOIS_MASK);
        }
        return state >>> 1 | ((state ^ state >>> tap) & 1) << (bits - 1);
    }

    /** Returns the state to start from: 1 for a tonal register, which has other, shorter cycles; else any but 0. */
    public int start(long seed) {
        return isTonal() ? 1 : (int) (1 + Long.remainderUnsigned(seed, period));
    }
}
