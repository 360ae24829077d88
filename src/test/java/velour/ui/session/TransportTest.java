package velour.ui.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.KeyStroke;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import velour.audio.FakeLine;
import velour.audio.LivePlayer;
import velour.edit.ChannelEdits;
import velour.edit.Editor;
import velour.edit.InstrumentEdits;
import velour.edit.Settings;
import velour.song.Cell;
import velour.song.Channel;
import velour.song.Macro;
import velour.song.MacroType;
import velour.song.Notes;
import velour.song.Patch;
import velour.song.Song;
import velour.song.VoiceType;
import velour.testing.Await;
import velour.testing.Songs;
import velour.ui.action.Actions;
import velour.ui.action.EditorCommand;
import velour.ui.action.Keymap;

/** Edits during play, with a real player and no window. */
class TransportTest {
    private final FakeLine line = new FakeLine();
    private final Song song = Songs.held(Patch.of(VoiceType.PULSE), "A-4 00", 200)
            .withChannels(Stream.of("A", "B").map(Channel::named).toList());
    private final Editor editor = new Editor(song);

    @TempDir
    Path folder;

    private Session session;

    @BeforeEach
    void play() {
        session = new Session(editor, new Settings(folder.resolve("settings"), Prefs.ALL), (name, buffer) -> line);
        session.transport.play(0, LivePlayer.PlayRange.SONG);
        Await.until("it sounds", line::isSounding);
    }

    @AfterEach
    void close() {
        session.transport.player.close();
    }

    @Test
    void aRemovedChannelFallsSilentAndUndoBringsItsNoteBack() {
        editor.editChannels("", ChannelEdits.remove(song, 0).song(), 0, -1);
        Await.until("its note ends", () -> !line.isSounding());
        editor.undo();
        Await.until("its note is back", line::isSounding);
    }

    @Test
    void aMovedChannelTakesItsNoteAndItsMuteAlong() {
        editor.editChannels("", ChannelEdits.move(song, 0, 1).song(), 0, 1);
        session.transport.mutes.toggleMute(1);
        Await.until("its note is muted in its new place", () -> !line.isSounding());
        editor.undo();
        assertThat(session.transport.mutes.isMuted(0)).isTrue();
        assertThat(session.transport.mutes.isMuted(1)).isFalse();
    }

    @Test
    void aNoteDoesNotTakeTheInstrumentThatMovesIntoItsPlace() {
        editor.addInstruments(List.of(Songs.SQUARE.withMacro(MacroType.VOLUME, Macro.parse("0"))));
        editor.edit("", edited -> InstrumentEdits.move(edited, 0, 1).song());
        long moved = line.written();
        Await.until("half a second has played", () -> line.written() > moved + line.sampleRate() / 2);
        assertThat(line.isSounding()).isTrue();
    }

    @Test
    void allThatOneRunRecordsIsOneUndoStep() {
        for (int key = 0; key < 2; key++) {
            session.piano.press(
                    new PianoInput.NotePress(PianoInput.KeySource.MIDI, key, Notes.C4 + key, Cell.NONE, 0), true);
        }
        session.piano.releaseAll(PianoInput.KeySource.MIDI);
        assertThat(editor.song()).isNotEqualTo(song);
        editor.undo();
        assertThat(editor.song()).isEqualTo(song);
    }

    @Test
    void settingsOfTheFirstReleaseAreReadWhole() throws IOException {
        Path file = Files.writeString(
                folder.resolve("old"), "zoom=26\nrows-per-beat=6\nbeats-per-bar=3\ntheme=light\nkey.mute=ctrl B\n");
        Settings old = new Settings(
                file,
                Stream.concat(Prefs.ALL.stream(), Keymap.settings().stream()).toList());
        assertThat(old.warnings()).isEmpty();
        assertThat(old.get(Prefs.ZOOM)).isEqualTo(200);
        assertThat(old.get(Prefs.ROWS_PER_BEAT)).isEqualTo(6);

        session.transport.player.close();
        session = new Session(editor, old, (name, buffer) -> line);
        Keymap keymap = new Actions(session).keymap;
        assertThat(keymap.keys(EditorCommand.MUTE)).containsExactly(KeyStroke.getKeyStroke("ctrl B"));
        assertThat(keymap.keys(EditorCommand.METRONOME))
                .as("a new default gives way to the user's key")
                .doesNotContainAnyElementsOf(keymap.keys(EditorCommand.MUTE));
    }
}
