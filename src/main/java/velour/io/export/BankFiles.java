package velour.io.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import velour.io.FileProblem;
import velour.io.Music;
import velour.io.disk.FileNames;
import velour.io.importer.ImportFile;
import velour.io.importer.Imported;
import velour.io.importer.Importer;
import velour.io.importer.common.ImportSettings;
import velour.song.Warnings;
import velour.zx.ZxBank;

/** Reads the pieces of a sound bank from any file that Velour opens. */
public final class BankFiles {
    private BankFiles() {}

    /** Returns a file's piece, named after the file; or all the effects of a BeepFX project, by their own names. */
    public static List<ZxBank.Piece> read(Path file) throws FileProblem {
        return read(file, unused -> {});
    }

    /** Does the same, and gives a song's slips and what an import changed to a listener. */
    public static List<ZxBank.Piece> read(Path file, Consumer<String> notes) throws FileProblem {
        String name = FileNames.stem(file);
        if (Importer.recognises(file)) {
            ImportFile foreign = ImportFile.open(file);
            List<ZxBank.Piece> pieces = new ArrayList<>();
            for (Imported imported : foreign.readAll(ImportSettings.DEFAULT)) {
                String own = foreign.format().isCollection() ? foreign.names().get(pieces.size()) : name;
                // An effect's first line only names it, as the bank's own list does.
                imported.report().stream()
                        .skip(foreign.format().isCollection() ? 1 : 0)
                        .forEach(line -> notes.accept(foreign.format().isCollection() ? own + ": " + line : line));
                pieces.add(ZxBank.Piece.of(own, imported.song()));
            }
            return List.copyOf(pieces);
        }
        Music music = Music.read(file);
        if (music instanceof Music.OfSong source) {
            Warnings.of(source.song()).forEach(notes);
            return List.of(ZxBank.Piece.of(name, source.song()));
        }
        return List.of(ZxBank.Piece.of(name, ((Music.OfStream) music).stream()));
    }
}
