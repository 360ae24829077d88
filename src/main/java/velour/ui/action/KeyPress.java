package velour.ui.action;

import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.KeyStroke;
import velour.edit.KeyboardLayout;

/**
 * What Java knows of a key, made the same across platforms and layouts.
 *
 * @param scanCode its place on a PC keyboard, or 0 where the platform does not say
 * @param code its virtual key code; for a Cyrillic letter, that of the Latin one on the same key
 * @param typed the character on it, or 0
 * @param modifiers the extended modifier mask
 * @param altGraph whether AltGr chose the character; the key then stands for that character and nothing else
 */
record KeyPress(int scanCode, int code, char typed, int modifiers, boolean altGraph) {
    private static final int COMMAND_KEYS =
            InputEvent.CTRL_DOWN_MASK | InputEvent.ALT_DOWN_MASK | InputEvent.META_DOWN_MASK;
    /** Java's code for a key with a letter outside Latin-1 is this plus the letter. */
    private static final int UNICODE_KEYS = 0x01000000;

    /** The scan code of the 1 key; 2 to 9 and then 0 follow it. */
    private static final int SCAN_1 = 2;
    /** The scan codes of the two keys to the right of P. */
    private static final Map<Integer, Integer> BRACKETS =
            Map.of(26, KeyEvent.VK_OPEN_BRACKET, 27, KeyEvent.VK_CLOSE_BRACKET);

    static KeyPress of(KeyEvent event) {
        return of(event, ScanCodes.SYSTEM);
    }

    static KeyPress of(KeyEvent event, ScanCodes scanCodes) {
        int code = event.getKeyCode() == KeyEvent.VK_UNDEFINED ? event.getExtendedKeyCode() : event.getKeyCode();
        if (code > UNICODE_KEYS) {
            code = KeyEvent.getExtendedKeyCodeForChar(KeyboardLayout.latin((char) (code - UNICODE_KEYS)));
        }
        char typed = event.getKeyChar();
        boolean printable = typed != KeyEvent.CHAR_UNDEFINED && !Character.isISOControl(typed);
        int modifiers = event.getModifiersEx() & (COMMAND_KEYS | InputEvent.SHIFT_DOWN_MASK);
        // Windows reports AltGr as Ctrl and Alt as well, and a right Alt key that is only Alt as AltGr as well.
        boolean onlyAlt = event.isAltDown() && !event.isControlDown();
        boolean altGraph = event.isAltGraphDown() && !onlyAlt;
        return new KeyPress(scanCodes.of(event), code, printable ? typed : 0, altGraph ? 0 : modifiers, altGraph);
    }

    /** Returns a number that is the same when the key comes up, whatever Shift has done meanwhile. */
    int identity() {
        return scanCode > 0 ? -scanCode : code;
    }

    /** Tells whether Ctrl, Alt or Command is down. */
    boolean isChord() {
        return (modifiers & COMMAND_KEYS) != 0;
    }

    /** Tells whether no modifier is down, not even AltGr. */
    boolean isPlain() {
        return modifiers == 0 && !altGraph;
    }

    boolean isShifted() {
        return (modifiers & InputEvent.SHIFT_DOWN_MASK) != 0;
    }

    boolean isFunctionKey() {
        return code >= KeyEvent.VK_F1 && code <= KeyEvent.VK_F12;
    }

    /** Returns the hex digit on the key, or -1. */
    int hexDigit() {
        char latin = KeyboardLayout.latin(typed);
        return HexFormat.isHexDigit(latin) ? HexFormat.fromHexDigit(latin) : -1;
    }

    KeyStroke stroke() {
        return KeyStroke.getKeyStroke(altGraph ? KeyEvent.VK_UNDEFINED : code, modifiers);
    }

    KeyStroke unshifted() {
        return KeyStroke.getKeyStroke(code, modifiers & ~InputEvent.SHIFT_DOWN_MASK);
    }

    /**
     * Returns the strokes that it may stand for, the likeliest first: itself; its character alone, as some layouts need
     * Shift or AltGr for "="; and the digit or bracket that a US keyboard has in its place, as some lack those.
     */
    Stream<KeyStroke> meanings() {
        Stream.Builder<KeyStroke> strokes = Stream.<KeyStroke>builder().add(stroke());
        if (typed != 0 && !isChord()) {
            strokes.add(KeyStroke.getKeyStroke(KeyEvent.getExtendedKeyCodeForChar(KeyboardLayout.latin(typed)), 0));
        }
        if (isChord() && scanCode >= SCAN_1 && scanCode < SCAN_1 + 10) {
            strokes.add(KeyStroke.getKeyStroke(KeyEvent.VK_0 + (scanCode - SCAN_1 + 1) % 10, modifiers));
        }
        Integer bracket = BRACKETS.get(scanCode);
        if (bracket != null && !altGraph) {
            strokes.add(KeyStroke.getKeyStroke(bracket, modifiers));
        }
        return strokes.build().filter(stroke -> stroke.getKeyCode() != KeyEvent.VK_UNDEFINED);
    }
}
