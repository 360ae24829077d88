package velour.zx.z80;

import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import velour.zx.z80.Instruction.Operand;

/** Turns lines into bytes. */
final class Assembler {
    private static final String PAGE = "/256";

    private final List<Line> lines;
    private final int origin;
    private final Map<String, Integer> labels = new HashMap<>();
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    Assembler(List<Line> lines, int origin) {
        this.lines = lines;
        this.origin = origin;
        int address = origin;
        for (Line line : lines) {
            if (line instanceof Line.Label label && labels.put(label.name(), address + label.offset()) != null) {
                throw new IllegalStateException("two labels are named " + label.name());
            }
            if (line instanceof Line.Constant constant) {
                labels.put(constant.name(), constant.value());
            }
            address += line.size(address);
        }
    }

    byte[] bytes() {
        for (Line line : lines) {
            int address = origin + out.size();
            if (line instanceof Line.Op op) {
                if (op.instruction().opcodeSize() == 2) {
                    out.write(op.instruction().opcode() >> 8);
                }
                out.write(op.instruction().opcode());
                write(op.instruction().operand(), op.operand(), address);
            } else if (line instanceof Line.Data data) {
                data.values().forEach(value -> write(data.kind(), value, address));
            } else {
                out.writeBytes(new byte[line.size(address)]);
            }
        }
        return out.toByteArray();
    }

    private void write(Operand kind, String expression, int address) {
        if (kind == Operand.NONE) {
            return;
        }
        int value = valueOf(expression, address) - (kind == Operand.RELATIVE ? address + 2 : 0);
        if (kind == Operand.RELATIVE ? value != (byte) value : kind == Operand.BYTE && value > 255) {
            throw new IllegalStateException(expression + " is out of reach at " + address);
        }
        for (int i = 0; i < kind.size; i++) {
            out.write(value >> (8 * i));
        }
    }

    private int valueOf(String expression, int address) {
        int plus = expression.indexOf('+');
        if (plus >= 0) {
            return valueOf(expression.substring(0, plus), address) + valueOf(expression.substring(plus + 1), address);
        }
        if (expression.endsWith(PAGE)) {
            return valueOf(expression.substring(0, expression.length() - PAGE.length()), address) >> 8;
        }
        if (Character.isDigit(expression.charAt(0))) {
            return Integer.parseInt(expression);
        }
        return expression.equals("$") ? address : Objects.requireNonNull(labels.get(expression), expression);
    }
}
