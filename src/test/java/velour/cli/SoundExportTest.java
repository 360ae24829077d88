package velour.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import velour.bench.BusySong;
import velour.engine.Renderer;
import velour.engine.SongStream;
import velour.io.Progress;
import velour.io.SongFile;
import velour.io.export.Export;
import velour.io.export.ExportFormat;
import velour.io.export.ExportOptions;
import velour.signal.BitBlock;
import velour.song.Song;
import velour.testing.Measure;
import velour.testing.Songs;
import velour.testing.Tools;

/** What {@code export} and {@code info} say about a song's length and sound. */
class SoundExportTest {
    /** An intro of one row and a loop of two. A row is 11,520 bits. */
    private static final Song SONG = Songs.of(Songs.SQUARE, "A-4 00 F | C-3 00 4", "E-5", "... .. . 0B00 0D01 | G-3");

    @TempDir
    Path folder;

    private Path song;

    @BeforeEach
    void save() throws IOException {
        song = folder.resolve("song.velour");
        SongFile.write(SONG, song);
    }

    @ParameterizedTest
    @CsvSource({
        "--loops 0, 44100, 16, 15876",
        "--depth 24, 44100, 24, 15876",
        "--depth 24 --rate 8003, 8003, 24, 2881",
        "--rate 384000 --speaker piezo, 384000, 16, 138240",
        "--loops 2 --fade 0.5 --channels 1, 44100, 16, 37044",
        "--exact, 96000, 8, 34560",
        "--exact --bit-rate 8003, 8003, 8, 2881"
    })
    void soxReadsEveryKindOfWavWithoutAWarning(String options, int rate, int depth, int samples) throws Exception {
        Tools.require("sox");
        Path wav = export(song, "a.wav", options);
        Path floats = folder.resolve("a.f32");
        assertThat(Tools.run("sox", "-V2", wav, "-L", floats)).isEqualTo(new Tools.Result(0, "", ""));
        assertThat(Tools.run("sox", "--info", wav).out())
                .containsPattern("Channels +: 1\\RSample Rate +: " + rate + "\\RPrecision +: " + depth + "-bit");
        assertThat(floats).hasSize(4L * samples);
        float[] firstRow = new float[rate / 10];
        ByteBuffer.wrap(Files.readAllBytes(floats))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asFloatBuffer()
                .get(firstRow);
        assertThat(Measure.amplitude(firstRow, 440.0 / rate))
                .isGreaterThan(0.05)
                .isGreaterThan(10 * Measure.amplitude(firstRow, 466.0 / rate));
    }

    @Test
    void anExactWavIsTheStreamInTwoLevels() throws IOException {
        byte[] wav = Files.readAllBytes(export(song, "a.wav", "--exact"));
        BitSet bits = Songs.bits(SongStream.of(SONG));
        byte[] levels = new byte[34_560];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = (byte) (bits.get(i) ? 0xC0 : 0x40);
        }
        assertThat(wav).hasSize(44 + levels.length).endsWith(levels);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 5})
    void theLengthIsTheIntroPlusWholeLoopsEverywhere(int loops) throws IOException {
        long bits = 11_520L * (3 + 2 * loops);
        Path stream = export(song, "a.1bit", "--loops " + loops);
        byte[] raw = Files.readAllBytes(export(song, "a.raw", "--loops " + loops));
        assertThat(raw).hasSize((int) bits / 8);
        assertThat(Files.readAllBytes(stream)).hasSize(32 + raw.length).endsWith(raw);
        assertThat(info(stream)).containsEntry("bits", "" + bits).containsEntry("loopStart", "11520");
        Path once = export(song, "once.1bit", "--loops 0");
        assertThat(export(once, "again.raw", "--loops " + loops)).hasSize(raw.length);
        assertThat(info(song))
                .containsEntry("bits", "34560")
                .containsEntry("seconds", "0.36")
                .containsEntry("channels", "2")
                .containsEntry("title", "");
    }

    @Test
    void aStreamSoundsAsItsSongDoes() {
        Path stream = export(song, "a.1bit", "--loops 0");
        assertThat(export(stream, "b.wav", "--depth 24")).hasSameBinaryContentAs(export(song, "a.wav", "--depth 24"));
    }

    @Test
    void stemsHaveEqualLengthAndXorToTheMixWhenOneChannelEndsTheSong() throws IOException {
        SongFile.write(Songs.of(Songs.SQUARE, "A-4 | C-3", "OFF | D-3 .. . FF00"), song);
        export(song, "a.raw", "--stems");
        byte[] sum = Files.readAllBytes(folder.resolve("a-01.raw"));
        byte[] second = Files.readAllBytes(folder.resolve("a-02.raw"));
        assertThat(sum).hasSize(2880).hasSameSizeAs(second);
        for (int i = 0; i < sum.length; i++) {
            sum[i] ^= second[i];
        }
        assertThat(export(song, "mix.raw", "--loops 0")).hasBinaryContent(sum);
    }

    @Test
    void playingAndMutingDuringAnExportDoNotChangeIt() throws IOException {
        Song busy = BusySong.lasting(6);
        Export export = Export.of(busy, ExportFormat.WAV, ExportOptions.defaults());
        Renderer playing = SongStream.of(busy).open();
        export.writeTo(folder.resolve("quiet.wav"), Progress.NONE);
        export.writeTo(folder.resolve("disturbed.wav"), share -> {
            playing.setChannelMask((int) (100 * share));
            playing.read(new BitBlock(5000), 5000);
        });
        assertThat(folder.resolve("disturbed.wav")).hasSameBinaryContentAs(folder.resolve("quiet.wav"));
    }

    @Test
    void cancellingLeavesNoFile() {
        Export stems =
                Export.of(SONG, ExportFormat.WAV, ExportOptions.defaults().withStems(true));
        assertThatThrownBy(() -> stems.writeTo(folder.resolve("a.wav"), share -> {
                    if (share > 0.7) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(folder.toFile().list()).containsExactly("song.velour");
    }

    private Path export(Path input, String name, String options) {
        Path output = folder.resolve(name);
        Cli.succeed(Stream.concat(Stream.of("export", input, "-o", output), Stream.of(options.split(" ", -1)))
                .toArray());
        return output;
    }

    private static Map<String, String> info(Path file) throws IOException {
        Map<String, String> fields = new HashMap<>();
        try (JsonParser json = new JsonFactory().createParser(Cli.succeed("info", file, "--json").out)) {
            while (json.nextToken() != null) {
                fields.put(json.currentName(), json.getText());
            }
        }
        return fields;
    }
}
