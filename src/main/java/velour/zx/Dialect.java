package velour.zx;

/** The assembler that source is written for. */
public enum Dialect {
    /** Pasmo's; sjasmplus reads it too. */
    PASMO,
    /** That of SDCC. The linker places it, and it comes with a C header. */
    SDCC,
    /** That of z88dk. The linker places it, and it comes with a C header. */
    Z88DK
}
