package velour.zx.z80;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import velour.zx.z80.Instruction.Operand;

/** A Z80 program as it is being written. */
public final class Code {
    /** Starts every label, so that the source can be included in a game's. */
    private static final String PREFIX = "velour_";

    final List<Line> lines = new ArrayList<>();
    private int pads;

    /** Returns the full name of a label. */
    public static String label(String scope, String name) {
        return PREFIX + (scope.isEmpty() ? name : scope + "_" + name);
    }

    /**
     * Adds lines of assembly, with {@code " : "} between instructions that share one. Beyond the usual:
     *
     * <ul>
     *   <li>{@code @name} is a label of this scope, and {@code @@name} one of the whole program.
     *   <li>{@code ld a,0 =@name} names the operand, or the opcode if there is none, for code that rewrites it.
     *   <li>{@code jp @a | @b | @c} may be rewritten to reach {@code @b} or {@code @c}.
     *   <li>{@code ?jp z,@name} is seldom taken, and {@link Stretch} leaves that path out.
     *   <li>{@code pad} is where {@link Stretch} may waste time. It keeps the registers but not the flags.
     * </ul>
     */
    public void add(String scope, String source) {
        String named = source.replace("@@", PREFIX).replace("@", label(scope, ""));
        for (String line : named.split("\n", -1)) {
            int semicolon = line.indexOf(';');
            String comment = semicolon < 0 ? "" : line.substring(semicolon + 1).strip();
            String statements = (semicolon < 0 ? line : line.substring(0, semicolon)).strip();
            if (statements.isEmpty()) {
                if (!comment.isEmpty()) {
                    comment(comment);
                }
                continue;
            }
            for (String statement : statements.split(" : ", -1)) {
                addStatement(statement, comment);
                comment = "";
            }
        }
    }

    private void addStatement(String statement, String comment) {
        if (statement.endsWith(":")) {
            lines.add(new Line.Label(statement.substring(0, statement.length() - 1), 0));
        } else if (statement.equals("pad")) {
            lines.add(new Line.Pad(pads++));
        } else {
            int mark = statement.indexOf(" =");
            Line.Op op = Line.Op.parse(mark < 0 ? statement : statement.substring(0, mark), comment);
            if (mark >= 0) {
                int offset = op.operand().isEmpty() ? 0 : op.instruction().opcodeSize();
                lines.add(new Line.Label(statement.substring(mark + 2), offset));
            }
            lines.add(op);
        }
    }

    /** Names a number, which earlier lines may use. */
    public void constant(String name, int value) {
        lines.add(0, new Line.Constant(name, value));
    }

    /** Adds a comment. */
    public void comment(String text) {
        lines.add(new Line.Comment(text));
    }

    /** Adds bytes: each a number, or a label's page as {@code label/256}. */
    public void bytes(List<String> values) {
        lines.add(new Line.Data(Operand.BYTE, values));
    }

    /** Adds bytes. */
    public void bytes(byte[] values) {
        for (int from = 0; from < values.length; from += 16) {
            bytes(IntStream.range(from, Math.min(values.length, from + 16))
                    .mapToObj(i -> Integer.toString(values[i] & 255))
                    .toList());
        }
    }

    /** Adds a word: a number or a label, or a sum of them. */
    public void word(String value) {
        lines.add(new Line.Data(Operand.WORD, List.of(value)));
    }

    /** Moves on to the start of a page. */
    public void align() {
        lines.add(new Line.Align());
    }

    /** Returns the size in bytes at an origin. */
    public int size(int origin) {
        int address = origin;
        for (Line line : lines) {
            address += line.size(address);
        }
        return address - origin;
    }

    /** Returns the machine code for an origin. */
    public byte[] assemble(int origin) {
        return new Assembler(lines, origin).bytes();
    }

    /** Returns source text that assembles to the same bytes. */
    public String source(int origin) {
        StringBuilder text = new StringBuilder("        org " + origin + "\n");
        for (Line line : lines) {
            if (line instanceof Line.Label label) {
                text.append(label.name()).append(label.offset() == 0 ? ":\n" : " equ $+" + label.offset() + "\n");
            } else if (line instanceof Line.Constant constant) {
                text.append(constant.name())
                        .append(" equ ")
                        .append(constant.value())
                        .append('\n');
            } else if (line instanceof Line.Comment comment) {
                text.append("\n; ").append(comment.text()).append('\n');
            } else if (line instanceof Line.Align) {
                text.append("        ds (256 - ($ & 255)) & 255\n");
            } else if (line instanceof Line.Data data) {
                text.append(data.kind() == Operand.BYTE ? "        db " : "        dw ");
                text.append(String.join(",", data.values())).append('\n');
            } else if (line instanceof Line.Op op) {
                String time = op.alwaysJumps()
                        ? "" + op.tStatesTaken()
                        : "" + op.instruction().tStates();
                String full = String.format(Locale.ROOT, "        %-36s ; %2s  %s", op.text(), time, op.comment());
                text.append(full.stripTrailing()).append('\n');
            }
        }
        return text.toString();
    }
}
