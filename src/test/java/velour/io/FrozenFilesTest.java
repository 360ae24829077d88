package velour.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import velour.engine.SongStream;
import velour.signal.BitStream;
import velour.song.Cell;
import velour.song.Channel;
import velour.song.Credits;
import velour.song.Effect;
import velour.song.EffectType;
import velour.song.Instrument;
import velour.song.Macro;
import velour.song.MacroType;
import velour.song.Mix;
import velour.song.Song;
import velour.song.Timing;
import velour.testing.PlainRenderer;
import velour.testing.Songs;

/** Files of each format version, which every later Velour has to open whole. They are never rewritten. */
class FrozenFilesTest {
    private static final Path FOLDER = Path.of("src/test/resources/velour/io");

    @Test
    void theSongOpensWholeAndSavesToTheSameBytes() throws IOException {
        Path file = FOLDER.resolve("version-1.velour");
        Song song = SongFile.read(file);
        assertThat(song.credits())
                .isEqualTo(new Credits("夜の歌", "Zoë \"Z\"", "Format version 1.\nThis file never changes."));
        assertThat(song.timing()).isEqualTo(new Timing(48_000, 59.94, List.of(4, 3)));
        assertThat(song.channels()).extracting(Channel::mix).containsExactly(Mix.XOR, Mix.OR, Mix.REPLACE);
        assertThat(song.instruments().get(0).macro(MacroType.VOLUME))
                .isEqualTo(new Macro(List.of(15, 12, 10, 9, 5, 2, 0), 2, 4));
        assertThat(song.patterns().get(1).cell(1, 0))
                .isEqualTo(new Cell(38, 1, 12, List.of(new Effect(EffectType.LEGATO, 1))));
        assertThat(file).hasBinaryContent(SongFile.toBytes(song));
    }

    @Test
    void theSongOfVersion2OpensWithItsBeatAndSavesToTheSameBytes() throws IOException {
        Path file = FOLDER.resolve("version-2.velour");
        Song song = SongFile.read(file);
        assertThat(song.timing()).isEqualTo(new Timing(96_000, 50, List.of(9, 8, 8), 3, 6));
        assertThat(song.timing().bpm()).isEqualTo(120);
        assertThat(file).hasBinaryContent(SongFile.toBytes(song));
    }

    @Test
    void theSongStillRendersToItsStream() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        OneBitFile.write(SongStream.of(SongFile.read(FOLDER.resolve("version-1.velour"))), out, Progress.NONE);
        assertThat(FOLDER.resolve("version-1.1bit")).hasBinaryContent(out.toByteArray());
    }

    @Test
    void theStreamOpensWhole() throws IOException {
        BitStream stream = OneBitFile.read(FOLDER.resolve("version-1.1bit"));
        assertThat(stream.bitRate()).isEqualTo(48_000);
        // 19 ticks at 59.94 Hz, and then the loop: 10 ticks at 60 Hz.
        assertThat(stream.loopStart()).hasValue(15_215);
        assertThat(stream.length()).isEqualTo(23_215);
        assertThat(Songs.bits(stream, 1001))
                .isEqualTo(Songs.bits(new PlainRenderer(SongFile.read(FOLDER.resolve("version-1.velour")), 0)));
    }

    @Test
    void theInstrumentsOpenWholeAndSaveToTheSameBytes(@TempDir Path folder) throws IOException {
        Path file = FOLDER.resolve("version-1.velins");
        List<Instrument> inSong = InstrumentFile.read(FOLDER.resolve("version-1.velour"));
        assertThat(InstrumentFile.read(file)).containsExactly(inSong.get(0), inSong.get(8));
        InstrumentFile.write(InstrumentFile.read(file), folder.resolve("copy"));
        assertThat(folder.resolve("copy")).hasSameBinaryContentAs(file);
    }
}
