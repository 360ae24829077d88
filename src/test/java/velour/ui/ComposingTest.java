package velour.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Dialog;
import java.awt.Point;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.ShortMessage;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JSlider;
import javax.swing.JTextArea;
import velour.audio.LivePlayer;
import velour.audio.SoftwareKeyboard;
import velour.cli.Cli;
import velour.edit.Caret;
import velour.edit.PresetLibrary;
import velour.io.Progress;
import velour.io.export.Export;
import velour.io.export.ExportFormat;
import velour.io.export.ExportOptions;
import velour.io.sound.SoundReader;
import velour.song.Cell;
import velour.song.Instrument;
import velour.song.Macro;
import velour.song.MacroType;
import velour.song.Patch;
import velour.song.Pattern;
import velour.song.Row;
import velour.song.Song;
import velour.song.TextFormat;
import velour.song.VoiceParameters;
import velour.song.VoiceType;
import velour.testing.Await;
import velour.testing.Songs;
import velour.ui.session.Session;
import velour.zx.Machine;
import velour.zx.ZxSong;

class ComposingTest {
    @OnScreen
    void aSongIsWrittenSavedReopenedAndExportedAsTheCommandLineWould(UserRobot user) throws IOException {
        user.start(PresetLibrary.newSong());
        int made = user.song().instruments().size();
        user.click("New instrument");
        user.fill("Name", "Zing");
        user.fill("Duty", "0.25");
        user.click("Piano");
        user.awaitFocus("Instrument panel");
        user.fill("Speed", "300"); // refused, though 30 was not
        user.keys("ENTER");
        user.awaitGrid();
        assertThat(user.song().timing().speed()).containsExactly(6);
        user.fill("Macro values", "15 9 / 4 0");
        user.keys("ESCAPE");
        user.awaitGrid();

        user.keys(
                "SPACE", "Z", "C", "EQUALS", "Q", "1", "HOME", "RIGHT", "RIGHT", "RIGHT", "A", "RIGHT", "0", "0", "3",
                "7");
        String number = TextFormat.hex(made);
        user.awaitRows("C-4 " + number + " A", "E-4 " + number + " . 0037", "===", "C-5 " + number, "OFF");
        user.keys("ctrl T", "TAB", "OPEN_BRACKET", "N", "B");
        Song whole = user.song();
        assertThat(whole.order().patterns()).containsExactly(0, 1);
        assertThat(whole.patternAt(1).rows()).startsWith(Row.parse("| A-3 " + number), Row.parse("| G-3 " + number));
        assertThat(whole.instruments().get(made))
                .isEqualTo(Instrument.of("Zing", Patch.of(VoiceType.PULSE).with(VoiceParameters.DUTY, 0.25))
                        .withMacro(MacroType.VOLUME, Macro.parse("15 9 / 4 0")));

        user.keys("ctrl Z", "ctrl Z", "ctrl Z");
        assertThat(user.song().patterns()).hasSize(1);
        user.keys("ctrl Y", "ctrl Y", "ctrl Y");
        assertThat(user.song()).isEqualTo(whole);

        Path file = user.folder.resolve("first.velour");
        user.keys("ctrl S");
        user.awaitDialog("Save as");
        user.keys("ctrl A");
        user.type(user.folder.resolve("first") + "\n");
        user.await("it is saved", () -> user.window.frame.getTitle().equals("first.velour - Velour"));
        user.awaitGrid();
        user.keys("ctrl N");
        assertThat(user.song()).isEqualTo(PresetLibrary.newSong());
        user.menu("File", "Recent files", "first.velour");
        assertThat(user.song()).isEqualTo(whole);

        for (String format : List.of("wav", "1bit", "tap")) {
            user.awaitGrid();
            user.keys("ctrl E");
            Dialog dialog = user.awaitDialog("Export");
            user.choose("Format", "." + format);
            user.click("Export");
            user.await("the export ends", () -> !dialog.isShowing());
            Cli.succeed("export", file, "-o", user.folder.resolve("command." + format));
            assertThat(user.folder.resolve("first." + format))
                    .hasSameBinaryContentAs(user.folder.resolve("command." + format));
        }

        Path tape = user.folder.resolve("first.tap");
        Files.delete(tape);
        user.awaitGrid();
        user.keys("ctrl E");
        user.awaitDialog("Export");
        user.keys("ENTER");
        Await.until("the last export is repeated", () -> Files.exists(tape));
    }

