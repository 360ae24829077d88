package velour.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.swing.JLabel;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import velour.edit.PresetLibrary;
import velour.io.SongFile;
import velour.io.importer.ImportOptions;
import velour.io.importer.Importer;
import velour.song.Credits;
import velour.testing.Await;
import velour.testing.Tools;
import velour.ui.kit.ThemeColor;
import velour.ui.session.Prefs;

class FilesTest {
    @OnScreen
    void unsavedWorkIsAskedAboutAndAFailedSaveKeepsIt(UserRobot user) throws IOException {
        Path folder = Files.createDirectory(user.folder.resolve("songs"));
        Path file = folder.resolve("song.velour");
        SongFile.write(PresetLibrary.newSong(), file);
        user.start(PresetLibrary.newSong());
        user.drop(file);
        user.await("it is open", () -> user.window.frame.getTitle().equals("song.velour - Velour"));
        user.keys("SPACE", "Z", "ctrl Q");
        user.awaitDialog("Unsaved changes");
        user.click("Cancel");
        user.awaitGrid();

        SongFile.write(PresetLibrary.newSong().withSeed(7), file);
        user.keys("ctrl S");
        user.awaitDialog("The file has changed");
        user.click("Cancel");
        user.awaitGrid();
        assertThat(SongFile.read(file).seed()).isEqualTo(7);

        Files.move(folder, user.folder.resolve("moved"));
        user.keys("ctrl N");
        user.awaitDialog("Unsaved changes");
        user.click("Save");
        user.awaitDialog("The song was not saved");
        assertThat(user.find("Message", JTextArea.class).getText()).contains(file + ": its folder does not exist");
        user.keys("ENTER");
        user.awaitGrid();
        user.awaitRows("C-4 00");
        assertThat(user.window.frame.getTitle()).isEqualTo("*song.velour - Velour");
    }

    @OnScreen
    void aDroppedMidiFileIsImportedAndAWrongFileChangesNothing(UserRobot user) throws Exception {
        Sequence sequence = new Sequence(Sequence.PPQ, 96, 1);
        sequence.getTracks()[0].add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_ON, 69, 100), 0));
        sequence.getTracks()[0].add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_OFF, 69, 0), 384));
        Path midi = user.folder.resolve("tune.dat");
        MidiSystem.write(sequence, 0, midi.toFile());
        user.start(PresetLibrary.newSong());

        user.drop(Files.writeString(user.folder.resolve("notes.txt"), "<html>hello"));
        user.awaitDialog("The file cannot be opened");
        user.keys("ESCAPE");
        assertThat(user.song()).isEqualTo(PresetLibrary.newSong());

        user.drop(midi);
        user.awaitDialog("Import tune.dat");
        user.keys("ENTER");
        user.awaitGrid();
        assertThat(user.song())
                .isEqualTo(
                        Importer.read(midi, ImportOptions.defaults()).song().withCredits(new Credits("tune", "", "")));
        assertThat(user.window.frame.getTitle()).startsWith("*");
    }

    @OnScreen
    void afterAKillTheNextStartOffersTheUnsavedSong(UserRobot user) throws Exception {
        Path file = user.folder.resolve("song.velour");
        SongFile.write(PresetLibrary.newSong(), file);
        ProcessBuilder command = Tools.java(List.of(), velour.cli.Main.class, file);
        command.environment().put("XDG_CONFIG_HOME", user.folder.toString());
        Path recovery = user.folder.resolve("velour/recovery");
        Process editor = command.start();
        try {
            Await.until(
                    "the other editor's window is up",
                    () -> Files.exists(user.folder.resolve("velour/settings.properties")));
            user.xdotool("search", "--sync", "--name", "song.velour - Velour", "windowactivate", "--sync");
            Await.until("a key has been taken and autosaved", () -> {
                user.xdotool("key", "ctrl+t");
                user.robot.delay(300);
                return Stream.ofNullable(recovery.toFile().list())
                        .flatMap(Stream::of)
                        .anyMatch(name -> name.endsWith(".velour"));
            });
        } finally {
            editor.destroyForcibly().waitFor();
        }
        Files.createFile(recovery.resolve("9-newer.lock"));
        Files.writeString(recovery.resolve("9-newer.velour"), "damaged");
        Files.move(recovery, user.folder.resolve("recovery"));

        user.start(PresetLibrary.newSong());
        SwingUtilities.invokeLater(user.window::offerRecovery);
        user.awaitDialog("Recover unsaved work");
        user.click("Recover");
        user.await("it is back, unsaved", () -> user.window.frame.getTitle().equals("*song.velour - Velour"));
        assertThat(user.song().patterns()).hasSizeGreaterThan(1);
        assertThat(SongFile.read(file)).isEqualTo(PresetLibrary.newSong());
    }

    @OnScreen
    void settingsAndKeysAreRememberedAndDamageIsReported(UserRobot user) throws IOException {
        Files.writeString(user.folder.resolve("settings.properties"), "zoom=vast\nkey.undo=ctrl NONSENSE\n");
        user.start(PresetLibrary.newSong());
        assertThat(user.find("Status", JLabel.class).getText()).contains("defaults", "zoom", "key.undo");
        user.keys("ctrl EQUALS", "ctrl COMMA");
        user.awaitDialog("Settings");
        user.click("Theme");
        user.type("L\n");
        JTabbedPane tabs = user.find("Settings", JTabbedPane.class);
        Point keysTab = user.get(() -> tabs.getBoundsAt(1).getLocation());
        keysTab.translate(8, 8);
        user.drag(tabs, keysTab, keysTab);
        user.fill("Search", "new pattern");
        user.drag(user.find("Commands", JTable.class), new Point(20, 8), new Point(20, 8));
        user.click("Change key");
        user.keys("ctrl K");
        user.click("Close");
        user.awaitGrid();
        user.keys("ctrl Q");
        user.await("it has closed", () -> !user.window.frame.isDisplayable());

        user.start(PresetLibrary.newSong());
        assertThat(user.window.session.settings.warnings()).isEmpty();
        assertThat(user.window.session.settings.get(Prefs.ZOOM)).isEqualTo(110);
        assertThat(ThemeColor.BACKGROUND.color().getRed()).as("the light theme").isGreaterThan(200);
        user.keys("ctrl T", "ctrl K");
        assertThat(user.song().patterns()).hasSize(2);
    }
}
