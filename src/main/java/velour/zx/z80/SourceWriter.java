package velour.zx.z80;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import velour.zx.z80.Instruction.Operand;

/** Writes a program as source that assembles to its bytes at any origin. */
public final class SourceWriter {
    private static final String INDENT = "        ";
    private static final int BYTES_A_LINE = 16;

    private final Code code;
    private final Syntax syntax;
    private final String prefix;
    private final Binary binary;

    /** How far past its line each label points. Only a line's start gets a label in the source. */
    private final Map<String, Integer> offsets = new HashMap<>();

    private final StringBuilder text = new StringBuilder();

    private SourceWriter(Code code, Syntax syntax, String prefix) {
        this.code = code;
        this.syntax = syntax;
        this.prefix = prefix;
        this.binary = code.assemble(0);
        for (AsmLine line : code.lines) {
            if (line instanceof AsmLine.Label label) {
                offsets.put(label.name(), label.offset());
            }
        }
    }

    /** Returns the constants and the lines of a program, with a prefix on every name. */
    public static String write(Code code, Syntax syntax, String prefix) {
        SourceWriter writer = new SourceWriter(code, syntax, prefix);
        code.constants.forEach((name, value) -> writer.text
                .append(String.format(Locale.ROOT, syntax.constant(), Code.name(prefix, name), value))
                .append('\n'));
        code.lines.forEach(writer::write);
        return writer.text.toString();
    }

    private void write(AsmLine line) {
        if (line instanceof AsmLine.Label label) {
            text.append(Code.name(prefix, label.name())).append(":\n");
        } else if (line instanceof AsmLine.Comment comment) {
            text.append("\n; ").append(comment.text()).append('\n');
        } else if (line instanceof AsmLine.Word word) {
            text.append(INDENT + syntax.word() + " " + spell(word.value()) + "\n");
        } else if (line instanceof AsmLine.Bytes bytes) {
            for (int from = 0; from < bytes.size(); from += BYTES_A_LINE) {
                String values = IntStream.range(from, Math.min(bytes.size(), from + BYTES_A_LINE))
                        .mapToObj(i -> Integer.toString(bytes.values()[i] & 255))
                        .collect(Collectors.joining(","));
                text.append(INDENT + syntax.bytes() + " " + values + "\n");
            }
        } else if (line instanceof AsmLine.Op op) {
            write(op);
        }
    }

    private void write(AsmLine.Op op) {
        Instruction instruction = op.instruction();
        String statement = spell(op);
        String comment = op.comment();
        if (instruction.isUndocumented() && !syntax.knowsHalves()) {
            comment = statement + (comment.isEmpty() ? "" : ": " + comment);
            statement = syntax.bytes() + " " + (instruction.opcode() >> 8) + "," + (instruction.opcode() & 255);
        }
        String time = instruction.tStates()
                + (instruction.tStatesTaken() == instruction.tStates() ? "" : "/" + instruction.tStatesTaken());
        text.append(String.format(Locale.ROOT, INDENT + "%-40s ; %-5s %s", statement, time, comment)
                        .stripTrailing())
                .append('\n');
    }

    private String spell(AsmLine.Op op) {
        String form = op.instruction().form();
        Operand kind = op.instruction().operand();
        if (kind == Operand.NONE) {
            return form;
        }
        int at = form.indexOf(kind.letter);
        boolean immediate = !op.instruction().jumps() && form.charAt(at - 1) != '(';
        return form.substring(0, at)
                + (immediate ? syntax.immediate() : "")
                + spell(op.operand())
                + form.substring(at + 1);
    }

    /** Spells one symbol and a number, which every assembler can relocate. */
    private String spell(Expression expression) {
        if (expression.plus().contains(Expression.HERE)) {
            return syntax.here() + signed(expression.number());
        }
        int value = binary.valueOf(expression, 0);
        boolean difference = expression.minus().stream().anyMatch(offsets::containsKey);
        if (expression.plus().isEmpty() || difference) {
            return Integer.toString(value & 0xFFFF);
        }
        String symbol = expression.plus().stream()
                .filter(name -> !code.constants.containsKey(name))
                .findFirst()
                .orElse(expression.plus().get(0));
        return Code.name(prefix, symbol) + signed(value - binary.valueOf(symbol) + offsets.getOrDefault(symbol, 0));
    }

    private static String signed(int number) {
        return number == 0 ? "" : number > 0 ? "+" + number : Integer.toString(number);
    }
}
