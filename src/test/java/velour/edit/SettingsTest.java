package velour.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    private static final Settings.Key<Integer> ZOOM = Settings.Key.whole("zoom", 9, 32, 13);
    private static final Settings.Key<String> DEVICE = Settings.Key.text("device");

    @TempDir
    Path folder;

    private Settings read() {
        return new Settings(folder.resolve("settings"), List.of(ZOOM, DEVICE));
    }

    @Test
    void settingsAreRemembered() throws IOException {
        Settings settings = read();
        settings.set(ZOOM, 20);
        settings.set(DEVICE, " スピーカー \\ = #1\n");
        settings.save();
        assertThat(read().get(ZOOM)).isEqualTo(20);
        assertThat(read().get(DEVICE)).isEqualTo(" スピーカー \\ = #1\n");
        assertThat(read().warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"zoom=huge", "zoom=9999", "zoon=20", "zoom=\\u00zz", "\0\1\2garbage"})
    void damageOrAnUnknownKeyGivesAWarningAndTheDefault(String text) throws IOException {
        Files.writeString(folder.resolve("settings"), text);
        assertThat(read().get(ZOOM)).isEqualTo(13);
        assertThat(read().warnings()).singleElement().asString().contains("default", folder.toString());
    }

    @Test
    void eachPlatformHasItsUsualFolder() {
        Path home = Path.of("home");
        assertThat(Settings.folder("Linux", Map.of(), home)).isEqualTo(Path.of("home/.config/velour"));
        assertThat(Settings.folder("Linux", Map.of("XDG_CONFIG_HOME", "x"), home))
                .isEqualTo(Path.of("x/velour"));
        assertThat(Settings.folder("Mac OS X", Map.of(), home))
                .isEqualTo(Path.of("home/Library/Application Support/Velour"));
        assertThat(Settings.folder("Windows 11", Map.of("APPDATA", "roaming"), home))
                .isEqualTo(Path.of("roaming/Velour"));
    }
}
