package velour.zx.player;

import velour.zx.z80.Code;

/**
 * The players' random bytes. Each is the one before last, rotated right twice, less the last. One rotation is not enough:
 * stretches of the cycle then come again with a number added to every byte, which velvet noise plays as a repeat.
 */
final class RandomCode {
    /** The steps after which the generator repeats, from state 1. */
    static final int CYCLE = 51_727;

    private RandomCode() {}

    /** Writes a generator with a state of its own. It leaves the next byte in A, and changes HL. */
    static void write(Code code, String scope, long seed) {
        int state = 1;
        for (int steps = Math.floorMod((seed * 7919) + scope.hashCode(), CYCLE); steps > 0; steps--) {
            state = next(state);
        }
        code.constant(Code.name(scope, "seed"), state);
        code.add(
                scope,
                "ld hl,@seed =@random : ld a,h : ld h,l : rrca : rrca : sub h : ld l,a : ld (@random),hl ; a random byte");
    }

    /** Returns the most bytes in a row that have one and the same bit set. No gap draws again more often. */
    static int longestRun() {
        int longest = 0;
        for (int bit = 1; bit < 256; bit *= 2) {
            for (int step = 0, state = 1, run = 0; step < CYCLE; step++) {
                state = next(state);
                run = (state & bit) == 0 ? 0 : run + 1;
                longest = Math.max(longest, run);
            }
        }
        return longest;
    }

    private static int next(int state) {
        int older = state >> 8;
        int newer = state & 255;
        return newer << 8 | (((older >> 2 | older << 6) - newer) & 255);
    }
}
