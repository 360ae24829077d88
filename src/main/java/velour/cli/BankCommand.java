package velour.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import velour.io.FileProblem;
import velour.io.disk.AtomicFiles;
import velour.io.export.BankFiles;
import velour.io.export.Export;
import velour.io.export.ExportFormat;
import velour.song.TextFormat;
import velour.zx.GameOptions;
import velour.zx.Machine;
import velour.zx.ZxBank;
import velour.zx.ZxProgram;

@Command(
        name = "bank",
        description = "Put a game's tunes and effects in one Spectrum program, to be called by number.",
        footer = {
            "  velour bank title.velour coin.velour fx.spj -o sound.asm --org 50000",
            "  velour bank title.velour coin.velour -o sound.s --dialect sdcc --slice 10",
            "  velour bank songs/sfx/*.velour -o try.tap"
        })
final class BankCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    private CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The pieces, from 0: anything that Velour opens.")
    private List<Path> files;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file to write: .bin, .asm (or .s), or a .tap or .tzx that plays each piece by key.")
    private Path output;

    @Option(names = "--org", paramLabel = "ADDRESS", description = "The program's address (default: 32768).")
    private String org = "32768";

    @Option(
            names = "--zx",
            paramLabel = "48|128",
            arity = "0..1",
            parameterConsumer = ZxOptionParser.class,
            description = "The machine that it is tuned for (default: 48).")
    private String zx = "48";

    @Mixin
    private GameOptionFlags game;

    BankCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws FileProblem {
        ExportFormat format = OptionChecks.usage(spec, this::format);
        ZxProgram.Target target = OptionChecks.usage(
                spec,
                () -> ZxProgram.Target.of(Machine.parse("--zx", zx), ZxProgram.parseOrigin(org))
                        .with(game.over(GameOptions.defaults().withBasicBorder())));
        List<ZxBank.Piece> pieces = new ArrayList<>();
        for (Path file : files) {
            pieces.addAll(BankFiles.read(file, note -> terminal.error(file + ": " + note)));
        }
        ZxBank bank = OptionChecks.about(output, () -> ZxBank.of(pieces, target));
        Export export = Export.ofBank(bank, format);
        for (Path written : export.targets(output)) {
            for (Path file : files) {
                AtomicFiles.checkDistinct(file, written);
            }
        }
        terminal.warn(output, export.warnings());
        export.writeTo(output, unused -> {});
        print(pieces, bank, format);
        return 0;
    }

    private ExportFormat format() {
        return ExportFormat.of(output)
                .filter(known -> known.isProgram() && known != ExportFormat.AY)
                .orElseThrow(() -> new IllegalArgumentException(
                        "the name " + output + " does not say which format; a bank is bin, asm, tap or tzx"));
    }

    private void print(List<ZxBank.Piece> pieces, ZxBank bank, ExportFormat format) {
        PrintWriter out = terminal.out();
        String row = "%5s %6s  %-24s %s";
        List<String> lines =
                new ArrayList<>(List.of(String.format(Locale.ROOT, row, "Piece", "Bytes", "Name", "Constant")));
        for (int i = 0; i < pieces.size(); i++) {
            lines.add(String.format(
                    Locale.ROOT,
                    row,
                    i,
                    bank.pieceBytes(i),
                    TextFormat.oneLine(pieces.get(i).name()),
                    bank.constant(i)));
        }
        lines.add(String.format(Locale.ROOT, row, "", bank.playerBytes(), "Player", ""));
        lines.add(String.format(Locale.ROOT, row, "", bank.bytes(), "Total", ""));
        lines.forEach(line -> out.println(line.stripTrailing()));
        if (game.hasOrigin() || format != ExportFormat.ASM) {
            out.println("From BASIC: POKE " + bank.basicPieceAddress() + ",piece: LET r=USR " + bank.basicEntry());
        }
    }
}
