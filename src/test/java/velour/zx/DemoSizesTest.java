package velour.zx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import velour.io.SongFile;
import velour.io.export.BankFiles;

/** What the demos take on a 48K, which the manual gives. */
class DemoSizesTest {
    private static final Path SONGS = Path.of("songs");
    private static final List<String> FOR_THE_48K =
            List.of("night-shift.velour", "mountain-king.velour", "pocket-money.velour");

    @Test
    void theManualGivesTheDemosSizes() throws IOException {
        List<String> rows = new ArrayList<>();
        List<ZxBank.Piece> effects = new ArrayList<>();
        int together = 0;
        for (String name : Files.readAllLines(SONGS.resolve("index.txt"))) {
            if (name.startsWith("sfx/")) {
                effects.addAll(BankFiles.read(SONGS.resolve(name)));
            } else {
                ZxSong song = ZxSong.compile(SongFile.read(SONGS.resolve(name)), Machine.ZX48);
                assertThat(song.bytesFree()).as(name).isPositive();
                together += FOR_THE_48K.contains(name) ? song.bytes() : 0;
                rows.add(String.format(Locale.ROOT, "| `%s` | %,d | %,.0f |", name, song.bytes(), song.sampleRate()));
            }
        }
        ZxBank bank = ZxBank.of(
                effects,
                ZxProgram.Target.of(Machine.ZX48, 0x8000)
                        .with(GameOptions.defaults().withBasicBorder()));
        rows.add(String.format(Locale.ROOT, "| The %d effects, as one bank | %,d | |", effects.size(), bank.bytes()));
        Files.write(Path.of("target/demo-sizes.md"), rows);
        assertThat(together).isLessThanOrEqualTo(26_000);
        assertThat(Files.readAllLines(Path.of("docs/demos.md")))
                .as("copy target/demo-sizes.md")
                .containsSequence(rows);
    }
}
