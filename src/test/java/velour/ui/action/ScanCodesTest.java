package velour.ui.action;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import javax.swing.JPanel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import velour.edit.KeyboardLayout;

class ScanCodesTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "Mute, 0xAD, 32",
        "Volume Down, 0xAE, 46",
        "Volume Up, 0xAF, 48",
        "Next Track, 0xB0, 25",
        "Previous Track, 0xB1, 16",
        "Stop, 0xB2, 36",
        "Play, 0xB3, 34",
        "Browser Home, 0xAC, 50",
        "a laptop's own key, 0xFF, 8"
    })
    void onWindowsAMediaKeyIsNotTheLetterWithItsScanCode(String name, int virtualKey, int scanCode) {
        KeyPress media = KeyPress.of(press(KeyEvent.CHAR_UNDEFINED, virtualKey, scanCode), ScanCodes.WINDOWS);
        KeyPress letter = KeyPress.of(press('x', 'X', scanCode), ScanCodes.WINDOWS);
        assertThat(semitone(letter)).isNotEqualTo(KeyboardLayout.NONE);
        assertThat(semitone(media)).as(name).isEqualTo(KeyboardLayout.NONE);
        assertThat(media.identity()).as("its release ends no note").isNotEqualTo(letter.identity());
    }

    @Test
    void theLowestKeyIsFoundOnEverySystem() {
        // An AZERTY keyboard has W there.
        assertThat(semitone(KeyPress.of(press('w', 'W', 44), ScanCodes.WINDOWS)))
                .isZero();
        assertThat(semitone(KeyPress.of(press('w', 52, 0), ScanCodes.X11))).isZero();
        assertThat(semitone(KeyPress.of(press('z', 60, 60), ScanCodes.NONE))).isZero();
    }

    private static int semitone(KeyPress key) {
        return KeyboardLayout.AUTOMATIC.semitone("", key.scanCode(), key.typed());
    }

    /** Only the toolkit can set the two codes, so they are put into Java's own text of the event. */
    private static KeyEvent press(char typed, int rawCode, int scanCode) {
        return new KeyEvent(new JPanel(), KeyEvent.KEY_PRESSED, 0, 0, KeyEvent.VK_UNDEFINED, typed) {
            @Override
            public String paramString() {
                return super.paramString()
                        .replace("rawCode=0", "rawCode=" + rawCode)
                        .replace("scancode=0", "scancode=" + scanCode);
            }
        };
    }
}
