package velour.edit;

import java.util.List;
import java.util.Locale;

/** Which keys of a computer keyboard are the piano: two rows, starting an octave apart. */
public enum KeyboardLayout {
    /** By the key's place where the system reports it, whatever is printed on it; elsewhere as QWERTY. */
    AUTOMATIC("Automatic", "zsxdcvgbhnjmq2w3er5t6y7ui9o0p"),
    QWERTY("QWERTY", "zsxdcvgbhnjmq2w3er5t6y7ui9o0p"),
    QWERTZ("QWERTZ", "ysxdcvgbhnjmq2w3er5t6z7ui9o0p"),
    AZERTY("AZERTY", "wsxdcvgbhnj,aéz\"er(t-yèuiçoàp"),
    DVORAK("Dvorak", ";oqejkixdbhm'2,3.p5y6f7gc9r0l"),
    COLEMAK("Colemak", "zrxscvdbhknmq2w3fp5g6j7lu9y0;");

    /** How many keys the piano has: the lower row's 12 and the upper row's 17. */
    public static final int KEYS = 29;
    /** Not a piano key. */
    public static final int NONE = -1;

    /** The PC scan codes of those keys. */
    private static final List<Integer> SCAN_CODES = List.of(
            44, 31, 45, 32, 46, 47, 34, 48, 35, 49, 36, 50, 16, 3, 17, 4, 18, 19, 6, 20, 7, 21, 8, 22, 23, 10, 24, 11,
            25);

    private static final String CYRILLIC = "йцукенгшщзхъфывапролджэячсмитьбюії";
    private static final String UNDER_CYRILLIC = "qwertyuiop[]asdfghjkl;'zxcvbnm,.s]";

    private final String title;
    private final String keys;

    KeyboardLayout(String title, String keys) {
        this.title = title;
        this.keys = keys;
    }

    public String title() {
        return title;
    }

    /** Returns the characters that play each semitone, from the lowest. */
    public String keys() {
        return keys;
    }

    /** Returns a character in lower case; a Cyrillic one becomes the Latin one on the same key. */
    public static char latin(char typed) {
        char lower = Character.toLowerCase(typed);
        int index = CYRILLIC.indexOf(lower);
        return index < 0 ? lower : UNDER_CYRILLIC.charAt(index);
    }

    /** Checks a user's own piano keys, and returns them in lower case without spaces. None means the layout's. */
    public static String parseKeys(String text) {
        String keys = text.replace(" ", "").toLowerCase(Locale.ROOT);
        if (!keys.isEmpty() && (keys.length() != KEYS || keys.chars().distinct().count() != KEYS)) {
            throw new IllegalArgumentException("the piano needs " + KEYS + " different keys, from its lowest note up");
        }
        return keys;
    }

    /**
     * Returns the semitone that a key plays, or {@link #NONE}.
     *
     * @param ownKeys the user's own keys, which overrule the layout unless empty
     * @param scanCode 0 when it is not known
     */
    public int semitone(String ownKeys, int scanCode, char typed) {
        if (ownKeys.isEmpty() && this == AUTOMATIC && scanCode > 0) {
            return SCAN_CODES.indexOf(scanCode);
        }
        String piano = ownKeys.isEmpty() ? keys : ownKeys;
        int index = piano.indexOf(Character.toLowerCase(typed));
        return index >= 0 ? index : piano.indexOf(latin(typed));
    }
}
