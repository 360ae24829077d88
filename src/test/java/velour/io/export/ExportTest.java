package velour.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import velour.engine.SongStream;
import velour.io.Music;
import velour.io.Progress;
import velour.io.Recording;
import velour.song.Song;
import velour.song.Timing;
import velour.testing.Songs;

/** What a program that calls the library is promised of an export, beyond the sound that the commands' tests judge. */
class ExportTest {
    /** An intro of one row and a loop of two. A row is 963 bits, so that a WAV of them needs padding. */
    private static final Song SONG = Songs.of(Songs.SQUARE, "A-4 | C-5 | E-5", "", "B-4 .. . 0B00 0D01")
            .withTiming(Timing.DEFAULT.withBitRate(8025));

    private static final Music STREAM = new Music.OfStream(SongStream.of(SONG));
    private static final ExportOptions PLAIN = ExportOptions.defaults();

    @TempDir
    Path folder;

    private static byte[] bytes(Export export) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        export.writeTo(out, Progress.NONE);
        return out.toByteArray();
    }

    @ParameterizedTest
    @CsvSource({"wav, false", "wav, true", "1bit, false", "raw, false"})
    void stemsHaveTheirNamesAndSizeAndProgressRisesToTheEnd(String extension, boolean exact) throws IOException {
        Path target = folder.resolve("a.b." + extension);
        ExportOptions options =
                PLAIN.withStems(true).withChannels(List.of(3, 1)).withExact(exact);
        Export export = Export.of(SONG, ExportFormat.of(target).orElseThrow(), options);
        List<Double> shares = new ArrayList<>();
        export.writeTo(target, shares::add);
        assertThat(export.targets(target))
                .containsExactly(folder.resolve("a.b-01." + extension), folder.resolve("a.b-03." + extension))
                .allSatisfy(stem -> assertThat(stem).hasSize(export.bytes() / 2));
        assertThat(export.seconds()).isEqualTo(0.36);
        assertThat(shares).isSorted().contains(0.5).endsWith(1.0).allMatch(share -> share > 0);
        assertThatThrownBy(() -> bytes(export)).hasMessageContaining("they need a file name");
    }

    @Test
    void aWavsHeaderGivesItsSizeAndRates() throws IOException {
        byte[] deep =
                bytes(Export.of(SONG, ExportFormat.WAV, PLAIN.withRate(8000).withDepth(24)));
        ByteBuffer header = ByteBuffer.wrap(deep).order(ByteOrder.LITTLE_ENDIAN);
        assertThat(Stream.of(4, 24, 28, 40).map(header::getInt)).containsExactly(36 + 8640, 8000, 24_000, 8640);
        assertThat(header.getShort(32)).isEqualTo((short) 3);
        byte[] exact = bytes(Export.of(SONG, ExportFormat.WAV, PLAIN.withExact(true)));
        assertThat(exact).hasSize(44 + 2889 + 1);
        Recording levels = Recording.read(Files.write(folder.resolve("a"), exact));
        assertThat(Stream.of(0, 10).map(levels::get)).containsExactly(0.5f, -0.5f);
    }

    @Test
    void aStreamRepeatsItsLoopAndTakesAnotherBitRate() throws IOException {
        Path file = folder.resolve("a");
        Export.of(STREAM, ExportFormat.ONE_BIT, PLAIN.withLoops(2).withBitRate(16_050))
                .writeTo(file, Progress.NONE);
        assertThat(Music.read(file)).isInstanceOfSatisfying(Music.OfStream.class, music -> {
            assertThat(music.stream().length()).isEqualTo(2 * 7 * 963);
            assertThat(music.stream().loopStart()).hasValue(2 * 963);
        });
    }

    @Test
    void loopsWithNoLoopGiveAWarning() {
        Song once = Songs.of(Songs.SQUARE, "A-4");
        assertThat(Export.of(once, ExportFormat.RAW, PLAIN.withLoops(1)).warnings())
                .containsExactly("there is no loop to go on repeating");
        assertThat(Export.of(once, ExportFormat.RAW, PLAIN).warnings()).isEmpty();
        assertThat(Export.of(SONG, ExportFormat.RAW, PLAIN.withLoops(1)).warnings())
                .isEmpty();
    }

    @Test
    void whatCannotBeDoneIsRefusedBeforeAnyWork() {
        assertThatThrownBy(() -> Export.of(SONG, ExportFormat.RAW, PLAIN.withChannels(List.of(4))))
                .hasMessage("there is no channel 4; the song has 3 channels");
        assertThatThrownBy(() -> Export.of(STREAM, ExportFormat.RAW, PLAIN.withStems(true)))
                .hasMessageEndingWith("no stems");
        assertThatThrownBy(() -> Export.of(STREAM, ExportFormat.RAW, PLAIN.withChannels(List.of(1))))
                .hasMessageEndingWith("no channels to pick");
        assertThatThrownBy(() -> Export.of(STREAM, ExportFormat.RAW, PLAIN.withLoops(360_000)))
                .hasMessage("it lasts 24.1 hours, and the limit is 24 hours");
        assertThatThrownBy(() -> PLAIN.withRate(1)).hasMessageStartingWith("the sample rate is 1;");
        assertThatThrownBy(() -> PLAIN.withDepth(8)).hasMessageStartingWith("the depth is 8;");
        assertThatThrownBy(() -> PLAIN.withFade(-1)).hasMessageStartingWith("the fade in seconds is -1;");
        assertThatThrownBy(() -> PLAIN.withLoops(-1)).hasMessageStartingWith("the number of loops is -1;");
        assertThatThrownBy(() -> PLAIN.withBitRate(1)).hasMessageStartingWith("the bit rate is 1;");
        assertThatThrownBy(() -> PLAIN.withChannels(List.of(0))).hasMessageStartingWith("a channel number is 0;");
    }
}
