package velour.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import velour.testing.Tools;
import velour.ui.action.Keymap;
import velour.ui.action.Op;

/** Keeps the manual's table of keys true to the commands' declarations. */
class EditorPageTest {
    @Test
    void theTableHasEveryCommandWithItsKeys() throws IOException {
        Tools.requireThat(
                !SystemInfo.isMacOS && KeyEvent.getKeyText(KeyEvent.VK_SPACE).equals("Space"),
                "keys have other names here");
        String page = Files.readString(Path.of("docs/editor.md"));
        List<String> declared = Stream.of(Op.values())
                .map(op -> "| " + op.section().menu() + " | " + op.title() + " | " + Keymap.defaultText(op) + " |")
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
}
