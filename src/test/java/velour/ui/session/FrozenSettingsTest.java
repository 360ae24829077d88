package velour.ui.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import velour.edit.KeyboardLayout;
import velour.edit.Settings;
import velour.ui.action.Keymap;
import velour.ui.kit.Theme;

/** Each file was saved by its release with every setting and every command's key changed. Never edit one. */
class FrozenSettingsTest {
    @ParameterizedTest
    @ValueSource(strings = {"1.0.0", "1.1.0"})
    void everySettingOfAReleaseIsStillRead(String release) throws IOException {
        Path file = Path.of("src/test/resources/velour/ui/settings-" + release + ".properties");
        List<Settings.Key<?>> keys =
                Stream.concat(Prefs.ALL.stream(), Keymap.settings().stream()).toList();
        Settings settings = new Settings(file, keys);

        assertThat(settings.warnings()).isEmpty();
        long entries = Files.readAllLines(file).stream()
                .filter(line -> !line.startsWith("#"))
                .count();
        assertThat(keys.stream().filter(settings::isSet).count()).isEqualTo(entries);
        assertThat(settings.get(Prefs.THEME)).isEqualTo(Theme.LIGHT);
        assertThat(settings.get(Prefs.ZOOM)).isEqualTo(200);
        assertThat(settings.get(Prefs.WINDOW)).containsExactly(10, 20, 1200, 700, 1);
        assertThat(settings.get(Prefs.LAYOUT)).isEqualTo(KeyboardLayout.AZERTY);
        assertThat(settings.get(Prefs.SOUND_DEVICE)).isEqualTo("Kopfhörer [plughw:1,0]");
        assertThat(settings.get(Prefs.BUFFER)).isEqualTo(80);
        assertThat(settings.get(Prefs.RECENT))
                .containsExactly(Path.of("songs/one.velour"), Path.of("songs/two words.velour"));
    }
}
