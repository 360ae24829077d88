package velour.ui.action;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.HexFormat;
import javax.swing.KeyStroke;
import velour.edit.KeyboardLayout;

/**
 * What Java knows of a key, made the same across platforms and layouts.
 *
 * @param scanCode its place on a PC keyboard, or 0 where the platform does not say
 * @param code its virtual key code; for a Cyrillic letter, that of the Latin one on the same key
 * @param typed the character on it, or 0
 * @param modifiers the extended modifier mask
 */
record Key(int scanCode, int code, char typed, int modifiers) {
    private static final int COMMAND_KEYS =
            InputEvent.CTRL_DOWN_MASK | InputEvent.ALT_DOWN_MASK | InputEvent.META_DOWN_MASK;
    /** X11 numbers keys from 8 higher than the PC does. */
    private static final int X11_OFFSET = 8;
    /** Java's code for a key with a letter outside Latin-1 is this plus the letter. */
    private static final int UNICODE_KEYS = 0x01000000;

    static Key of(KeyEvent event) {
        int code = event.getKeyCode() == KeyEvent.VK_UNDEFINED ? event.getExtendedKeyCode() : event.getKeyCode();
        if (code > UNICODE_KEYS) {
            code = KeyEvent.getExtendedKeyCodeForChar(KeyboardLayout.latin((char) (code - UNICODE_KEYS)));
        }
        char typed = event.getKeyChar();
        boolean printable = typed != KeyEvent.CHAR_UNDEFINED && !Character.isISOControl(typed);
        return new Key(
                scanCode(event),
                code,
                printable ? typed : 0,
                event.getModifiersEx() & (COMMAND_KEYS | InputEvent.SHIFT_DOWN_MASK));
    }

    /** The place of a key is not in Java's API, but it is in the text of the event. */
    private static int scanCode(KeyEvent event) {
        String field = SystemInfo.isWindows ? ",scancode=" : ",rawCode=";
        String text = event.paramString();
        int start = text.indexOf(field) + field.length();
        int end = text.indexOf(',', start);
        if (SystemInfo.isMacOS || start < field.length() || end < 0) {
            return 0;
        }
        int number = Integer.parseInt(text.substring(start, end));
        return SystemInfo.isWindows ? number : Math.max(0, number - X11_OFFSET);
    }

    /** Returns a number that is the same when the key comes up, whatever Shift has done meanwhile. */
    int identity() {
        return scanCode > 0 ? -scanCode : code;
    }

    /** Tells whether Ctrl, Alt or Command is down. */
    boolean isChord() {
        return (modifiers & COMMAND_KEYS) != 0;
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
        return KeyStroke.getKeyStroke(code, modifiers);
    }

    KeyStroke unshifted() {
        return KeyStroke.getKeyStroke(code, modifiers & ~InputEvent.SHIFT_DOWN_MASK);
    }

    /** Returns the stroke of the character alone: some layouts need Shift or AltGr for "[" or "=". */
    KeyStroke character() {
        return KeyStroke.getKeyStroke(KeyEvent.getExtendedKeyCodeForChar(KeyboardLayout.latin(typed)), 0);
    }
}
