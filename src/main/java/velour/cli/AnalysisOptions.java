package velour.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import velour.lab.SpectrumAnalysis;
import velour.signal.Welch;

/** What {@code noise} and {@code analyze} share. */
final class AnalysisOptions {
    @Option(
            names = "--fft",
            paramLabel = "N",
            description = "Samples in each window of a spectrum: a power of two (default: 8192 at 96 kHz).")
    private @Nullable Integer window;

    /** Lets Java draw with no display, or with one that cannot be reached. */
    static void drawOffScreen() {
        System.setProperty("java.awt.headless", "true");
    }

    boolean isGiven() {
        return window != null;
    }

    int window() {
        if (window == null) {
            return SpectrumAnalysis.AUTOMATIC;
        }
        Welch.checkSize(window);
        return window;
    }
}
