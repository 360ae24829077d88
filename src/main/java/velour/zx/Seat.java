package velour.zx;

import java.util.Collection;

/**
 * Where a plain pulse channel keeps its phase and step, best first. The loop runs in the second set of registers, with
 * the count of samples in B and the mix in C; the first set is all oscillators.
 */
enum Seat {
    /** It advances {@link #IX} too, to save switching sets again. */
    HL("exx : add hl,de : %s : ld a,h : exx", "exx : pop de : exx", "exx : ld hl,0 : exx"),
    IX("ld a,ixh", "exx : pop bc : exx", "ld ix,0"),
    /** The step is in SP, so jobs put it back when they end. */
    IY("add iy,sp : ld a,iyh", "pop bc : ld (@@stack_step),bc", "ld iy,0"),
    /** Free only when no channel has kernels. */
    SECOND_HL("add hl,de : ld a,h", "pop de", "ld hl,0"),
    MEMORY(
            "ld a,0 =@low : add a,0 =@p0 : ld (@low),a : ld a,0 =@high : adc a,0 =@p1 : ld (@high),a",
            "pop bc : ld a,c : ld (@p0),a : ld a,b : ld (@p1),a",
            "xor a : ld (@low),a : ld (@high),a");

    private final String advance;

    /** Takes the step from the stack, and keeps the flags. */
    final String popStep;

    /** Sets the phase to 0. */
    final String restart;

    Seat(String advance, String popStep, String restart) {
        this.advance = advance;
        this.popStep = popStep;
        this.restart = restart;
    }

    /** Returns the code that adds the step, and leaves the top of the phase in A. */
    String advance(Collection<Seat> taken) {
        return advance.replace("%s : ", taken.contains(IX) ? "add ix,bc : " : "");
    }
}
