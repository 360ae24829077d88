package velour.zx;

/**
 * The Z80 code of the kernels; {@link ChannelModel} is the same in Java. DE is the phase, and HL points into a page of
 * random bytes. The parameters are operands, named p0 and up. A path ends in HIGH, LOW, CARRY (1 if it is set), RESULT
 * (bit 4 of A) or REST (no note), and the slowest comes last, where it may need no jump.
 */
final class KernelCode {
    private static final String ADVANCE = "ld a,e : add a,0 =@p0 : ld e,a : ld a,d : adc a,0 =@p1";
    private static final String RANDOM = "ld a,(hl) : inc l : add a,(hl) : rrca : ld (hl),a";

    private KernelCode() {}

    /** Returns a kernel's code, which starts at {@code @run}. */
    static String of(Kernel kernel) {
        return text(kernel).replace("ADVANCE", ADVANCE).replace("RANDOM", RANDOM);
    }

    private static String text(Kernel kernel) {
        return switch (kernel) {
            case SILENT -> "@run:\nREST";
            case PULSE -> """
                    @run: : ADVANCE : ld d,a
                    cp 0 =@p2 ; the duty
                    CARRY""";
            case CHANCE -> """
                    @run: : RANDOM : ld d,a
                    ld a,e : add a,0 =@p0 : ld e,a ; the chance's low byte carries into its high one
                    ld a,d : sbc a,0 =@p1
                    CARRY""";
            case TABLE -> """
                    @run: : ADVANCE : ld d,a
                    ld (@entry),a
                    ld a,(0) =@entry ; the high byte is the table's page
                    cp 0 =@p2
                    CARRY""";
            case GRAIN -> """
                    @same:
                    cp 0 =@p2 : sbc a,a : and d ; the width
                    RESULT
                    @run: : ld a,e : add a,0 =@p0 : ld e,a : jr nc,@same
                    RANDOM
                    cp 0 =@p1 : sbc a,a : ld d,a ; D is this step's value
                    RESULT""";
            case SAMPLE -> """
                    @shift: : ld (@bits),a
                    CARRY
                    @ended:
                REST
                    @run:
                    ld a,0 =@bits ; up to 7 bits, and then a 1
                    add a,a : jp nz,@shift
                    ld a,(de) : add a,a : jr z,@ended
                    inc de : ld (@bits),a
                    CARRY""";
            case GAPS -> """
                    @between: : ld d,a
                    inc l : add a,(hl) : ld (hl),a ; stir the random bytes
                    LOW
                    @run: : ADVANCE : jr nc,@between
                    ld d,a : ld a,(hl) : inc l
                    and 0 =@p2 : add a,0 =@p3 : add a,d : ld d,a ; shorten the next gap at random
                    HIGH""";
            case WINDOWS -> """
                    @between: : ld d,a : RANDOM
                    LOW
                    @run: : ADVANCE : jp m,@between
                    sub 0 =@place : ld d,a ; back to the edge of the window
                    ld a,(hl) : and 0 =@p2 : ld (@place),a
                    add a,d : sub 0 =@p3 : ld d,a ; on to a random place in the next
                    HIGH""";
            case RING -> """
                    @run: : ADVANCE : ld d,a
                    cp 0 =@p2 : sbc a,a : ld (@first),a
                    ld a,0 =@low : add a,0 =@p3 : ld (@low),a
                    ld a,0 =@high : adc a,0 =@p4 : ld (@high),a
                    cp 0 =@p5 : sbc a,a : xor 0 =@first
                    RESULT""";
        };
    }

    /** Returns the address of one of a kernel's parameters. */
    static String parameter(Kernel kernel, int index) {
        return kernel == Kernel.TABLE && index == 3 ? "@entry+1" : "@p" + index;
    }

    /** Returns the code that starts a note, but for the phase. */
    static String restart(Kernel kernel) {
        return switch (kernel) {
            case WINDOWS -> "xor a : ld (@place),a";
            case RING -> "xor a : ld (@low),a : ld (@high),a";
            case SAMPLE -> "xor a : ld (@bits),a";
            default -> "";
        };
    }
}
