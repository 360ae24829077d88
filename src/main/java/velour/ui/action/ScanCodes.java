package velour.ui.action;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.event.KeyEvent;

/** How each system tells a key's place on a PC keyboard. It is not in Java's API, but it is in the text of the event. */
enum ScanCodes {
    WINDOWS,
    X11,
    /** macOS does not tell. */
    NONE;

    static final ScanCodes SYSTEM = SystemInfo.isWindows ? WINDOWS : SystemInfo.isMacOS ? NONE : X11;

    /** X11 numbers keys from 8 higher than the PC does. */
    private static final int X11_OFFSET = 8;

    // Windows' virtual keys. The browser, volume, media and launch keys lie between the first two.
    private static final int BROWSER_BACK = 0xA6;
    private static final int LAUNCH_APP_2 = 0xB7;
    /** A character sent by a program, such as an on-screen keyboard. */
    private static final int PACKET = 0xE7;
    /** A key that Windows has no name for, such as a laptop's brightness key. */
    private static final int UNNAMED = 0xFF;

    /** Returns the key's scan code, or 0 if its place is not known. */
    int of(KeyEvent event) {
        String text = event.paramString();
        int raw = field(text, ",rawCode=");
        return switch (this) {
            case WINDOWS -> isExtraKey(raw) ? 0 : field(text, ",scancode=");
            case X11 -> Math.max(0, raw - X11_OFFSET);
            case NONE -> 0;
        };
    }

    /** These share their scan codes with letters, but for a prefix that Java drops: Volume Up would be B. */
    private static boolean isExtraKey(int virtualKey) {
        return (virtualKey >= BROWSER_BACK && virtualKey <= LAUNCH_APP_2)
                || virtualKey == PACKET
                || virtualKey == UNNAMED;
    }

    private static int field(String text, String label) {
        int start = text.indexOf(label) + label.length();
        int end = text.indexOf(',', start);
        return start < label.length() || end < 0 ? 0 : Integer.parseInt(text.substring(start, end));
    }
}
