package velour.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JFrame;
import velour.audio.FakeLine;
import velour.audio.SoundCard;
import velour.edit.KeyboardLayout;
import velour.edit.PresetLibrary;
import velour.song.Cell;
import velour.song.Pattern;
import velour.song.Row;
import velour.song.Song;
import velour.testing.Await;
import velour.testing.Songs;
import velour.ui.session.Prefs;

class KeysAndSoundTest {
    /** X11's numbers for the keys that QWERTY calls Z, M, Q, 2, P and 1. */
    private static final String[] PLACES = {"52", "58", "24", "11", "33", "10"};

    @OnScreen
    void thePianoIsWhereTheKeysAreInEveryLayout(UserRobot user) {
        user.start(Song.of(List.of(Songs.SQUARE), List.of(Pattern.empty(8))));
        Song empty = user.song();
        user.keys("SPACE");
        Map<String, KeyboardLayout> layouts = Map.of(
                "us",
                KeyboardLayout.QWERTY,
                "de",
                KeyboardLayout.QWERTZ,
                "fr",
                KeyboardLayout.AZERTY,
                "us(dvorak)",
                KeyboardLayout.DVORAK,
                "us(colemak)",
                KeyboardLayout.COLEMAK,
                "ru",
                KeyboardLayout.QWERTY);
        layouts.forEach((name, layout) -> {
            user.run("setxkbmap", name);
            for (KeyboardLayout chosen : List.of(KeyboardLayout.AUTOMATIC, layout)) {
                user.get(() -> {
                    user.window.session.set(Prefs.LAYOUT, chosen);
                    user.window.session.editor.open(empty, null, false);
                    return null;
                });
                user.xdotool(Stream.concat(Stream.of("key"), Stream.of(PLACES)).toArray(String[]::new));
                assertThat(user.song().patternAt(0))
                        .as("%s as %s", name, chosen)
                        .isEqualTo(Pattern.of("C-4 00", "B-4 00", "C-5 00", "C#5 00", "E-6 00", "OFF", "", ""));
            }
        });
        user.get(() -> {
            user.window.session.set(Prefs.LAYOUT, KeyboardLayout.AUTOMATIC);
            return null;
        });
        for (String name : List.of("de", "fr")) {
            user.run("setxkbmap", name);
            Song before = user.song();
            // AltGr with the keys that type ] on each; then the key that is ] on a US keyboard, F4 and twice F3.
            user.xdotool("key", "108+18", "108+20");
            assertThat(user.song()).as("AltGr on %s", name).isEqualTo(before);
            assertThat(user.get(user.window.session::octave)).isEqualTo(5);
            user.xdotool("key", "35", "F4", "F3", "F3", "F3");
            assertThat(user.get(user.window.session::octave)).isEqualTo(4);
            user.xdotool("key", "ctrl+10");
            user.awaitFocus("Order");
            user.xdotool("key", "ctrl+12");
            user.awaitGrid();
        }
        user.run("setxkbmap", "ru");
        user.xdotool("key", "ctrl+52");
        assertThat(user.song().patternAt(0).cell(5, 0))
                .as("Ctrl+Z under Cyrillic")
                .isEqualTo(Cell.EMPTY);
    }

    @OnScreen
    void aHeldKeyIsOneNoteAndEndsWhenTheFocusLeaves(UserRobot user) {
        user.start(Song.of(List.of(Songs.SQUARE), List.of(Pattern.empty(8))));
        user.keys("SPACE");
        user.robot.keyPress(KeyEvent.VK_DOWN);
        user.await(
                "this display repeats keys",
                () -> user.window.session.editor.caret().row() > 2);
        user.robot.keyRelease(KeyEvent.VK_DOWN);
        user.keys("HOME");
        user.robot.keyPress(KeyEvent.VK_Z);
        Await.until("it sounds", user.line::isSounding);
        user.robot.delay(1200); // well into auto-repeat
        assertThat(user.line.isSounding()).isTrue();
        user.awaitRows("C-4 00", "", "");

        user.get(() -> {
            JFrame other = new JFrame("Another program");
            other.setSize(200, 200);
            other.setVisible(true);
            return null;
        });
        Await.until("the note ends, with its key still down", () -> !user.line.isSounding());
    }

    @OnScreen
    void aKeyStruckAgainAndAgainDuringAStallTypesEveryNote(UserRobot user) {
        user.start(Song.of(List.of(Songs.SQUARE), List.of(Pattern.empty(64))));
        user.keys("SPACE");
        user.typeDuringStall("z".repeat(40));
        assertThat(user.song().patternAt(0).rows())
                .filteredOn(row -> !row.equals(Row.EMPTY))
                .hasSize(40)
                .containsOnly(Row.parse("C-4 00"));
    }

    @OnScreen
    void withNoDeviceTheStatusBarSaysWhyAndItCanBeOpenedLater(UserRobot user) {
        AtomicBoolean plugged = new AtomicBoolean();
        user.start(
                PresetLibrary.newSong(),
                (name, buffer) -> plugged.get() ? user.line : SoundCard.open("Headphones", buffer));
        JButton device = user.find("Sound device", JButton.class);
        user.await(
                "it says why",
                () -> device.getText().equals("Silent: the sound device \"Headphones\" is not connected"));
        user.keys("SPACE", "Z");
        user.awaitRows("C-4 00");

        plugged.set(true);
        user.keys("ENTER");
        Await.until("play finds the device", user.line::isSounding);
        user.line.state = FakeLine.State.JAMMED;
        user.await("the jam is seen", () -> device.getText().contains("stopped responding"));
        user.keys("F8", "HOME", "X");
        user.awaitRows("D-4 00");
        user.line.state = FakeLine.State.WORKING;
        user.click(device);
        user.await("it is open again", () -> device.getText().equals("Test device"));
    }
}
