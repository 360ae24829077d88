package velour.zx.z80;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One Z80 instruction. The binary, the source text and the timing all come from this one table.
 *
 * @param opcode the bytes before the operand, first on top
 * @param operand what follows them
 * @param tStates its time; for a relative jump, when it is not taken
 */
record Instruction(int opcode, Operand operand, int tStates) {
    /** A relative jump takes this much longer when it is taken. */
    static final int JUMP_TAKEN = 5;

    enum Operand {
        NONE(0),
        BYTE(1),
        WORD(2),
        RELATIVE(1);

        final int size;

        Operand(int size) {
            this.size = size;
        }
    }

    private static final List<String> REGISTERS = List.of("b", "c", "d", "e", "h", "l", "(hl)", "a");
    private static final int MEMORY = REGISTERS.indexOf("(hl)");
    private static final List<String> PAIRS = List.of("bc", "de", "hl", "sp");
    private static final List<String> SUMS =
            List.of("add a,", "adc a,", "sub ", "sbc a,", "and ", "xor ", "or ", "cp ");
    private static final List<String> CONDITIONS = List.of("nz", "z", "nc", "c", "po", "pe", "p", "m");

    /** Text, opcode and T-states. In the text, N is a byte, W a word and E the target of a relative jump. */
    private static final String IRREGULAR = """
            nop 00 4; rrca 0F 4; cpl 2F 4; exx D9 4; di F3 4; ei FB 4; ret C9 10; ret po E0 5; rlc c CB01 8
            jp W C3 10; jr E 18 7; out (N),a D3 11; in a,(N) DB 11; ld a,i ED57 9; ld r,a ED4F 9
            ld a,(bc) 0A 7; ld a,(de) 1A 7; ld a,(W) 3A 13; ld (W),a 32 13; ld (W),hl 22 16
            ld (W),bc ED43 20; ld (W),de ED53 20; ld (W),sp ED73 20; ld sp,(W) ED7B 20
            push hl E5 11; push af F5 11; pop bc C1 10; pop de D1 10; pop hl E1 10; pop af F1 10
            ld ix,W DD21 14; add ix,bc DD09 15; ld a,ixh DD7C 8; push ix DDE5 15; pop ix DDE1 14
            ld iy,W FD21 14; add iy,sp FD39 15; ld a,iyh FD7C 8; push iy FDE5 15; pop iy FDE1 14""";

    private static final Map<String, Instruction> TABLE = table();

    /** Finds an instruction by its text, with N, W or E in place of its operand. */
    static @Nullable Instruction named(String form) {
        return TABLE.get(form);
    }

    /** Returns the text of every instruction. */
    static Set<String> forms() {
        return TABLE.keySet();
    }

    int opcodeSize() {
        return opcode > 0xFF ? 2 : 1;
    }

    private static Map<String, Instruction> table() {
        Map<String, Instruction> table = new HashMap<>();
        for (int i = 0; i < 8; i++) {
            String register = REGISTERS.get(i);
            if (i != MEMORY) {
                put(table, "ld " + register + ",N", 0x06 | i << 3, 7);
                put(table, "inc " + register, 0x04 | i << 3, 4);
                put(table, "dec " + register, 0x05 | i << 3, 4);
            }
            put(table, SUMS.get(i) + "N", 0xC6 | i << 3, 7);
            put(table, "jp " + CONDITIONS.get(i) + ",W", 0xC2 | i << 3, 10);
            for (int j = 0; j < 8; j++) {
                put(table, SUMS.get(j) + register, 0x80 | j << 3 | i, i == MEMORY ? 7 : 4);
                if (i != j) {
                    String target = REGISTERS.get(j);
                    put(table, "ld " + target + "," + register, 0x40 | j << 3 | i, i == MEMORY || j == MEMORY ? 7 : 4);
                }
            }
        }
        for (int i = 0; i < 4; i++) {
            put(table, "ld " + PAIRS.get(i) + ",W", 0x01 | i << 4, 10);
            put(table, "inc " + PAIRS.get(i), 0x03 | i << 4, 6);
            put(table, "dec " + PAIRS.get(i), 0x0B | i << 4, 6);
            put(table, "add hl," + PAIRS.get(i), 0x09 | i << 4, 11);
            put(table, "jr " + CONDITIONS.get(i) + ",E", 0x20 | i << 3, 7);
        }
        for (String entry : IRREGULAR.split("; |\n", -1)) {
            int time = entry.lastIndexOf(' ');
            int code = entry.lastIndexOf(' ', time - 1);
            put(
                    table,
                    entry.substring(0, code),
                    Integer.parseInt(entry, code + 1, time, 16),
                    Integer.parseInt(entry.substring(time + 1)));
        }
        return Map.copyOf(table);
    }

    private static void put(Map<String, Instruction> table, String form, int opcode, int tStates) {
        Operand operand = form.contains("N")
                ? Operand.BYTE
                : form.contains("W") ? Operand.WORD : form.contains("E") ? Operand.RELATIVE : Operand.NONE;
        table.put(form, new Instruction(opcode, operand, tStates));
    }
}
