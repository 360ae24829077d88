package velour.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import velour.io.FileProblem;
import velour.io.disk.AtomicFiles;
import velour.io.sound.SoundReader;
import velour.lab.LabFormat;
import velour.lab.SpectrumAnalysis;

@Command(
        name = "analyze",
        description = "Measure the power spectrum of a song, a .1bit stream or a sound file.",
        footer = {"  velour analyze song.velour -o spectrum.png", "  velour analyze drum.wav -o drum.csv --fft 1024"})
final class AnalyzeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A song, a .1bit stream, a WAV or an AIFF.")
    private Path file;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The .png or .csv to write.")
    private Path output;

    @Mixin
    private AnalysisOptions spectrum;

    AnalyzeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws FileProblem {
        OptionChecks.usage(spec, () -> LabFormat.ofSpectrum(output, 1));
        int window = OptionChecks.usage(spec, spectrum::window);
        AtomicFiles.checkDistinct(file, output);
        terminal.warn(file, SoundReader.warnings(file));
        AnalysisOptions.drawOffScreen();
        try (ProgressLine progress = terminal.progress("Analyzing")) {
            SpectrumAnalysis.of(file, window, progress).save(output);
        }
        return 0;
    }
}
