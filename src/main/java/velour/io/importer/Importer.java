package velour.io.importer;

import java.nio.file.Path;
import velour.io.FileProblem;
import velour.io.ImportFormat;
import velour.io.disk.InputFiles;

/** Reads other programs' music as a song. Files are known by their content, not by their names. */
public final class Importer {
    private Importer() {}

    /** Tells whether a file starts as one that can be imported does. */
    public static boolean recognises(Path file) throws FileProblem {
        return ImportFormat.of(InputFiles.head(file, ImportFormat.SIGNATURE_BYTES))
                .isPresent();
    }

    /** Imports a file, or the first piece of a collection. The same file and options always give the same song. */
    public static Imported read(Path file, ImportOptions options) throws FileProblem {
        return ImportFile.open(file).read(0, options.settings());
    }
}
