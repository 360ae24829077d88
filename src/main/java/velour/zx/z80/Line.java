package velour.zx.z80;

import java.util.List;
import velour.zx.z80.Instruction.Operand;

/** One line of a program. */
sealed interface Line {
    /** Returns how many bytes it takes at an address. */
    default int size(int address) {
        return 0;
    }

    /** Names the address that lies so many bytes on. */
    record Label(String name, int offset) implements Line {}

    /** Names a number. */
    record Constant(String name, int value) implements Line {}

    record Comment(String text) implements Line {}

    /** Zeros up to the next page of 256 bytes. */
    record Align() implements Line {
        @Override
        public int size(int address) {
            return -address & 255;
        }
    }

    /** Bytes or words, each an expression. */
    record Data(Operand kind, List<String> values) implements Line {
        @Override
        public int size(int address) {
            return kind.size * values.size();
        }
    }

    /** A place where time may be wasted, once it is known how much. Each has its own number. */
    record Pad(int number) implements Line {}

    /**
     * An instruction.
     *
     * @param targets where it may jump, as far as timing goes
     */
    record Op(String text, Instruction instruction, String operand, List<String> targets, String comment)
            implements Line {
        /** Reads an instruction; see {@link Code#add}. */
        static Op parse(String source, String comment) {
            List<String> parts = List.of(source.split(" \\| ", -1));
            boolean rare = source.startsWith("?");
            String text = parts.get(0).substring(rare ? 1 : 0);
            Instruction plain = Instruction.named(text);
            if (plain != null) {
                return new Op(text, plain, "", List.of(), comment);
            }
            // The operand is what the brackets hold, or else the last word.
            int open = text.indexOf('(');
            int from = 1 + (open >= 0 ? open : Math.max(text.lastIndexOf(' '), text.lastIndexOf(',')));
            int to = open >= 0 ? text.indexOf(')') : text.length();
            String operand = text.substring(from, to);
            for (String kind : List.of("N", "W", "E")) {
                Instruction instruction = Instruction.named(text.substring(0, from) + kind + text.substring(to));
                if (instruction != null) {
                    List<String> targets = parts.size() > 1 ? parts.subList(1, parts.size()) : List.of(operand);
                    return new Op(
                            text, instruction, operand, text.startsWith("j") && !rare ? targets : List.of(), comment);
                }
            }
            throw new IllegalStateException("no such instruction: " + text);
        }

        @Override
        public int size(int address) {
            return instruction.opcodeSize() + instruction.operand().size;
        }

        /** Tells whether the next line never follows it. */
        boolean alwaysJumps() {
            return text.startsWith("j") && !text.contains(",");
        }

        int tStatesTaken() {
            return instruction.tStates() + (instruction.operand() == Operand.RELATIVE ? Instruction.JUMP_TAKEN : 0);
        }
    }
}