    @OnScreen
    void theMouseSelectsDrawsAndDragsAndEachDragUndoesAsOne(UserRobot user) throws Exception {
        Song start = Song.of(
                List.of(Songs.SQUARE),
                List.of(Pattern.of("C-4 00 F | E-4", "D-4 00 8", "", ""), Pattern.empty(4), Pattern.empty(4)));
        user.start(start);
        user.drag(user.window.workspace.grid, user.pointOf(Caret.START), user.pointOf(new Caret(0, 1, 0, 3)));
        user.keys("ctrl C", "ctrl F2");
        assertThat(Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor))
                .isEqualTo("C-4 00 F ....\nD-4 00 8 ....\n");
        user.awaitRows("C#4 00 F | E-4", "D#4 00 8");

        JSlider slider = user.find("Duty slider", JSlider.class);
        user.drag(
                slider,
                new Point(slider.getWidth() / 2, slider.getHeight() / 2),
                new Point(slider.getWidth() / 5, slider.getHeight() / 2));
        assertThat(user.song().instruments().get(0).voice().timbre()).isBetween(0.1, 0.25);

        JComponent macro = user.find("Macro", JComponent.class);
        // From late in the first of 16 bars, so that the first move leaves that bar at the top, to the fourth.
        user.drag(
                macro,
                new Point(macro.getWidth() * 3 / 64, 1),
                new Point(macro.getWidth() * 15 / 64, macro.getHeight()));
        assertThat(user.song().instruments().get(0).macro(MacroType.VOLUME).values())
                .hasSize(4)
                .startsWith(15)
                .endsWith(0);

        JComponent order = user.find("Order", JComponent.class);
        user.drag(order, new Point(30, 10), new Point(30, 55));
        assertThat(user.song().order().patterns()).containsExactly(1, 2, 0);

