package velour.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import velour.audio.FakeLine;
import velour.audio.LivePlayer;
import velour.edit.Editor;
import velour.edit.Settings;
import velour.io.OneBitFile;
import velour.io.Progress;
import velour.io.export.Export;
import velour.io.export.ExportFormat;
import velour.io.export.ExportOptions;
import velour.io.export.MachineExports;
import velour.machine.table.Machines;
import velour.signal.BitStream;
import velour.song.Cell;
import velour.song.Credits;
import velour.song.Notes;
import velour.song.Song;
import velour.testing.Await;
import velour.testing.Measure;
import velour.testing.Songs;
import velour.ui.session.MachineChoice;
import velour.ui.session.Prefs;
import velour.ui.session.Session;

/** A machine that the product has never heard of is exported and played through {@link OneBitMachine} alone. */
class SecondMachineTest {
    private final OneBitMachine toy = new ToyMachine();
    private final ExportOptions onToy = MachineExports.withMachine(ExportOptions.defaults(), toy);
    private final Song chord =
            Songs.of(Songs.SQUARE, "A-4 00 | A-3 00", "", "", "").withCredits(new Credits("Chord", "", ""));

    @TempDir
    Path folder;

    @Test
    void stemsHoldTheMachinesOwnBits() throws IOException {
        Export export = Export.of(chord, ExportFormat.ONE_BIT, onToy.withStems(true));
        export.writeTo(folder.resolve("chord.1bit"), Progress.NONE);

        assertThat(export.warnings()).containsExactly(ToyMachine.WARNING);
        assertThat(hertz(OneBitFile.read(folder.resolve("chord-01.1bit")))).isCloseTo(880, within(0.5));
        assertThat(hertz(OneBitFile.read(folder.resolve("chord-02.1bit")))).isCloseTo(440, within(0.5));
    }

    @Test
    void theMachineMakesItsProgramsAndRefusesOtherKinds() throws IOException {
        Export export = Export.of(
                chord, ExportFormat.BIN, onToy.withChannels(List.of(2)).withLoops(3));
        export.writeTo(folder.resolve("chord.bin"), Progress.NONE);

        assertThat(folder.resolve("chord.bin")).hasContent("PLAY Chord MASK 2 LOOPS 3");
        assertThat(export.warnings()).containsExactly(ToyMachine.WARNING);
        assertThatThrownBy(() -> Export.of(chord, ExportFormat.TAP, onToy)).hasMessage("the toy loads only .bin files");
    }

    @Test
    void messagesNameTheMachine() {
        assertThat(Export.of(chord, ExportFormat.WAV, onToy.withBitRate(8000)).warnings())
                .contains("the toy engine has a sample rate of its own, so the bit rate is not used");
    }

    @Test
    void theEditorPlaysTheSongAndAKeyOnIt() throws Exception {
        FakeLine line = new FakeLine();
        Editor editor = new Editor(Songs.held(Songs.SQUARE.voice(), "A-4 00", 200));
        Session session =
                new Session(editor, new Settings(folder.resolve("settings"), Prefs.ALL), (name, buffer) -> line);
        try (LivePlayer player = session.transport.player) {
            SwingUtilities.invokeAndWait(() -> session.transport.play(0, LivePlayer.PlayRange.SONG));
            awaitTone("the studio plays the song", line, 440);

            SwingUtilities.invokeAndWait(() -> session.synthesizerSelector.setTarget(MachineChoice.of(toy)));
            awaitTone("the toy takes the song over", line, 880);

            SwingUtilities.invokeAndWait(() -> {
                assertThat(session.synthesizerSelector.compiled().map(CompiledSong::summary))
                        .contains("50000 Hz");
                player.stop();
                player.press(0, 0, Notes.A4 + 12, Cell.MAX_VOLUME);
            });
            awaitTone("the toy plays a key", line, 1760);
        }
    }

    @Test
    void eachMachineOfTheTableIsFoundByItsId() {
        assertThat(Machines.ids()).startsWith("zx48", "zx128");
        assertThat(Machines.ALL)
                .allMatch(machine -> Machines.parse("", machine.id()).equals(machine));
    }

    private static double hertz(BitStream stream) {
        return Measure.frequency(Songs.bits(stream)) * stream.bitRate();
    }

    /** A square wave has no even harmonics, so the octave below cannot pass for the tone. */
    private static void awaitTone(String what, FakeLine line, double hertz) {
        Await.until(what, () -> Measure.amplitude(line.latest(), hertz / line.sampleRate()) > 0.1);
    }
}
