package velour.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import velour.edit.PresetLibrary;
import velour.fit.FitResult;
import velour.fit.SpectrumFit;
import velour.io.importer.ImportFile;
import velour.io.importer.common.ImportSettings;
import velour.song.Credits;
import velour.song.Song;
import velour.testing.Await;
import velour.zx.Machine;

class ImportAndFitTest {
    @OnScreen
    void aMidiFileIsHeardWithItsOptionsAndFittedAndTheFitUndoes(UserRobot user) throws Exception {
        Path midi = chord(user.folder.resolve("chord.mid"));
        user.start(PresetLibrary.newSong());
        user.keys("SPACE", "Z");
        Song before = user.song();
        user.drop(midi);
        user.awaitDialog("Import chord.mid");
        user.type("17");
        user.awaitText("Report", "The number of channels is 17");
        user.keys("BACK_SPACE", "BACK_SPACE", "TAB", "8");
        ImportSettings settings = ImportSettings.DEFAULT.withRowsPerBeat(8);
        user.awaitText(
                "Report", ImportFile.open(midi).read(0, settings).report().get(0));
        user.keys("alt P");
        Await.until("the import sounds", user.line::isSounding);

        user.keys("shift TAB", "shift TAB", "Z");
        user.awaitText("Report", "The song now plays on a 48K");
        Await.until("the old result stops", () -> !user.line.isSounding());
        user.keys("ENTER");
        user.awaitDialog("Unsaved changes");
        user.keys("ESCAPE");
        user.awaitDialog("Import chord.mid");
        assertThat(user.song()).isEqualTo(before);
        user.keys("ENTER");
        user.awaitDialog("Unsaved changes");
        user.click("Don't save");
        user.awaitGrid();
        Song whole = ImportFile.open(midi)
                .read(0, settings.withChannels(16))
                .song()
                .withCredits(new Credits("chord", "", ""));
        assertThat(user.song())
                .isEqualTo(SpectrumFit.fit(whole, Machine.ZX48, OptionalInt.empty())
                        .song());
        user.keys("ctrl Z");
        assertThat(user.song()).isEqualTo(whole);

        user.command("fit to the");
        user.awaitDialog("Fit to the Spectrum");
        user.type("2");
        FitResult two = SpectrumFit.fit(whole, Machine.ZX48, OptionalInt.of(2));
        user.awaitText("Report", two.report().get(0));
        user.keys("alt P");
        Await.until("the fit sounds", user.line::isSounding);
        assertThat(user.song()).isEqualTo(whole);
        user.keys("ENTER");
        user.awaitGrid();
        assertThat(user.song()).isEqualTo(two.song());
        Await.until("the preview stops", () -> !user.line.isSounding());
        user.keys("ctrl Z");
        assertThat(user.song()).isEqualTo(whole);
    }

    @OnScreen
    void aBeepFxProjectAsksWhichEffect(UserRobot user) throws IOException {
        String block = " 1 0 1 500 800 0 0 0 128 0 0 0 0 ";
        Path project = Files.writeString(
                user.folder.resolve("fx.spj"), "SoundEffectsProjectV2 2 Door" + block + "Jump" + block);
        user.start(PresetLibrary.newSong());
        user.keys("ctrl O");
        user.awaitDialog("Open");
        user.type(project + "\n");
        user.awaitDialog("Import fx.spj");
        user.keys("1", "ENTER");
        user.awaitGrid();
        assertThat(user.song())
                .isEqualTo(
                        ImportFile.open(project).read(1, ImportSettings.DEFAULT).song());
        assertThat(user.window.frame.getTitle()).isEqualTo("*Jump - Velour");
    }

    /** Writes ten parts that each hold a note for 20 seconds: more channels than a Spectrum has. */
    private static Path chord(Path file) throws Exception {
        Sequence sequence = new Sequence(Sequence.PPQ, 96, 1);
        for (int part = 0; part < 10; part++) {
            int channel = part < 9 ? part : 10;
            sequence.getTracks()[0].add(
                    new MidiEvent(new ShortMessage(ShortMessage.NOTE_ON, channel, 48 + 3 * part, 100), 0));
            sequence.getTracks()[0].add(
                    new MidiEvent(new ShortMessage(ShortMessage.NOTE_OFF, channel, 48 + 3 * part, 0), 40 * 96));
        }
        MidiSystem.write(sequence, 0, file.toFile());
        return file;
    }
}
