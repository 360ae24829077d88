package velour.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import velour.io.SongFile;
import velour.song.Instrument;
import velour.song.Song;
import velour.testing.Songs;

/** What the editor reads as it starts: recovery copies, settings, the new song and the demos. */
class StartupTest {
    private static final Song SONG = Songs.of(Songs.SQUARE, "A-4");

    @TempDir
    Path folder;

    @Test
    void aCopyThatWasLetGoComesBackWithItsOrigin() throws IOException {
        for (Optional<Path> origin : List.of(Optional.of(folder.resolve("mine.velour")), Optional.<Path>empty())) {
            try (RecoveryFile copy = RecoveryFile.create(folder)) {
                copy.keep(SONG, origin);
                assertThat(RecoveryFile.abandoned(folder)).isEmpty();
            }
            List<RecoveryFile> copies = RecoveryFile.abandoned(folder);
            assertThat(copies).hasSize(1);
            try (RecoveryFile copy = copies.get(0)) {
                assertThat(copy.song()).isEqualTo(SONG);
                assertThat(copy.origin()).isEqualTo(origin);
                copy.discard();
            }
        }
    }

    @Test
    void aLockWithNoSongIsClearedAwayAndOtherFilesStay() throws IOException {
        Files.createFile(folder.resolve("1.lock"));
        Files.createFile(folder.resolve("notes.txt"));
        assertThat(RecoveryFile.abandoned(folder)).isEmpty();
        assertThat(folder.toFile().list()).containsExactly("notes.txt");
        assertThat(RecoveryFile.abandoned(folder.resolve("none"))).isEmpty();
    }

    @Test
    void flagsAndChoicesAreReadInAnyCaseAndADefaultIsNotStored() throws IOException {
        Settings.Key<Boolean> follow = Settings.Key.flag("follow", true);
        Settings.Key<Boolean> click = Settings.Key.flag("click", false);
        Settings.Key<KeyboardLayout> layout = Settings.Key.choice("layout", KeyboardLayout.AUTOMATIC);
        Path file = Files.writeString(folder.resolve("settings"), "follow=FALSE\nclick=true \nlayout=Azerty");
        Settings settings = new Settings(file, List.of(follow, click, layout));
        assertThat(settings.get(follow)).isFalse();
        assertThat(settings.get(click)).isTrue();
        assertThat(settings.get(layout)).isEqualTo(KeyboardLayout.AZERTY);
        settings.set(follow, true);
        assertThat(settings.isSet(follow)).isFalse();
        assertThat(settings.isSet(click)).isTrue();
    }

    @Test
    void aNewSongsKitStartsWithLeadBassAndDrums() {
        assertThat(PresetLibrary.newSong().instruments())
                .extracting(Instrument::name)
                .hasSize(13)
                .startsWith("Pin lead", "Pluck bass", "Kick", "NES snare", "Velvet hat");
    }

    @Test
    void theFirstDemoIsBuiltIn() throws IOException {
        String first = Files.readAllLines(Path.of("songs/index.txt")).get(0);
        assertThat(PresetLibrary.demos()).startsWith(first);
        assertThat(PresetLibrary.demo(first)).isEqualTo(SongFile.read(Path.of("songs", first)));
    }
}
