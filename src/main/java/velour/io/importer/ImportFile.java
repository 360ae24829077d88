package velour.io.importer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import velour.io.FileProblem;
import velour.io.ImportFormat;
import velour.io.disk.FileNames;
import velour.io.disk.InputFiles;
import velour.io.importer.beepfx.BeepFxImport;
import velour.io.importer.beepola.BeepolaImport;
import velour.io.importer.common.ConvertedSong;
import velour.io.importer.common.ImportRefusal;
import velour.io.importer.common.ImportSettings;
import velour.io.importer.common.ParsedPiece;
import velour.io.importer.midi.MidiImport;
import velour.io.importer.mod.ModReader;
import velour.io.importer.module.ModuleImport;
import velour.io.importer.xm.XmReader;
import velour.song.TextFormat;

/**
 * Another program's file, read and checked. It holds one piece, or several if its format is a collection.
 *
 * @hidden
 */
public final class ImportFile {
    private final Path file;
    private final ImportFormat format;
    private final List<ParsedPiece> pieces;

    private ImportFile(Path file, ImportFormat format, List<ParsedPiece> pieces) {
        this.file = file;
        this.format = format;
        this.pieces = pieces;
    }

    /** Reads a file, known by its content. */
    public static ImportFile open(Path file) throws FileProblem {
        // A wrong file is refused by its head, unread. A pipe shows no head.
        byte[] head = InputFiles.head(file, ImportFormat.SIGNATURE_BYTES);
        byte[] bytes = head.length == 0 || ImportFormat.of(head).isPresent() ? InputFiles.read(file) : head;
        try {
            return parse(file, bytes);
        } catch (ImportRefusal e) {
            throw new FileProblem(file, String.valueOf(e.getMessage()));
        }
    }

    static ImportFile parse(Path file, byte[] bytes) {
        ImportFormat format = ImportFormat.of(bytes)
                .orElseThrow(() -> new ImportRefusal((bytes.length == 0 ? "the file is empty, so it is" : "this is")
                        + " not " + ImportFormat.allTitles()));
        List<ParsedPiece> pieces = switch (format) {
            case MIDI -> List.of(MidiImport.read(bytes));
            case BEEPOLA -> List.of(BeepolaImport.read(bytes));
            case BEEPFX -> BeepFxImport.read(bytes);
            case XM -> List.of(ModuleImport.piece(XmReader.read(bytes)));
            case MOD -> List.of(ModuleImport.piece(ModReader.read(bytes)));
        };
        return new ImportFile(file, format, pieces);
    }

    public ImportFormat format() {
        return format;
    }

    /** Returns the name of each piece; there is at least one. A piece with no title takes the file's name. */
    public List<String> names() {
        return pieces.stream()
                .map(piece -> piece.name().isBlank() ? FileNames.stem(file) : piece.name())
                .toList();
    }

    /** Makes a song of one piece, counted from 0. It may be called again with other settings. */
    public Imported read(int piece, ImportSettings settings) throws FileProblem {
        if (piece < 0 || piece >= pieces.size()) {
            throw new FileProblem(
                    file,
                    "there is no piece " + piece + "; the file has "
                            + (pieces.size() == 1 ? "only piece 0" : "pieces 0 to " + (pieces.size() - 1)));
        }
        try {
            return convert(piece, settings);
        } catch (ImportRefusal e) {
            throw new FileProblem(file, String.valueOf(e.getMessage()));
        }
    }

    /** Makes a song of every piece, in the order of {@link #names}. */
    public List<Imported> readAll(ImportSettings settings) throws FileProblem {
        List<Imported> songs = new ArrayList<>();
        for (int piece = 0; piece < pieces.size(); piece++) {
            songs.add(read(piece, settings));
        }
        return songs;
    }

    Imported convert(int piece, ImportSettings settings) {
        ConvertedSong conversion = pieces.get(piece).converter().apply(settings);
        List<String> report = new ArrayList<>(conversion.report());
        for (ImportFormat.ImportOption setting : ImportFormat.ImportOption.values()) {
            if (settings.has(setting) && !format.takes(setting)) {
                report.add("Ignored the option for " + TextFormat.of(setting).replace('-', ' ')
                        + ", which does not apply to " + format.title() + ".");
            }
        }
        return new Imported(conversion.song(), report);
    }
}
