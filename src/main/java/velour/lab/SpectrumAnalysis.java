package velour.lab;

import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import velour.io.FileProblem;
import velour.io.Music;
import velour.io.Progress;
import velour.io.export.ExportOptions;
import velour.io.export.RenderedMusic;
import velour.io.sound.SoundReader;
import velour.signal.BitStream;
import velour.signal.SampleSource;
import velour.signal.Spectrum;
import velour.signal.Welch;
import velour.song.TextFormat;

/** Measures the spectrum of a signal as it streams by. */
public final class SpectrumAnalysis {
    /** Asks for a window that suits the signal. */
    public static final int AUTOMATIC = 0;

    /** An automatic window has bins about this far apart, in Hz: 8192 samples at 96 kHz. */
    private static final int RESOLUTION = 12;

    private final int rate;
    private final long length;
    private final int window;

    /** Plans to measure so many samples with a window of a power of two, or an {@link #AUTOMATIC} one. */
    SpectrumAnalysis(int rate, long length, int window) {
        this.rate = rate;
        this.length = length;
        this.window = window == AUTOMATIC
                ? (int) Math.max(Welch.MIN_SIZE, Math.min(windowFor(rate), Long.highestOneBit(length)))
                : window;
        Welch.checkSize(this.window);
        if (length < this.window) {
            throw new IllegalArgumentException("the sound has " + TextFormat.count(length, "sample")
                    + ", and a spectrum needs at least one window of " + this.window);
        }
    }

    /** Returns the window that suits a long signal of a sample rate. */
    public static int windowFor(int rate) {
        return Math.max(Welch.MIN_SIZE, Math.min(Welch.MAX_SIZE, 2 * Integer.highestOneBit(rate / RESOLUTION)));
    }

    /** Returns the spectrum of a WAV or AIFF mixed to mono, or of the bits of a song or a {@code .1bit} stream. */
    public static Plot of(Path file, int window, Progress progress) throws FileProblem {
        String name = String.valueOf(file.getFileName());
        try {
            if (SoundReader.isSound(file)) {
                try (SoundReader sound = SoundReader.open(file)) {
                    return plot(name, sound, sound.length(), window, progress);
                }
            }
            BitStream stream = RenderedMusic.of(Music.read(file), ExportOptions.defaults()).stream();
            try (SampleSource bits = SampleSource.of(stream.open())) {
                return plot(name, bits, stream.length(), window, progress);
            }
        } catch (IllegalArgumentException e) {
            throw new FileProblem(file, String.valueOf(e.getMessage()));
        } catch (UncheckedIOException e) {
            throw FileProblem.of(file, Objects.requireNonNull(e.getCause()));
        }
    }

    Spectrum measure(SampleSource source, Progress progress) {
        return Welch.measure(source, length, window, done -> progress.report((double) done / length));
    }

    /** Says what is measured and how, for a subtitle. */
    String method() {
        double seconds = (double) length / rate;
        String time = seconds >= 3600 ? brief(seconds / 3600) + " h" : brief(seconds) + " s";
        return time + " at " + TextFormat.of(rate / 1000.0) + " kHz, " + window + "-sample windows";
    }

    private static Plot plot(String title, SampleSource source, long length, int window, Progress progress) {
        SpectrumAnalysis analysis = new SpectrumAnalysis(source.sampleRate(), length, window);
        return new Plot(
                title, analysis.method(), List.of(SpectrumCurve.of("measured", analysis.measure(source, progress))));
    }

    private static String brief(double number) {
        return new BigDecimal(number)
                .round(new MathContext(4))
                .stripTrailingZeros()
                .toPlainString();
    }
}
