package velour.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Dialog;
import java.awt.Point;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import velour.io.SongFile;
import velour.song.Instrument;
import velour.song.Order;
import velour.song.Patch;
import velour.song.Pattern;
import velour.song.SampleBits;
import velour.song.Song;
import velour.song.VoiceParameters;
import velour.song.VoiceType;
import velour.testing.Songs;

/** Everyday actions that must not change the song or its export without a word. */
class SilentChangesTest {
    @OnScreen
    void keysGoToWhatWasLastClicked(UserRobot user) {
        Patch sample = Patch.of(VoiceType.SAMPLE).with(VoiceParameters.BITS, SampleBits.of(new byte[] {0x55}, 8));
        Song song = Song.of(List.of(Instrument.of("Clap", sample), Songs.SQUARE), List.of(Pattern.of("C-4 00", "")))
                .withOrder(Order.of(0, 0));
        user.start(song);
        user.keys("SPACE");

        user.drag(user.find("Order", JComponent.class), new Point(30, 10), new Point(30, 10));
        user.awaitFocus("Order");
        user.keys("DELETE");
        assertThat(user.song()).isEqualTo(song.withOrder(Order.of(0)));
        user.keys("ctrl Z");

        user.drag(user.find("Instruments", JComponent.class), new Point(30, 10), new Point(30, 10));
        user.awaitFocus("Instruments");
        user.keys("S", "DELETE");
        user.awaitDialog("Delete instrument");
        user.keys("ESCAPE");
        user.awaitFocus("Instruments");

        // Neither keys in the open list, if it is left by Esc, nor keys after it has closed change the voice.
        user.click("Voice");
        user.keys("P", "ESCAPE");
        user.awaitFocus("Instrument panel");
        user.keys("L", "C", "UP", "DELETE");
        assertThat(user.song()).isEqualTo(song);
        user.choose("Voice", "pulse");
        user.awaitStatus("has no bits");
        user.keys("ctrl Z", "SPACE");
        user.awaitGrid();

        user.keys("RIGHT", "RIGHT", "RIGHT", "RIGHT", "E", "1", "2", "3");
        user.awaitStatus("No effect starts with E1");
        assertThat(user.song()).isEqualTo(song);
    }

    @OnScreen
    void anExportKeepsNothingOfTheLastSongAndGetsItsOwnExtension(UserRobot user) throws IOException {
        Song two = Songs.of(Songs.SQUARE, "C-4 00 | E-4 00");
        Path next = user.folder.resolve("next.velour");
        SongFile.write(two, next);
        user.start(two);
        user.keys("ctrl E");
        Dialog dialog = user.awaitDialog("Export");
        user.choose("Format", ".tap");
        user.fill("Channels", "1");
        JTextArea summary = user.find("Summary", JTextArea.class);
        user.await("it says what is left out", () -> summary.getText().contains("leaves out channel 2"));
        user.fill("File", user.folder.resolve("a.wav").toString());
        user.click("Export");
        user.await("the export ends", () -> !dialog.isShowing());
        assertThat(user.folder.resolve("a.tap")).exists();

        user.awaitGrid();
        user.keys("ctrl shift RIGHT", "ctrl E");
        user.awaitDialog("Export");
        JTextField channels = user.find("Channels", JTextField.class);
        assertThat(user.<String>get(channels::getText))
                .as("it follows the moved channel")
                .isEqualTo("2");
        user.keys("ESCAPE");
        user.awaitGrid();
        user.keys("ctrl Z");
        user.drop(next);
        user.await("it is open", () -> user.window.frame.getTitle().startsWith("next"));
        user.keys("ctrl E");
        user.awaitDialog("Export");
        assertThat(user.<String>get(channels::getText)).isEmpty();
        assertThat(user.find("File", JTextField.class).getText())
                .isEqualTo(user.folder.resolve("next.tap").toString());
    }
}
