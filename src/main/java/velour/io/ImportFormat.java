package velour.io;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The table of formats that can be imported. The command line, its help, the dialogs and dropping all read it.
 *
 * @hidden
 */
public enum ImportFormat {
    MIDI(
            "a MIDI file",
            "mid midi kar rmi",
            "(.{128})?MThd|RIFF....RMID",
            ImportOption.CHANNELS,
            ImportOption.ROWS_PER_BEAT),
    BEEPOLA("a Beepola song", "bbsong", "BBSONG\0", ImportOption.ENGINE),
    // A text editor may have added a byte-order mark, or saved it as UTF-16.
    BEEPFX("a BeepFX project", "spj", "[\\s\\x80-\\xFF\0]{0,8}" + String.join("\0?", "SoundEffectsProject".split(""))),
    XM("an XM module", "xm", "(?i:Extended Module:)", ImportOption.CHANNELS),
    // Its mark is the furthest in, and so the likeliest to be there by chance: this comes last.
    MOD(
            "a MOD module",
            "mod",
            "(?=.{0,1079}\0).{1080}(M[.!&]K[.!]|N\\.T\\.|FLT4|OKTA|OCTA|CD81|TDZ\\d|\\dCHN|\\d\\dC[HN])",
            ImportOption.CHANNELS);

    /**
     * An option of import that only some formats take.
     *
     * @hidden
     */
    public enum ImportOption {
        CHANNELS,
        ROWS_PER_BEAT,
        ENGINE
    }

    /** How much of a file {@link #of} needs. */
    public static final int SIGNATURE_BYTES = 1084;

    private final String title;
    private final String extensions;
    /** A regular expression for the file's first bytes. */
    private final String signature;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable
    private final Set<ImportOption> settings;

    ImportFormat(String title, String extensions, String signature, ImportOption... settings) {
        this.title = title;
        this.extensions = extensions;
        this.signature = signature;
        this.settings = Set.of(settings);
    }

    /** Finds the format of a file by its first bytes. */
    public static Optional<ImportFormat> of(byte[] head) {
        String text = new String(head, 0, Math.min(head.length, SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
        return Stream.of(values())
                .filter(format -> text.matches("(?s)(" + format.signature + ").*"))
                .findFirst();
    }

    /** Returns the extensions of every format, without dots. */
    public static List<String> allExtensions() {
        return Stream.of(values())
                .flatMap(format -> format.extensions().stream())
                .toList();
    }

    /** Names every format, as in "a MIDI file, a Beepola song or ...". */
    public static String allTitles() {
        List<String> titles = Stream.of(values()).map(ImportFormat::title).toList();
        return String.join(", ", titles.subList(0, titles.size() - 1)) + " or " + titles.get(titles.size() - 1);
    }

    /** Returns what a sentence calls such a file, with its article. */
    public String title() {
        return title;
    }

    /** Returns the usual extensions, without dots. */
    public List<String> extensions() {
        return List.of(extensions.split(" "));
    }

    /** Tells whether an option applies to this format. */
    public boolean takes(ImportOption setting) {
        return settings.contains(setting);
    }

    /** Tells whether a file is a collection of pieces, each of which becomes a song. */
    public boolean isCollection() {
        return this == BEEPFX;
    }
}
