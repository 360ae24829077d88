package velour.zx.z80;

import java.util.ArrayList;
import java.util.List;
import velour.zx.z80.Instruction.Operand;

/** One line of a program. */
sealed interface AsmLine {
    /** Returns how many bytes it takes. */
    default int size() {
        return 0;
    }

    /** Names the address that lies so many bytes on. */
    record Label(String name, int offset) implements AsmLine {}

    record Comment(String text) implements AsmLine {}

    /** Bytes that are the same at any origin. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Bytes(byte[] values) implements AsmLine {
        @Override
        public int size() {
            return values.length;
        }
    }

    record Word(Expression value) implements AsmLine {
        @Override
        public int size() {
            return 2;
        }
    }

    /** Where timed stretches of code begin and end; see {@link PathTimer#costs}. */
    enum Mark implements AsmLine {
        BEGIN,
        END
    }

    /** A place for instructions that are known once the code around it has been timed. */
    record Pad(String name) implements AsmLine {}

    /** How a conditional jump is timed. */
    enum Flow {
        /** Both ways. */
        EITHER(""),
        /** As if it never jumped. */
        FALLS_THROUGH("?"),
        /** As if it always jumped. */
        JUMPS("!"),
        /** As if it never jumped; the code that it jumps to is timed as a stretch of its own. */
        DETOUR("&");

        final String sign;

        Flow(String sign) {
            this.sign = sign;
        }
    }

    /**
     * An instruction.
     *
     * @param targets the labels that it may jump to, as far as timing goes; none if its stretch ends with the jump
     */
    record Op(Instruction instruction, Expression operand, Flow flow, List<String> targets, String comment)
            implements AsmLine {
        /** Reads an instruction; see {@link Code#add}. */
        static Op parse(String scope, String source, String comment) {
            List<String> parts = List.of(source.split(" \\| ", -1));
            Flow flow = Flow.EITHER;
            for (Flow marked : Flow.values()) {
                flow = source.startsWith(marked.sign) ? marked : flow;
            }
            String text = parts.get(0).substring(flow.sign.length());
            Instruction instruction = Instruction.find(text);
            Expression operand = Expression.ZERO;
            if (instruction == null) {
                int from = operandStart(text);
                int to = from;
                while (to < text.length() && ",)".indexOf(text.charAt(to)) < 0) {
                    to++;
                }
                instruction = withOperand(text.substring(0, from), text.substring(to), text);
                operand = Expression.parse(scope, text.substring(from, to));
            }
            List<String> targets = new ArrayList<>();
            if (parts.size() > 1) {
                parts.stream()
                        .skip(1)
                        .filter(target -> !target.equals("end"))
                        .forEach(target -> targets.add(Expression.symbol(scope, target)));
            } else if (instruction.jumps()) {
                targets.addAll(operand.plus());
            }
            return new Op(instruction, operand, flow, List.copyOf(targets), comment);
        }

        Op with(Instruction other) {
            return new Op(other, operand, flow, targets, comment);
        }

        private static int operandStart(String text) {
            int at = 0;
            while (at < text.length() && "@$-0123456789".indexOf(text.charAt(at)) < 0) {
                at++;
            }
            return at;
        }

        private static Instruction withOperand(String before, String after, String text) {
            for (Operand kind : List.of(Operand.BYTE, Operand.WORD, Operand.RELATIVE)) {
                Instruction instruction = Instruction.find(before + kind.letter + after);
                if (instruction != null) {
                    return instruction;
                }
            }
            throw new IllegalStateException("no such instruction: " + text);
        }

        @Override
        public int size() {
            return instruction.opcodeSize() + instruction.operand().size;
        }
    }
}