        user.keys("ctrl Z", "ctrl Z", "ctrl Z", "ctrl Z");
        assertThat(user.song()).isEqualTo(start);
    }

    @OnScreen
    void midiNotesSoundAndAreTypedAndRecorded(UserRobot user) throws InvalidMidiDataException {
        user.start(Song.of(List.of(Songs.SQUARE), List.of(Pattern.empty(256).withCell(255, 1, Cell.parse("OFF")))));
        SoftwareKeyboard keys = new SoftwareKeyboard();
        user.window.midi.keyboard.connect(keys);
        user.keys("SPACE");
        keys.micros = 1_000_000;
        keys.send(ShortMessage.NOTE_ON, 60, 127);
        keys.micros += 39_000;
        keys.send(ShortMessage.NOTE_ON, 64, 42);
        keys.micros += 40_000; // too late for the chord, however soon it arrives
        keys.send(ShortMessage.NOTE_ON, 67, 127);
        user.awaitRows("C-4 00 F | E-4 00 5", "G-4 00 F", "");
        Await.until("the chord sounds", user.line::isSounding);
        keys.send(ShortMessage.CONTROL_CHANGE, 123, 0);
        Await.until("the chord ends", () -> !user.line.isSounding());

        user.keys("F5");
        user.await(
                "the cursor follows", () -> user.window.session.editor.caret().row() >= 4);
        keys.send(ShortMessage.NOTE_ON, 69, 127);
        keys.send(ShortMessage.NOTE_OFF, 69, 0);
        user.keys("ctrl A");
        int selectedAt = user.get(
                () -> user.window.session.transport.playing().orElseThrow().row());
        user.await(
                "it plays on",
                () -> user.window.session.transport.playing().orElseThrow().row() > selectedAt);
        assertThat(user.get(user.window.session.editor::selection)).isPresent();
        user.keys("F8");
        List<Row> later = user.song().patternAt(0).rows().subList(4, 200);
        assertThat(later.stream().filter(row -> !row.equals(Row.EMPTY)))
                .containsExactly(Row.parse("A-4 00 F"), Row.parse("OFF"));
    }

    @OnScreen
    void anExportIgnoresLaterEditsAndCancellingLeavesNoFile(UserRobot user) throws IOException {
        Song song = PresetLibrary.demo(PresetLibrary.demos().get(0));
        user.start(song);
        Path out = Files.createDirectory(user.folder.resolve("out"));
        user.keys("ctrl E");
        Dialog dialog = user.awaitDialog("Export");
        user.fill("File", out.resolve("long.wav").toString());
        user.fill("Loops", "400");
        user.click("Export");
        Await.until("it is writing", () -> out.toFile().list().length > 0);
        user.click("Close");
        JTextArea summary = user.find("Summary", JTextArea.class);
        user.await("it stops", () -> summary.getText().startsWith("Cancelled"));
        assertThat(out).isEmptyDirectory();

        user.fill("Loops", "3");
        user.click("Export");
        user.get(() -> {
            Session session = user.window.session;
            session.transport.play(0, LivePlayer.PlayRange.SONG);
            session.transport.mutes.toggleMute(0);
            session.editor.edit("", edited -> edited.withSeed(99).withInstruments(List.of()));
            return null;
        });
        user.await("the export ends", () -> !dialog.isShowing());
        Export.of(song, ExportFormat.WAV, ExportOptions.defaults().withLoops(3))
                .writeTo(out.resolve("plain.wav"), Progress.NONE);
        assertThat(Files.mismatch(out.resolve("long.wav"), out.resolve("plain.wav")))
                .isEqualTo(-1);
        Files.delete(out.resolve("long.wav"));
        Files.delete(out.resolve("plain.wav"));
    }

    @OnScreen
    void theSpectrumIsHeardAndMeasuredAndSaysWhatItLacks(UserRobot user) {
        user.start(Songs.held(Patch.of(VoiceType.PULSE), "A-4 00", 100));
        user.keys("F5");
        user.menu("Play", "Hear a ZX 48K");
        JButton status = user.find("Spectrum", JButton.class);
        user.await("memory is shown", () -> status.getText().matches(".* Hz, .* bytes used, .* free.*"));
        ZxSong zx = ZxSong.compile(user.song(), Machine.ZX48);
        Await.until(
                "the engine plays",
                () -> user.window.session.transport.player.scopeBuffer().bitRate()
                        == zx.sound().get().bitRate());
        Await.until("it sounds", user.line::isSounding);
        user.fill("Macro values", "0");
        Await.until("the edit is heard", () -> !user.line.isSounding());
        user.keys("ctrl Z");
        user.choose("Voice", "perlin");
        user.await("the voice gets a warning", () -> status.getText().endsWith(" free, 1 warning"));
    }

    @OnScreen
    void theLabPlaysAndMakesAnInstrumentAndASoundFileBecomesASample(UserRobot user) throws IOException {
        user.start(Songs.of(Songs.SQUARE, ""));
        user.keys("F9");
        user.awaitDialog("Noise Lab");
        user.fill("Density", "880");
        user.fill("Spread", "0.5");
        assertThat(user.find("Cutoff", JLabel.class).getText()).endsWith(" Hz");
        user.click("Listen");
        Await.until("the noise sounds", user.line::isSounding);
        user.click("Make an instrument");
        assertThat(user.song().instruments().get(1).voice())
                .isEqualTo(Patch.of(VoiceType.COVN).with(VoiceParameters.SPREAD, 0.5));
        Path sound = user.folder.resolve("hiss.wav");
        user.click("Save sound…");
        user.awaitDialog("Save sound");
        user.keys("ctrl A");
        user.type(sound + "\n");
        Await.until("the sound is saved", () -> Files.exists(sound));
        user.awaitDialog("Noise Lab");
        user.click("Close");
        Await.until("the noise ends", () -> !user.line.isSounding());

        Files.write(sound, Arrays.copyOf(Files.readAllBytes(sound), (int) Files.size(sound) - 100));
        user.drop(sound);
        user.awaitDialog("Sample: hiss.wav");
        user.awaitText("Warnings", SoundReader.warnings(sound).get(0).substring(1));
        user.fill("Start", "100");
        user.fill("End", "300");
        JButton use = user.find("Use", JButton.class);
        user.await("it is converted", use::isEnabled);
        user.click("Play");
        Await.until("the sample sounds", user.line::isSounding);
        user.click(use);
        assertThat(user.song()
                        .instruments()
                        .get(2)
                        .voice()
                        .get(VoiceParameters.BITS)
                        .length())
                .isCloseTo(4410, within(2));
    }
}
