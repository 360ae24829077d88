package velour.zx.z80;

/**
 * How one assembler spells what is not an instruction.
 *
 * @param bytes starts a list of bytes
 * @param word starts a word
 * @param constant defines a name, given first, as a number
 * @param immediate goes before an operand that is a value, not a place to jump to or a port
 * @param here is the address of the line
 * @param knowsHalves whether it takes the instructions for the halves of IX
 */
public record Syntax(String bytes, String word, String constant, String immediate, String here, boolean knowsHalves) {
    /** Pasmo's, which sjasmplus reads too. */
    public static final Syntax PASMO = new Syntax("db", "dw", "%s equ %d", "", "$", true);

    /** That of SDCC's assembler, sdasz80. */
    public static final Syntax SDCC = new Syntax(".db", ".dw", "%s = %d", "#", ".", false);

    /** That of z88dk's assembler, z80asm. */
    public static final Syntax Z88DK = new Syntax("defb", "defw", "defc %s = %d", "", "ASMPC", true);
}
