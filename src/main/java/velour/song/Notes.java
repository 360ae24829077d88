package velour.song;

import java.util.Locale;

/** Note numbers, their names and their pitch. A note is a count of semitones above C-0. */
public final class Notes {
    /** No note in this cell. */
    public static final int NONE = -1;
    /** Cuts the note. */
    public static final int OFF = -2;
    /** Releases the note's macros. */
    public static final int RELEASE = -3;
    /** C-0. */
    public static final int LOWEST = 0;
    /** B-9. */
    public static final int HIGHEST = 119;
    /** Middle C, at which a sample plays as recorded. */
    public static final int C4 = 48;
    /** 440 Hz. */
    public static final int A4 = 57;

    private static final String NAMES = "C-C#D-D#E-F-F#G-G#A-A#B-";
    private static final String LETTERS = "C D EF G A B";
    private static final double LN2 = 0.6931471805599453;

    private Notes() {}

    /** Tells a pitched note from the three marks. */
    public static boolean isPitched(int note) {
        return note >= LOWEST;
    }

    /** Returns the frequency in Hz of a note, or of a pitch between notes. */
    public static double frequency(double note) {
        return 440 * ratio(note - A4);
    }

    /** Returns the frequency ratio of an interval: exact at octaves, and the same on every platform. */
    public static double ratio(double semitones) {
        // A series, as Math.pow may differ between processors and StrictMath.pow allocates.
        double octaves = Math.rint(semitones / 12);
        double x = (semitones / 12 - octaves) * LN2;
        double sum = 1;
        for (int n = 11; n >= 1; n--) {
            sum = 1 + sum * (x / n);
        }
        return Math.scalb(sum, (int) octaves);
    }

    /** Returns the three characters that stand for a note in a pattern. */
    public static String name(int note) {
        return switch (note) {
            case NONE -> "...";
            case OFF -> "OFF";
            case RELEASE -> "===";
            default -> NAMES.substring(note % 12 * 2, note % 12 * 2 + 2) + note / 12;
        };
    }

    /** Reads a note as a pattern writes it or as people type it: {@code A-4}, {@code a4}, {@code Bb4}. */
    public static int parse(String text) {
        String name = text.toUpperCase(Locale.ROOT);
        return switch (name) {
            case "...", "..", ".", "---", "\u2026" -> NONE;
            case "OFF" -> OFF;
            case "===" -> RELEASE;
            default -> parsePitch(name, text);
        };
    }

    private static int parsePitch(String name, String typed) {
        int last = name.length() - 1;
        int note = NONE;
        if (last >= 1 && name.charAt(0) != ' ' && name.charAt(last) >= '0' && name.charAt(last) <= '9') {
            int letter = LETTERS.indexOf(name.charAt(0));
            int natural = letter + 12 * (name.charAt(last) - '0');
            note = letter < 0
                    ? NONE
                    : switch (name.substring(1, last)) {
                        case "", "-", "\u2013" -> natural;
                        case "#", "#-", "\u266F" -> natural + 1;
                        case "B", "B-", "\u266D" -> natural - 1;
                        default -> NONE;
                    };
        }
        if (note < LOWEST || note > HIGHEST) {
            throw new IllegalArgumentException(TextFormat.quote(typed)
                    + " is not a note; use C-0 to B-9 (such as A-4, F#3, Bb2), OFF, === or ...");
        }
        return note;
    }
}
