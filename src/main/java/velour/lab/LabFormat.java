package velour.lab;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import velour.io.disk.FileNames;

/** The files that the lab writes. */
public enum LabFormat {
    WAV("wav"),
    ONE_BIT("1bit"),
    CSV("csv"),
    PNG("png");

    private final String extension;

    LabFormat(String extension) {
        this.extension = extension;
    }

    /** Returns the format that a file's name asks for, of so many sounds or curves; refuses one that cannot hold them. */
    public static LabFormat of(Path file, int curves) {
        return among(List.of(values()), file, curves);
    }

    /** Does as {@link #of} for the two formats that hold a spectrum. */
    public static LabFormat ofSpectrum(Path file, int curves) {
        return among(List.of(CSV, PNG), file, curves);
    }

    /** Returns its extension, without the dot. */
    public String extension() {
        return extension;
    }

    private static LabFormat among(List<LabFormat> formats, Path file, int curves) {
        for (LabFormat format : formats) {
            if (format.extension.equals(FileNames.extension(file))) {
                if (curves > 1 && format != PNG) {
                    throw new IllegalArgumentException(
                            "a list of values draws a family of curves, which only a .png holds");
                }
                return format;
            }
        }
        throw new IllegalArgumentException("the name " + file + " must end in one of "
                + formats.stream().map(format -> "." + format.extension).collect(Collectors.joining(", ")));
    }
}
