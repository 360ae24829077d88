package velour.zx.z80;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The instruction table, for tests in other packages. */
public final class Instructions {
    private static final Map<Integer, Instruction> BY_OPCODE =
            Instruction.all().stream().collect(Collectors.toMap(Instruction::opcode, instruction -> instruction));

    private Instructions() {}

    public static Instruction withOpcode(int opcode) {
        return Objects.requireNonNull(BY_OPCODE.get(opcode), () -> "no instruction is " + opcode);
    }

    public static int size(Instruction instruction) {
        return instruction.opcodeSize() + instruction.operand().size;
    }
}
