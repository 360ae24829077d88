package velour.io.importer;

import java.nio.file.Path;
import velour.io.importer.common.ImportSettings;

/** Imports files that are held in memory. */
public final class Imports {
    private Imports() {}

    public static Imported read(byte[] file) {
        return read(file, ImportSettings.DEFAULT);
    }

    public static Imported read(byte[] file, ImportSettings settings) {
        return open(file).convert(0, settings);
    }

    static ImportFile open(byte[] file) {
        return ImportFile.parse(Path.of("test"), file);
    }

    static String report(byte[] file) {
        return String.join("\n", read(file).report());
    }
}
