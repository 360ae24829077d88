package velour.zx;

import velour.zx.z80.Code;

/** The code that both players start and end with. */
final class Entry {
    private Entry() {}

    /** Writes the routine's first instructions, which save what BASIC needs and stop the interrupts. */
    static void writeStart(Code code) {
        code.add("", """
                @play:
                ld a,i : jp pe,@known : ld a,i ; P/V tells if interrupts are on; twice, as one can spoil it
                @known: : di : push af : push ix : push iy : exx : push hl : ld (@caller),sp""");
    }

    /** Writes the ways out: {@code finished} returns 0 in BC, and {@code stopped} returns 1. */
    static void writeEnd(Code code) {
        code.add("", """
                ; Returns with 1 in BC if a key stopped the music, and 0 if it finished
                @stopped: : ld a,1 : jr @leave
                @finished: : xor a
                @leave: : ld sp,0 =@caller : pop hl : exx : pop iy : pop ix
                ld c,a : ld b,0 : pop af : ret po : ei : ret""");
    }
}
