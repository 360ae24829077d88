package velour.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import velour.io.FileProblem;
import velour.io.Music;
import velour.io.disk.AtomicFiles;
import velour.io.export.Export;
import velour.io.export.ExportFormat;
import velour.io.export.ExportOptions;
import velour.io.export.ExportSetting;
import velour.song.TextFormat;
import velour.zx.GameOptions;
import velour.zx.Player;

@Command(
        name = "export",
        description = "Write a song or a .1bit stream in another format.",
        footer = {
            "  velour export song.velour -o song.wav --loops 1 --fade 8",
            "  velour export song.velour -o song.wav --stems",
            "  velour export song.velour -o song.tap --zx 128",
            "  velour export song.velour --format raw -o - | xxd"
        })
final class ExportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    private CommandSpec spec;

    @Mixin
    private final MusicFile input;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file to write, or - for standard output.")
    private Path output;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            completionCandidates = Extensions.class,
            description = "${COMPLETION-CANDIDATES} (default: the extension of OUT).")
    private @Nullable String formatName;

    @Option(names = "--rate", paramLabel = "HZ", description = "A WAV's sample rate (default: 44100).")
    private int rate = 44_100;

    @Option(names = "--depth", paramLabel = "BITS", description = "A WAV's depth: 16 (default) or 24.")
    private int depth = 16;

    @Option(names = "--fade", paramLabel = "SECONDS", description = "Fade a WAV out over its last seconds.")
    private double fade;

    @Option(names = "--exact", description = "Make a WAV the stream itself: 8-bit, two levels, at the bit rate.")
    private boolean exact;

    @Option(names = "--stems", description = "Write OUT-01, OUT-02 and so on, one a channel.")
    private boolean stems;

    @Option(
            names = "--player",
            paramLabel = "KIND",
            description =
                    "A Spectrum program's player: engine (default for a song), or stream for seconds of any sound.")
    private @Nullable String player;

    @Option(names = "--org", paramLabel = "ADDRESS", description = "A Spectrum program's address (default: 32768).")
    private String org = "32768";

    @Mixin
    private SoundOptions sound;

    @Mixin
    private GameOptionFlags game;

    ExportCommand(Terminal terminal, MusicFile input) {
        this.terminal = terminal;
        this.input = input;
    }

    @Override
    public Integer call() throws FileProblem {
        ExportFormat format = OptionChecks.usage(spec, this::format);
        ExportOptions options = OptionChecks.usage(spec, () -> options(format));
        Path file = input.path();
        Music music = input.read();
        Export export = OptionChecks.about(file, () -> Export.of(music, format, options));
        boolean toStandardOutput = output.toString().equals("-");
        if (toStandardOutput) {
            checkOneFile(export);
        }
        terminal.warn(file, music, export.warnings());
        try (ProgressLine progress = terminal.progress("Exporting")) {
            if (toStandardOutput) {
                terminal.writeBytes(out -> export.writeTo(out, progress));
            } else {
                for (Path target : export.targets(output)) {
                    AtomicFiles.checkDistinct(file, target);
                }
                export.writeTo(output, progress);
            }
        }
        return 0;
    }

    private void checkOneFile(Export export) {
        try {
            export.checkOneFile();
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), "cannot use standard output: " + e.getMessage(), e);
        }
    }

    private ExportFormat format() {
        String known = String.join(", ", new Extensions());
        if (formatName != null) {
            String name = formatName;
            return ExportFormat.named(name)
                    .orElseThrow(() -> new IllegalArgumentException(
                            "--format is " + TextFormat.quote(name) + "; it must be one of " + known));
        }
        return ExportFormat.of(output)
                .orElseThrow(() -> new IllegalArgumentException("the name " + output
                        + " does not say which format; give it an extension or use --format: " + known));
    }

    private ExportOptions options(ExportFormat format) {
        for (ExportSetting setting : ExportSetting.values()) {
            String option = "--" + TextFormat.of(setting);
            if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
                if (!format.takes(setting)) {
                    throw new IllegalArgumentException(option + " does not apply to ." + format.extension() + " files");
                }
                if (exact && setting.shapesPcm()) {
                    throw new IllegalArgumentException(
                            option + " does not go with --exact, which writes the bits as they are");
                }
            }
        }
        ExportOptions options = sound.toOptions()
                .withRate(rate)
                .withDepth(depth)
                .withFade(fade)
                .withExact(exact)
                .withStems(stems)
                .withOrg(org)
                .withGame(game.over(GameOptions.defaults()));
        return player == null ? options : options.withPlayer(TextFormat.parse(Player.class, "--player", player));
    }

    /** The formats' names, for help and shell completion. */
    static final class Extensions implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            List<String> names = new ArrayList<>();
            for (ExportFormat format : ExportFormat.values()) {
                names.add(format.extension());
            }
            return names.iterator();
        }
    }
}
