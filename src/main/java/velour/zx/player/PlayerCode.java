package velour.zx.player;

import velour.zx.z80.Code;

/**
 * One of a program's players, with the data of its pieces. Its code starts at the label {@code start} of its scope,
 * with the piece's data at DE and the border's colour in A. It ends by a jump to {@code finished} or {@code stopped}; or,
 * after a slice, to {@code paused}, with the address to go on from in HL. That address gets the colour in A too.
 */
public interface PlayerCode {
    /** Returns the scope of its labels. */
    String scope();

    /** Tells whether it changes SP, the index registers and the alternate ones, which the entry must then save. */
    boolean usesAllRegisters();

    /**
     * Writes its code, from {@code start} on, and its data.
     *
     * @param overhead the T-states that each call spends outside the player
     */
    void write(Code code, CallOptions options, int overhead);
}
