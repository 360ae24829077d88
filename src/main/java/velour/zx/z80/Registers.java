package velour.zx.z80;

/** The Z80's registers, and its arithmetic on them. Of the flags it keeps sign, zero, carry and P/V. */
final class Registers {
    static final int B = 0;
    static final int C = 1;
    static final int H = 4;
    static final int L = 5;
    static final int A = 7;

    /** Pairs, numbered as in opcodes. */
    static final int BC = 0;

    static final int DE = 1;
    static final int HL = 2;
    static final int SP = 3;

    static final int CARRY = 0x01;
    static final int PARITY = 0x04;
    static final int ZERO = 0x40;
    static final int SIGN = 0x80;

    /** For each pair of conditions in an opcode, the flag that it tests. */
    private static final int[] TESTED = {ZERO, CARRY, PARITY, SIGN};

    /** Numbered as in opcodes: B, C, D, E, H, L, a gap where (HL) would be, and A. */
    final int[] main = new int[8];

    int flags;
    int sp;
    int ix;
    int iy;

    private final int[] alternate = new int[8];
    private int alternateFlags;

    int pair(int pair) {
        return pair == SP ? sp : main[2 * pair] << 8 | main[2 * pair + 1];
    }

    void setPair(int pair, int value) {
        if (pair == SP) {
            sp = value & 0xFFFF;
        } else {
            main[2 * pair] = value >> 8 & 255;
            main[2 * pair + 1] = value & 255;
        }
    }

    /** Does EXX. */
    void swapPairs() {
        for (int register = B; register <= L; register++) {
            swap(register);
        }
    }

    /** Does EX AF,AF'. */
    void swapAf() {
        swap(A);
        int kept = flags;
        flags = alternateFlags;
        alternateFlags = kept;
    }

    private void swap(int register) {
        int kept = main[register];
        main[register] = alternate[register];
        alternate[register] = kept;
    }

    boolean holds(int condition) {
        return ((flags & TESTED[condition >> 1]) != 0) == ((condition & 1) != 0);
    }

    /** Does ADD, ADC, SUB, SBC, AND, XOR, OR or CP, numbered as in opcodes. */
    void sum(int operation, int value) {
        int a = main[A];
        int result = switch (operation) {
            case 0 -> a + value;
            case 1 -> a + value + (flags & CARRY);
            case 2, 7 -> a - value;
            case 3 -> a - value - (flags & CARRY);
            case 4 -> a & value;
            case 5 -> a ^ value;
            default -> a | value;
        };
        flags = signAndZero(result) | (result >> 8 & CARRY);
        if (operation != 7) {
            main[A] = result & 255;
        }
    }

    /** Returns the byte that an INC or a DEC leaves, and sets the flags for it. */
    int counted(int result) {
        flags = signAndZero(result) | (flags & CARRY);
        return result & 255;
    }

    /** Returns a sum of words, and sets the carry for it. */
    int addWords(int first, int second) {
        flags = (flags & ~CARRY) | ((first + second) >> 16);
        return (first + second) & 0xFFFF;
    }

    /** Puts the result of a 16-bit ADC or SBC in HL. */
    void setHlAndFlags(int result) {
        flags = (result >> 8 & SIGN) | ((result & 0xFFFF) == 0 ? ZERO : 0) | (result >> 16 & CARRY);
        setPair(HL, result);
    }

    /** Returns a byte after RLC, RRC, RL, RR, SLA or SRL, numbered as in opcodes, and sets the carry for it. */
    int rotated(int operation, int value) {
        boolean left = (operation & 1) == 0;
        int out = left ? value >> 7 : value & 1;
        int in = operation < 2 ? out : operation < 4 ? flags & CARRY : 0;
        flags = (flags & ~CARRY) | out;
        return left ? (value << 1 | in) & 255 : value >> 1 | in << 7;
    }

    static int signAndZero(int result) {
        return (result & SIGN) | ((result & 255) == 0 ? ZERO : 0);
    }
}
