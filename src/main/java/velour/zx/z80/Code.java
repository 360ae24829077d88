package velour.zx.z80;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A Z80 program as it is being written. */
public final class Code {
    /** Instructions that change nothing but the flags and the refresh counter, longest first. */
    private static final List<AsmLine.Op> FILLERS = List.of("jr $+2", "jp $+3", "ld r,a", "or 0", "nop").stream()
            .map(text -> AsmLine.Op.parse("", "?" + text, "wait"))
            .toList();

    /** In bytes: the most that the engine fills a pad with. */
    private static final int LONGEST_PAD = 14;

    final List<AsmLine> lines = new ArrayList<>();
    final Map<String, Integer> constants = new LinkedHashMap<>();

    /** Returns the full name of a label or a constant of a scope. */
    public static String name(String scope, String name) {
        return scope.isEmpty() ? name : scope + "_" + name;
    }

    /**
     * Adds lines of assembly, with {@code " : "} between instructions that share one. Beyond the usual:
     *
     * <ul>
     *   <li>{@code @name} is a label or a constant of this scope, and {@code @@name} one of the whole program.
     *   <li>{@code ld a,0 =@name} names the operand, for code that rewrites it.
     *   <li>{@code pad @name} is a place that {@link #fill} fills later.
     *   <li>{@code begin}, {@code end}, {@code ?}, {@code !}, {@code &} and {@code |} guide the {@link PathTimer}.
     * </ul>
     */
    public void add(String scope, String source) {
        for (String line : source.split("\n", -1)) {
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
                comment = addStatement(scope, statement, comment) ? "" : comment;
            }
        }
    }

    /** Adds lines of assembly if a condition holds. */
    public void addIf(boolean condition, String scope, String source) {
        if (condition) {
            add(scope, source);
        }
    }

    /** Returns true if the statement is an instruction, which takes the comment. */
    private boolean addStatement(String scope, String statement, String comment) {
        if (statement.endsWith(":")) {
            label(Expression.symbol(scope, statement.substring(0, statement.length() - 1)));
        } else if (statement.startsWith("pad ")) {
            lines.add(new AsmLine.Pad(Expression.symbol(scope, statement.substring("pad ".length()))));
        } else if (statement.equals("begin") || statement.equals("end")) {
            lines.add(statement.equals("begin") ? AsmLine.Mark.BEGIN : AsmLine.Mark.END);
        } else {
            int mark = statement.indexOf(" =");
            AsmLine.Op op = AsmLine.Op.parse(scope, mark < 0 ? statement : statement.substring(0, mark), comment);
            if (mark >= 0) {
                String name = Expression.symbol(scope, statement.substring(mark + 2));
                lines.add(new AsmLine.Label(name, op.instruction().opcodeSize()));
            }
            lines.add(op);
            return true;
        }
        return false;
    }

    /** Names the next address. */
    public void label(String name) {
        lines.add(new AsmLine.Label(name, 0));
    }

    /** Names a number, which earlier lines may use. */
    public void constant(String name, int value) {
        constants.put(name, value);
    }

    /** Adds a comment. */
    public void comment(String text) {
        lines.add(new AsmLine.Comment(text));
    }

    /** Adds bytes. */
    public void bytes(byte... values) {
        if (values.length > 0) {
            lines.add(new AsmLine.Bytes(values.clone()));
        }
    }

    /** Adds a word. */
    public void word(Expression value) {
        lines.add(new AsmLine.Word(value));
    }

    /** Tells whether instructions that do nothing can take just so many T-states. */
    public static boolean canWait(int tStates) {
        return tStates == 0 || tStates == 4 || tStates >= 7;
    }

    /** Fills a pad with some instructions, and then with a wait of so many T-states, which spoils the flags. */
    public void fill(String pad, List<String> instructions, int wait) {
        if (!canWait(wait)) {
            throw new IllegalStateException(pad + " cannot wait " + wait + " T-states");
        }
        List<AsmLine> filling = new ArrayList<>();
        instructions.forEach(text -> filling.add(AsmLine.Op.parse("", text, "")));
        int left = wait;
        for (AsmLine.Op filler : FILLERS) {
            for (int time = filler.instruction().tStates(); left > 0 && canWait(left - time); left -= time) {
                filling.add(filler);
            }
        }
        int at = lines.indexOf(new AsmLine.Pad(pad));
        lines.remove(at);
        lines.addAll(at, filling);
    }

    /** Makes a JP of each JR that may not reach its label once the pads are filled. Do this before timing the code. */
    public void lengthenFarJumps() {
        for (boolean changed = true; changed; ) {
            changed = false;
            Map<String, Integer> labels = new HashMap<>();
            int[] addresses = new int[lines.size() + 1];
            for (int i = 0; i < lines.size(); i++) {
                if (lines.get(i) instanceof AsmLine.Label label) {
                    labels.put(label.name(), addresses[i]);
                }
                addresses[i + 1] = addresses[i]
                        + (lines.get(i) instanceof AsmLine.Pad
                                ? LONGEST_PAD
                                : lines.get(i).size());
            }
            for (int i = 0; i < lines.size(); i++) {
                if (lines.get(i) instanceof AsmLine.Op op
                        && op.instruction().form().startsWith("jr")) {
                    int distance = labels.getOrDefault(op.operand().plus().get(0), addresses[i]) - addresses[i + 1];
                    if (distance != (byte) distance) {
                        lines.set(i, op.with(op.instruction().absolute()));
                        changed = true;
                    }
                }
            }
        }
    }

    /** Returns the size in bytes, which is the same at any origin. */
    public int size() {
        return lines.stream().mapToInt(AsmLine::size).sum();
    }

    /** Returns the machine code and its labels for an origin. */
    public Binary assemble(int origin) {
        return new Binary(this, origin);
    }
}
