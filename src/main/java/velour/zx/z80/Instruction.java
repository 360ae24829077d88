package velour.zx.z80;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One Z80 instruction. The binary, the source text, the emulator's timing and the players' all come from this table.
 *
 * @param form its text, where N stands for a byte, W for a word and E for the target of a relative jump
 * @param opcode the bytes before the operand, first on top
 * @param tStates its time; for a conditional one, when the condition fails
 * @param tStatesTaken its time when it jumps or repeats
 */
public record Instruction(String form, int opcode, int tStates, int tStatesTaken) {
    /** What follows the opcode. */
    enum Operand {
        NONE("", 0),
        BYTE("N", 1),
        WORD("W", 2),
        RELATIVE("E", 1);

        final String letter;
        final int size;

        Operand(String letter, int size) {
            this.letter = letter;
            this.size = size;
        }
    }

    private static final List<String> REGISTERS = List.of("b", "c", "d", "e", "h", "l", "(hl)", "a");
    private static final int MEMORY = REGISTERS.indexOf("(hl)");
    private static final List<String> PAIRS = List.of("bc", "de", "hl", "sp");
    private static final List<String> STACKED = List.of("bc", "de", "hl", "af");
    private static final List<String> SUMS =
            List.of("add a,", "adc a,", "sub ", "sbc a,", "and ", "xor ", "or ", "cp ");
    private static final List<String> CONDITIONS = List.of("nz", "z", "nc", "c", "po", "pe", "p", "m");

    /** Form, opcode and T-states. */
    private static final String IRREGULAR = """
            nop 00 4; rlca 07 4; rrca 0F 4; rla 17 4; rra 1F 4; cpl 2F 4; scf 37 4; di F3 4; ei FB 4
            exx D9 4; ex de,hl EB 4; ex af,af' 08 4; ld sp,hl F9 6; ldi EDA0 16; rrd ED67 18; ld a,i ED57 9; ld r,a ED4F 9
            jp W C3 10; jr E 18 12; call W CD 17; ret C9 10; jp (hl) E9 4; jp (iy) FDE9 8
            out (N),a D3 11; in a,(N) DB 11; in a,(c) ED78 12; in l,(c) ED68 12
            ld (de),a 12 7; ld a,(W) 3A 13; ld (W),a 32 13; ld (W),hl 22 16; ld hl,(W) 2A 16
            ld (W),bc ED43 20; ld bc,(W) ED4B 20; ld (W),de ED53 20; ld de,(W) ED5B 20; ld (W),sp ED73 20
            adc hl,bc ED4A 15; sbc hl,bc ED42 15; rlc c CB01 8; rr b CB18 8; rr c CB19 8; rl d CB12 8; sla e CB23 8; srl a CB3F 8; srl b CB38 8
            bit 7,b CB78 8; bit 7,e CB7B 8; bit 7,h CB7C 8; res 7,c CBB9 8; res 7,e CBBB 8; set 7,e CBFB 8
            ld ix,W DD21 14; add ix,bc DD09 15; add ix,de DD19 15; push ix DDE5 15; pop ix DDE1 14
            ld a,ixh DD7C 8; inc ixh DD24 8; sub ixl DD95 8; sbc a,ixh DD9C 8
            ld iy,W FD21 14; push iy FDE5 15; pop iy FDE1 14""";

    private static final Map<String, Instruction> TABLE = table();

    /** Returns the instruction of a form, which must be in the table. */
    public static Instruction of(String form) {
        Instruction instruction = TABLE.get(form);
        if (instruction == null) {
            throw new IllegalStateException("no such instruction: " + form);
        }
        return instruction;
    }

    static @Nullable Instruction find(String form) {
        return TABLE.get(form);
    }

    static Collection<Instruction> all() {
        return new TreeMap<>(TABLE).values();
    }

    Operand operand() {
        for (Operand operand : List.of(Operand.BYTE, Operand.WORD, Operand.RELATIVE)) {
            if (form.contains(operand.letter)) {
                return operand;
            }
        }
        return Operand.NONE;
    }

    /** Returns the JP that does what this JR does. */
    Instruction absolute() {
        return of(opcode == 0x18 ? "jp W" : "jp " + CONDITIONS.get(opcode >> 3 & 3) + ",W");
    }

    int opcodeSize() {
        return opcode > 0xFF ? 2 : 1;
    }

    /** Tells whether it can go somewhere other than the next instruction. */
    boolean jumps() {
        return form.startsWith("j") || form.startsWith("call") || form.startsWith("ret") || form.startsWith("djnz");
    }

    /** Tells whether the next instruction never follows it at once. */
    boolean alwaysJumps() {
        return jumps() && !form.contains(",") && !form.startsWith("ret ") && !form.startsWith("djnz");
    }

    /** Tells whether it reads or writes the ULA's port, and so may be delayed. */
    boolean usesUla() {
        return form.equals("out (N),a") || form.equals("in a,(N)");
    }

    /** Tells whether it is one of those that Zilog left out of the manual, and some assemblers lack. */
    boolean isUndocumented() {
        return form.contains("ixh") || form.contains("ixl");
    }

    private static Map<String, Instruction> table() {
        Map<String, Instruction> table = new HashMap<>();
        for (int i = 0; i < 8; i++) {
            String register = REGISTERS.get(i);
            boolean memory = i == MEMORY;
            put(table, "ld " + register + ",N", 0x06 | i << 3, memory ? 10 : 7);
            put(table, "inc " + register, 0x04 | i << 3, memory ? 11 : 4);
            put(table, "dec " + register, 0x05 | i << 3, memory ? 11 : 4);
            put(table, SUMS.get(i) + "N", 0xC6 | i << 3, 7);
            put(table, "jp " + CONDITIONS.get(i) + ",W", 0xC2 | i << 3, 10);
            put(table, "call " + CONDITIONS.get(i) + ",W", 0xC4 | i << 3, 10, 17);
            put(table, "ret " + CONDITIONS.get(i), 0xC0 | i << 3, 5, 11);
            for (int j = 0; j < 8; j++) {
                put(table, SUMS.get(j) + register, 0x80 | j << 3 | i, memory ? 7 : 4);
                if (i != j) {
                    put(
                            table,
                            "ld " + REGISTERS.get(j) + "," + register,
                            0x40 | j << 3 | i,
                            memory || j == MEMORY ? 7 : 4);
                }
            }
        }
        for (int i = 0; i < 4; i++) {
            put(table, "ld " + PAIRS.get(i) + ",W", 0x01 | i << 4, 10);
            put(table, "inc " + PAIRS.get(i), 0x03 | i << 4, 6);
            put(table, "dec " + PAIRS.get(i), 0x0B | i << 4, 6);
            put(table, "add hl," + PAIRS.get(i), 0x09 | i << 4, 11);
            put(table, "push " + STACKED.get(i), 0xC5 | i << 4, 11);
            put(table, "pop " + STACKED.get(i), 0xC1 | i << 4, 10);
            put(table, "jr " + CONDITIONS.get(i) + ",E", 0x20 | i << 3, 7, 12);
        }
        put(table, "djnz E", 0x10, 8, 13);
        put(table, "ldir", 0xEDB0, 16, 21);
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
        put(table, form, opcode, tStates, tStates);
    }

    private static void put(Map<String, Instruction> table, String form, int opcode, int tStates, int taken) {
        table.put(form, new Instruction(form, opcode, tStates, taken));
    }
}
