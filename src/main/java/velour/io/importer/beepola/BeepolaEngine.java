package velour.io.importer.beepola;

import velour.song.Song;

/** What is known of each of Beepola's beeper engines. */
enum BeepolaEngine {
    PHASER(
            "Phaser1",
            0,
            "The drums are imitations, and each Phaser detune is exact only at its instrument's middle note."),
    SPECIAL_FX("Special FX", 8, "The drums, the pulse width and the decay of each sustain are guessed."),
    MUSIC_BOX("The Music Box", 7, ""),
    MUSIC_STUDIO("The Music Studio", 16, "The drums are guessed."),
    TRITONE("Tritone", 0, "The drums are guessed, and so are tempos other than 14 and 19."),
    SAVAGE("Savage", 12, "The tone and the drums are guessed; ornaments and slides are left out."),
    UNKNOWN(
            "an unknown engine",
            0,
            "Only the notes are known: the tempo, the tuning, the tone and the drums are guessed.");

    static final int SLOWEST = 1;
    static final int FASTEST = 20;

    private final String title;
    private final int transpose;
    private final String guesses;

    BeepolaEngine(String title, int transpose, String guesses) {
        this.title = title;
        this.transpose = transpose;
        this.guesses = guesses;
    }

    static BeepolaEngine of(String code) {
        return switch (code) {
            case "P1S", "P1D" -> PHASER;
            case "SFX", "" -> SPECIAL_FX;
            case "TMB" -> MUSIC_BOX;
            case "MSD" -> MUSIC_STUDIO;
            case "TRI", "TEV" -> TRITONE;
            case "SVG" -> SAVAGE;
            default -> UNKNOWN;
        };
    }

    String title() {
        return title;
    }

    /** Returns the semitones by which it plays above the notes that Beepola shows. */
    int transpose() {
        return transpose;
    }

    /** Returns a sentence for the report, or nothing. */
    String guesses() {
        return guesses;
    }

    /** Returns the last chunk that a whole song of this engine has. */
    String chunk() {
        return switch (this) {
            case PHASER -> ":P1INSTR";
            case TRITONE -> ":EXTPATTERNDATA";
            default -> ":PATTERNDATA";
        };
    }

    /** Tells whether a note sounds on through empty rows. */
    boolean holdsNotes() {
        return this != MUSIC_BOX && this != MUSIC_STUDIO;
    }

    /** Tells whether a note sounds on into the next pattern. */
    boolean holdsOverPatterns() {
        return this != SAVAGE;
    }

    /** Returns the highest note byte that it plays. The engines with short tables of notes rest on higher ones. */
    int highestNoteCode() {
        return switch (this) {
            case MUSIC_STUDIO -> 36;
            case MUSIC_BOX -> 52;
            default -> BeepolaChannel.LAST_NOTE_CODE;
        };
    }

    /** Returns the most tone channels that it plays. */
    int channels() {
        return switch (this) {
            case TRITONE -> 3;
            case UNKNOWN -> Song.MAX_CHANNELS - 1;
            default -> 2;
        };
    }

    boolean hasDrums() {
        return this != MUSIC_BOX;
    }

    double rowSeconds(int setting) {
        int tempo = Math.max(SLOWEST, Math.min(FASTEST, setting));
        return switch (this) {
            case PHASER -> Math.max(1, 17 - tempo) * 0.0435;
            case MUSIC_BOX -> (46 - (2 * tempo)) * 0.00689;
            case MUSIC_STUDIO -> (64 - (3 * tempo)) * 0.00868;
            case TRITONE -> Math.max(0.014, 0.028 + ((19 - tempo) * 0.0244)); // a line through the two known tempos
            default -> (21 - tempo) / 50.08;
        };
    }
}
