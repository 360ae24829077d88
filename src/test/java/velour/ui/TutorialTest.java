package velour.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import velour.edit.PresetLibrary;
import velour.machine.CompiledSong;
import velour.song.Pattern;
import velour.song.Row;
import velour.testing.Await;
import velour.zx.Machine;
import velour.zx.ZxSong;

/** Follows docs/tutorial.md key by key. */
class TutorialTest {
    @OnScreen
    void theStepsGiveTheRowsThatThePageShows(UserRobot user) throws IOException {
        user.start(PresetLibrary.demo(PresetLibrary.demos().get(0)));
        user.keys("ctrl N", "ctrl L");
        user.awaitDialog("Resize pattern");
        user.type("16\n");
        user.awaitGrid();

        user.keys("SPACE", "shift F4", "E", "W", "Q", "W", "E", "E", "E", "EQUALS");
        user.keys("TAB", "TAB", "alt DOWN", "F3", "F3", "Z", "Q", "Z", "Q", "B", "T", "B", "T");
        user.keys("TAB", "F4", "F4", "shift F4", "shift F4", "alt DOWN", "alt DOWN", "alt DOWN");
        user.keys(
                "DOWN", "DOWN", "Z", "Z", "Z", "Z", "HOME", "alt UP", "alt UP", "Z", "DOWN", "DOWN", "DOWN", "DOWN",
                "Z");
        user.keys("alt DOWN", "HOME", "DOWN", "DOWN", "DOWN", "DOWN", "Z", "DOWN", "DOWN", "DOWN", "DOWN", "Z");
        user.menu("Channel", "Replace the channels");
        user.awaitGrid();
        user.keys(
                "TAB",
                "TAB",
                "alt DOWN",
                "alt DOWN",
                "alt DOWN",
                "Z",
                "HOME",
                "RIGHT",
                "RIGHT",
                "RIGHT",
                "RIGHT",
                "0",
                "0",
                "4",
                "7");

        String page = Files.readString(Path.of("docs/tutorial.md"));
        String[] rows = page.split("```", -1)[1].strip().split("\n", -1);
        assertThat(user.song().patternAt(0).rows()).isEqualTo(Pattern.of(rows).rows());

        user.keys("ctrl shift D", "ctrl shift T");
        user.awaitDialog("Transpose");
        user.type("5\n");
        user.awaitGrid();
        assertThat(user.song().patternAt(1).rows().get(0))
                .isEqualTo(Row.parse("A-5 00 | F-4 06 . 0047 | F-2 01 | C-4 02"));
        user.keys("F5");
        Await.until("it plays", user.line::isSounding);
        user.menu("Play", "Hear a ZX 48K");
        user.await(
                "it fits a Spectrum",
                () -> user.window
                        .session
                        .synthesizerSelector
                        .compiled()
                        .filter(CompiledSong::fits)
                        .isPresent());
        assertThat(ZxSong.compile(user.song(), Machine.ZX48).warnings()).isEmpty();
    }
}
