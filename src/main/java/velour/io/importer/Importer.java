package velour.io.importer;

import java.nio.file.Path;
import velour.io.FileProblem;
import velour.io.InputFiles;

/** Reads other programs' music as a song. Files are known by their content, not by their names. */
public final class Importer {
    private static final int SIGNATURE_BYTES = 12;

    private Importer() {}

    /** Tells whether a file starts as a MIDI file or a Beepola song does. */
    public static boolean recognises(Path file) throws FileProblem {
        return isKnown(InputFiles.head(file, SIGNATURE_BYTES));
    }

    private static boolean isKnown(byte[] head) {
        return MidiReader.recognises(head) || BeepolaReader.recognises(head);
    }

    /** Imports a file. The same file and options always give the same song. */
    public static Imported read(Path file, ImportOptions options) throws FileProblem {
        // A wrong file is refused by its head, unread. A pipe shows no head.
        byte[] head = InputFiles.head(file, SIGNATURE_BYTES);
        byte[] bytes = head.length == 0 || isKnown(head) ? InputFiles.read(file) : head;
        try {
            return parse(bytes, options);
        } catch (Refusal e) {
            throw new FileProblem(file, String.valueOf(e.getMessage()));
        }
    }

    static Imported parse(byte[] bytes, ImportOptions options) {
        if (MidiReader.recognises(bytes)) {
            return MidiImport.of(MidiReader.read(bytes), options);
        }
        if (BeepolaReader.recognises(bytes)) {
            return BeepolaImport.of(BeepolaReader.read(bytes), options);
        }
        throw new Refusal(
                (bytes.length == 0 ? "the file is empty, so it is" : "this is") + " not a MIDI file or a Beepola song");
    }
}
