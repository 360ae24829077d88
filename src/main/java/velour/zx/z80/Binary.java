package velour.zx.z80;

import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.Map;
import velour.zx.z80.Instruction.Operand;

/** A program assembled for an origin. */
public final class Binary {
    private final int origin;
    private final Map<String, Integer> symbols;
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    Binary(Code code, int origin) {
        this.origin = origin;
        symbols = new HashMap<>(code.constants);
        int address = origin;
        for (AsmLine line : code.lines) {
            if (line instanceof AsmLine.Label label && symbols.put(label.name(), address + label.offset()) != null) {
                throw new IllegalStateException("two symbols are named " + label.name());
            }
            address += line.size();
        }
        code.lines.forEach(this::write);
    }

    public int origin() {
        return origin;
    }

    /** Returns the machine code. */
    public byte[] bytes() {
        return out.toByteArray();
    }

    /** Tells whether a label or a constant exists. */
    public boolean has(String symbol) {
        return symbols.containsKey(symbol);
    }

    /** Returns the address of a label, or the value of a constant. */
    public int valueOf(String symbol) {
        Integer value = symbols.get(symbol);
        if (value == null) {
            throw new IllegalStateException("nothing is named " + symbol);
        }
        return value;
    }

    /** Returns the value of an expression on a line at an address. */
    int valueOf(Expression expression, int address) {
        return expression.value(symbol -> symbol.equals(Expression.HERE) ? address : valueOf(symbol));
    }

    private void write(AsmLine line) {
        int address = origin + out.size();
        if (line instanceof AsmLine.Op op) {
            if (op.instruction().opcodeSize() == 2) {
                out.write(op.instruction().opcode() >> 8);
            }
            out.write(op.instruction().opcode());
            write(op.instruction().operand(), op.operand(), address);
        } else if (line instanceof AsmLine.Word word) {
            write(Operand.WORD, word.value(), address);
        } else if (line instanceof AsmLine.Bytes bytes) {
            out.writeBytes(bytes.values());
        }
    }

    private void write(Operand kind, Expression expression, int address) {
        int value = valueOf(expression, address) - (kind == Operand.RELATIVE ? address + 2 : 0);
        if (kind == Operand.RELATIVE ? value != (byte) value : kind == Operand.BYTE && (value < 0 || value > 255)) {
            throw new IllegalStateException(expression + " is out of reach at " + address);
        }
        for (int i = 0; i < kind.size; i++) {
            out.write(value >> (8 * i));
        }
    }
}
