package velour.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.KeyStroke;
import org.junit.jupiter.api.Test;
import velour.testing.Tools;
import velour.ui.action.EditorCommand;
import velour.ui.action.Keymap;

/** Keeps the manual's table of keys true to the commands' declarations. */
class EditorPageTest {
    @Test
    void theTableHasEveryCommandWithItsKeys() throws IOException {
        Tools.requireThat(
                !SystemInfo.isMacOS && KeyEvent.getKeyText(KeyEvent.VK_SPACE).equals("Space"),
                "keys have other names here");
        String page = Files.readString(Path.of("docs/editor.md"));
        List<String> declared = Stream.of(EditorCommand.values())
                .map(command -> "| " + command.section().menu() + " | " + command.title() + " | "
                        + Keymap.defaultText(command) + " |")
                .toList();
        assertThat(page.substring(page.indexOf("| Menu |")).lines().skip(2).takeWhile(line -> line.startsWith("|")))
                .containsExactlyElementsOf(declared);
    }

    @Test
    void noTwoCommandsShareAKey() {
        assertThat(Keymap.settings().stream().flatMap(key -> ((List<?>) key.initial()).stream()))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    @Test
    void everyCommandsFirstKeyIsOnEveryLayout() {
        List<Integer> rare = List.of(
                KeyEvent.VK_OPEN_BRACKET,
                KeyEvent.VK_CLOSE_BRACKET,
                KeyEvent.VK_BACK_SLASH,
                KeyEvent.VK_BACK_QUOTE,
                KeyEvent.VK_SEMICOLON,
                KeyEvent.VK_QUOTE,
                KeyEvent.VK_DIVIDE,
                KeyEvent.VK_MULTIPLY);
        assertThat(Keymap.settings().stream()
                        .flatMap(key -> ((List<?>) key.initial()).stream().limit(1))
                        .map(KeyStroke.class::cast))
                .noneMatch(key -> rare.contains(key.getKeyCode()))
                .as("Ctrl+Alt is AltGr on Windows")
                .noneMatch(key -> (key.getModifiers() & InputEvent.ALT_DOWN_MASK) != 0
                        && (key.getModifiers() & InputEvent.CTRL_DOWN_MASK) != 0);
    }
}
