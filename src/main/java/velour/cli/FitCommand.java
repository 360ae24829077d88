package velour.cli;

import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import velour.fit.FitResult;
import velour.fit.SpectrumFit;
import velour.io.FileProblem;
import velour.io.Music;
import velour.zx.Machine;

@Command(
        name = "fit",
        description = "Rewrite a song so that it plays well on a ZX Spectrum, and say what was given up.",
        footer = {
            "  velour fit tune.velour -o small.velour",
            "  velour fit tune.velour -o small.velour --channels 3 --zx 128 --force"
        })
final class FitCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The song to fit; it is not changed.")
    private Path file;

    @Mixin
    private SongOutput output;

    @Option(
            names = "--channels",
            paramLabel = "N",
            description = "The most channels, 1 to 8 (default: as many as play at 13 kHz).")
    private @Nullable Integer channels;

    @Option(
            names = "--zx",
            paramLabel = "48|128",
            arity = "0..1",
            parameterConsumer = ZxOptionParser.class,
            description = "The Spectrum to fit it to (default: 48).")
    private String zx = "48";

    FitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws FileProblem {
        Machine machine = OptionChecks.usage(spec, () -> Machine.parse("--zx", zx));
        OptionalInt most = OptionChecks.usage(
                spec,
                () -> channels == null ? OptionalInt.empty() : OptionalInt.of(SpectrumFit.checkChannels(channels)));
        output.checkFree(file, OptionChecks.usage(spec, () -> output.songPath("fit")));
        if (!(Music.read(file) instanceof Music.OfSong source)) {
            throw new FileProblem(file, "a .1bit stream has no notes to rewrite; export it with --player stream");
        }
        FitResult fitted = OptionChecks.about(file, () -> SpectrumFit.fit(source.song(), machine, most));
        output.write(terminal, fitted.song(), fitted.report());
        return 0;
    }
}
