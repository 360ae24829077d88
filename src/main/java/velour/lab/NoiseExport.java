package velour.lab;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import velour.engine.Timeline;
import velour.io.FileProblem;
import velour.io.OneBitFile;
import velour.io.Progress;
import velour.io.disk.AtomicFiles;
import velour.io.sound.WavLayout;
import velour.signal.BitStream;
import velour.signal.PcmBytes;
import velour.signal.SampleSource;
import velour.signal.Spectrum;
import velour.song.TextFormat;

/** A file of noise, or of its spectrum, that has been checked and can be written. */
public final class NoiseExport {
    private static final int BLOCK = 1 << 14;
    private static final int DEPTH = 16;

    private interface Job {
        void run(Progress progress) throws FileProblem;
    }

    private final Job job;

    private NoiseExport(Job job) {
        this.job = job;
    }

    /** Plans a {@code .wav}, {@code .1bit}, {@code .csv} or {@code .png} of one setting. */
    public static NoiseExport of(NoiseSetting setting, double seconds, Path file) {
        return of(List.of(setting), seconds, SpectrumAnalysis.AUTOMATIC, file);
    }

    /**
     * Plans a file, whose extension picks its format.
     *
     * @param family settings of one kind and rate; only a {@code .png} takes more than one
     * @param window the samples in each window of a spectrum, or {@link SpectrumAnalysis#AUTOMATIC}
     * @throws IllegalArgumentException with a message for users, if it cannot be made
     */
    public static NoiseExport of(List<NoiseSetting> family, double seconds, int window, Path file) {
        TextFormat.checkRange("the number of curves", family.size(), 1, Plot.MAX_CURVES);
        TextFormat.checkRange("seconds", seconds, 0.001, Timeline.MAX_SECONDS);
        NoiseSetting first = family.get(0);
        long length = Math.round(seconds * first.rate());
        return new NoiseExport(
                switch (LabFormat.of(file, family.size())) {
                    case WAV -> {
                        WavLayout layout = new WavLayout(first.rate(), DEPTH, length);
                        yield progress -> AtomicFiles.write(file, out -> writeWav(first, layout, out, progress));
                    }
                    case ONE_BIT -> {
                        BitStream bits = first.bits(length);
                        yield progress -> AtomicFiles.write(file, out -> OneBitFile.write(bits, out, progress));
                    }
                    case CSV -> {
                        SpectrumAnalysis analysis = new SpectrumAnalysis(first.rate(), length, window);
                        yield progress -> AtomicFiles.write(
                                file,
                                out -> plot(family, analysis, progress)
                                        .curves()
                                        .get(0)
                                        .writeCsv(out));
                    }
                    case PNG -> {
                        // The file is opened first, so that a bad name is known before hours of noise are measured.
                        SpectrumAnalysis analysis = new SpectrumAnalysis(first.rate(), length, window);
                        yield progress ->
                                AtomicFiles.write(file, out -> PlotImage.write(plot(family, analysis, progress), out));
                    }
                });
    }

    /** Writes the file. If that fails, or the work is cancelled, nothing is written. */
    public void write(Progress progress) throws FileProblem {
        job.run(progress);
    }

    private static Plot plot(List<NoiseSetting> family, SpectrumAnalysis analysis, Progress progress) {
        List<Spectrum> spectra = new ArrayList<>();
        for (NoiseSetting setting : family) {
            spectra.add(analysis.measure(setting.open(), progress.step(spectra.size(), family.size())));
        }
        return Plot.of(family, spectra, analysis.method());
    }

    private static void writeWav(NoiseSetting setting, WavLayout layout, OutputStream out, Progress progress)
            throws IOException {
        SampleSource source = setting.open();
        float[] samples = new float[BLOCK];
        byte[] bytes = new byte[BLOCK * DEPTH / 8];
        layout.writeHeader(out);
        for (long done = 0; done < layout.samples(); ) {
            int count = source.read(samples, 0, (int) Math.min(BLOCK, layout.samples() - done));
            for (int i = 0; i < count; i++) {
                samples[i] = Math.max(-1, Math.min(1, samples[i])); // pink and brown pass full scale now and then
            }
            out.write(bytes, 0, PcmBytes.pack(samples, count, DEPTH, bytes));
            done += count;
            progress.report((double) done / layout.samples());
        }
    }
}
