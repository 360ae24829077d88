package velour.lab;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import velour.io.FileProblem;
import velour.io.disk.AtomicFiles;
import velour.signal.Spectrum;
import velour.song.Parameter;
import velour.song.TextFormat;

/**
 * Spectra to draw on one pair of axes, which {@link PlotPainter} does.
 *
 * @param title the heading; with an empty one there is no heading or subtitle
 * @param subtitle the line under it
 * @param curves one or more, all of one sample rate and window
 */
public record Plot(String title, String subtitle, List<SpectrumCurve> curves) {
    /** The most curves that can be told apart. */
    public static final int MAX_CURVES = 16;

    public Plot {
        TextFormat.checkRange("the number of curves", curves.size(), 1, MAX_CURVES);
        curves = List.copyOf(curves);
    }

    /** Returns the spectra of settings of one kind: what they share is the subtitle, and the rest labels each curve. */
    static Plot of(List<NoiseSetting> family, List<Spectrum> spectra, String method) {
        NoiseSetting first = family.get(0);
        Map<Boolean, List<Parameter<?>>> shared = first.kind().parameters().stream()
                .collect(Collectors.partitioningBy(parameter ->
                        family.stream().allMatch(other -> other.get(parameter).equals(first.get(parameter)))));
        List<SpectrumCurve> curves = new ArrayList<>();
        for (int i = 0; i < family.size(); i++) {
            String label = describe(family.get(i), shared.getOrDefault(false, List.of()));
            curves.add(family.get(i).curve(label.isEmpty() ? "measured" : label, spectra.get(i)));
        }
        return new Plot(
                first.kind().title(),
                describe(first, shared.getOrDefault(true, List.of())) + " \u00B7 " + method,
                curves);
    }

    /** Writes the plot as a {@code .png}, or its one curve as a {@code .csv}, by the file's extension. */
    public void save(Path file) throws FileProblem {
        if (LabFormat.ofSpectrum(file, curves.size()) == LabFormat.CSV) {
            AtomicFiles.write(file, curves.get(0)::writeCsv);
        } else {
            AtomicFiles.write(file, out -> PlotImage.write(this, out));
        }
    }

    private static String describe(NoiseSetting setting, List<Parameter<?>> parameters) {
        return parameters.stream()
                // "width 0" would puzzle: such a pulse is one sample long.
                .filter(parameter -> parameters.size() == 1
                        || !parameter.equals(LabParameters.WIDTH)
                        || setting.get(LabParameters.WIDTH) > 0)
                .map(setting::describe)
                .collect(Collectors.joining(", "));
    }
}
