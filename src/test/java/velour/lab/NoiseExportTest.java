package velour.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import velour.signal.Welch;
import velour.testing.Spectra;

class NoiseExportTest {
    private static final NoiseSetting COVN = NoiseSetting.of(NoiseKind.COVN);

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void progressRisesToTheEndAndCancellingLeavesNoFile(LabFormat format) throws IOException {
        Path file = folder.resolve("noise." + format.extension());
        assertThatThrownBy(() -> NoiseExport.of(COVN, 86_400 / 8.0, file).write(share -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(folder).isEmptyDirectory();

        List<Double> shares = new ArrayList<>();
        NoiseExport.of(COVN, 2, file).write(shares::add);
        assertThat(shares).isSorted();
        assertThat(shares.get(shares.size() - 1)).isBetween(0.95, 1.0);
        assertThat(file).isNotEmptyFile();
    }

    @Test
    void aPlotIsDrawnAtAnySizeEvenOfSilence() {
        SpectrumCurve silence = SpectrumCurve.of("silence", new Welch(8000, 16).spectrum());
        for (SpectrumCurve curve : List.of(silence, Spectra.of(COVN, 1, 1024))) {
            for (int size : new int[] {1, 60, 130, 700}) {
                BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_RGB);
                Graphics2D g = image.createGraphics();
                PlotPainter.paint(g, new Plot("", "", List.of(curve)), size, size, PlotColors.DARK);
                assertThat(image.getRGB(0, 0))
                        .isEqualTo(PlotColors.DARK.background().getRGB());
            }
        }
    }

    @Test
    void aCurveLiesWhereItsPowerPutsIt() {
        SpectrumCurve white = Spectra.of(NoiseSetting.of(NoiseKind.WHITE), 20, 1024);
        Plot plot = new Plot("", "", List.of(SpectrumCurve.of("", white.spectrum())));
        // At -51.6 dB it is 1.6 dB under the top of one axis, and 8.4 dB above the bottom of the other.
        assertThat(rowOfCurve(plot, -60, -50)).isBetween(100, 125);
        assertThat(rowOfCurve(plot, -60, 40)).isBetween(500, 525);
    }

    private static int rowOfCurve(Plot plot, int bottomDb, int topDb) {
        BufferedImage image = new BufferedImage(600, 600, BufferedImage.TYPE_INT_RGB);
        PlotPainter.paint(image.createGraphics(), plot, 600, 600, PlotColors.DARK, bottomDb, topDb);
        return IntStream.range(0, 600)
                .filter(y -> new Color(image.getRGB(400, y)).getRed() > 200)
                .findFirst()
                .orElseThrow();
    }
}
