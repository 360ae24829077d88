package velour.io.disk;

import java.nio.file.Path;
import java.util.Locale;

/** The parts of a file's name. */
public final class FileNames {
    private FileNames() {}

    /** Returns the extension in lower case, without its dot; it is empty when there is none. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** Returns the name without its folder and extension. */
    public static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? name : name.substring(0, dot);
    }

    /** Returns the file with text added to its name, before the extension. */
    public static Path withSuffix(Path file, String suffix) {
        String stem = stem(file);
        return file.resolveSibling(
                stem + suffix + String.valueOf(file.getFileName()).substring(stem.length()));
    }
}
