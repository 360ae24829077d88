package velour.zx;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import velour.zx.file.SpectrumText;
import velour.zx.z80.Code;
import velour.zx.z80.SourceWriter;
import velour.zx.z80.Syntax;

/**
 * A program as source for a game, and its C header.
 *
 * @param about lines that say what it is; they may be users' text
 * @param pieces for a bank, the name of each piece's constant, without the prefix
 */
record GameSource(Code code, ZxProgram.Target target, List<String> about, List<String> pieces) {
    private static final String INDENT = "        ";
    private static final int LONGEST_COMMENT = 100;
    private static final int LONGEST_NAME = 24;

    /** Returns a different constant for each name, of plain letters and digits. */
    static List<String> constants(List<String> names) {
        List<String> constants = new ArrayList<>();
        for (String name : names) {
            String plain = SpectrumText.cut(SpectrumText.plain(name).toLowerCase(Locale.ROOT), LONGEST_NAME)
                    .replaceAll("[^a-z0-9]+", "_")
                    .replaceAll("^_|_$", "");
            String wanted = "piece_" + (plain.isEmpty() ? Integer.toString(constants.size()) : plain);
            String constant = wanted;
            for (int copy = 2; constants.contains(constant); copy++) {
                constant = wanted + "_" + copy;
            }
            constants.add(constant);
        }
        return List.copyOf(constants);
    }

    String assembly() {
        Dialect dialect = target.options.dialect;
        Syntax syntax = switch (dialect) {
            case PASMO -> Syntax.PASMO;
            case SDCC -> Syntax.SDCC;
            case Z88DK -> Syntax.Z88DK;
        };
        StringBuilder text = new StringBuilder(comments("; "));
        text.append("; It rewrites itself, and must lie at 32768 or above. Each instruction's T-states follow it.\n\n");
        for (int i = 0; i < pieces.size(); i++) {
            text.append(String.format(Locale.ROOT, syntax.constant(), name(pieces.get(i)), i))
                    .append('\n');
        }
        text.append(
                switch (dialect) {
                    case PASMO -> INDENT + "org " + target.origin + "\n";
                    case SDCC ->
                        INDENT + ".module " + name("sound") + "\n" + exports(".globl") + INDENT + ".area _CODE\n";
                    case Z88DK -> exports("PUBLIC") + INDENT + "SECTION code_user\n";
                });
        text.append(SourceWriter.write(code, syntax, target.options.prefix));
        if (dialect != Dialect.PASMO) {
            text.append("\n; For C: the argument comes in L, and the result goes back in HL\n");
            for (String call : calls()) {
                text.append("_" + name(call) + ":\n");
                List.of("ld a,l", "call " + name(call), "ld l,c", "ld h,b", "ret")
                        .forEach(line -> text.append(INDENT + line + "\n"));
            }
        }
        return text.toString();
    }

    Optional<String> header() {
        if (target.options.dialect == Dialect.PASMO) {
            return Optional.empty();
        }
        String guard = name("h").toUpperCase(Locale.ROOT);
        String constants = IntStream.range(0, pieces.size())
                .mapToObj(i -> "#define " + name(pieces.get(i)) + " " + i + "\n")
                .collect(Collectors.joining());
        String play = pieces.isEmpty() ? "(void);\n" : "(unsigned char piece) __z88dk_fastcall;\n";
        // SDCC's own convention changed in version 4.2; the old one returns in L, as z88dk does.
        String plain = target.options.dialect == Dialect.SDCC ? "(void) __sdcccall(0);\n" : "(void);\n";
        return Optional.of(comments("// ") + "#ifndef " + guard + "\n#define " + guard + "\n\n" + constants
                + "\n// Each returns 0 if the piece ended, 1 if input stopped it, and 2 if slices remain.\n"
                + "extern unsigned char " + name("play") + (pieces.isEmpty() ? plain : play)
                + (target.options.sliced() ? "extern unsigned char " + name("next") + plain : "")
                + "\n#endif\n");
    }

    private List<String> calls() {
        return target.options.sliced() ? List.of("play", "next") : List.of("play");
    }

    private String exports(String directive) {
        return calls().stream()
                .map(call -> INDENT + directive + " " + name(call) + ", _" + name(call) + "\n")
                .collect(Collectors.joining());
    }

    /** A backslash, or C's {@code ??/} for one, would join the next line to a comment. */
    private String comments(String start) {
        List<String> lines = new ArrayList<>(about);
        lines.add("Beeper sound from Velour, tuned for a " + target.name + ". Use it in any game, with no condition.");
        lines.add("CALL " + name("play") + (pieces.isEmpty() ? "" : " with a piece's number in A")
                + (target.options.sliced() ? ", and " + name("next") + " for each further slice." : "."));
        lines.add("BC is then 0 if the piece ended, 1 if input stopped it, and 2 if slices remain.");
        lines.add("It keeps IX, IY, HL', AF' and the state of the interrupts.");
        return lines.stream()
                .map(line -> SpectrumText.cut(SpectrumText.plain(line), LONGEST_COMMENT))
                .filter(line -> !line.isEmpty())
                .map(line -> start + line.replace('\\', '/').replace("??/", "?? /") + "\n")
                .collect(Collectors.joining());
    }

    private String name(String label) {
        return Code.name(target.options.prefix, label);
    }
}
