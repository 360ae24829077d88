package velour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import velour.bench.BusySong;
import velour.io.SongFile;
import velour.song.Credits;
import velour.song.Timing;
import velour.testing.RandomSongs;
import velour.testing.Tools;

class ConventionsTest {
    @TempDir
    Path folder;

    private Path song;

    @BeforeEach
    void save() throws IOException {
        song = folder.resolve("song.velour");
        SongFile.write(BusySong.lasting(6).withCredits(new Credits("夜", "", "")), song);
    }

    /** An @ stands for the folder. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            export @song.velour;                                 2; Missing required option
            export @song.velour -o @a.mp3;                       2; does not say which format
            export @song.velour -o @a.wav --lops 1;              2; Did you mean --loops?
            export @song.velour -o @a.wav --loops -1;            2; the number of loops is -1
            export @song.velour -o @a.wav --depth 8;             2; it must be 16 or 24
            export @song.velour -o @a.wav --fade NaN;            2; the fade in seconds is NaN
            export @song.velour -o @a.wav --fade 1,5;            2; --fade
            export @song.velour -o @a.raw --rate 8000;           2; --rate does not apply to .raw
            export @song.velour -o @a.wav --exact --fade 1;      2; --fade does not go with --exact
            export @song.velour -o - --format raw --stems;       2; cannot use standard output
            export @song.velour -o - --format asm --dialect sdcc; 2; standard output: this dialect comes with a C header
            export @song.velour -o @a.wav --machine zx81;        2; it must be one of zx48, zx128
            export @song.velour -o @a.wav --machine zx48 --zx;   2; give one of them
            export @gone.velour -o @a.wav;                       1; gone.velour: no such file
            export @ -o @a.wav;                                  1; this is a folder
            export @song.velour -o @gone/a.wav;                  1; a.wav: its folder does not exist
            export @song.velour -o @a.wav --channels 7;          1; there is no channel 7
            export @song.velour -o @a.raw --loops 14400;         1; over 24 hours
            export @song.velour -o @a.raw --loops 2147483647;    1; over 24 hours
            export @song.velour -o @a.wav --loops 9000;          1; 4 GB
            export @song.velour -o @./song.velour --format raw;  1; this is the input file
            info @gone.1bit;                                     1; gone.1bit: no such file
            """)
    void aFailureIsALineOrTwoAndLeavesNothing(String command, int status, String message) throws IOException {
        byte[] before = Files.readAllBytes(song);
        Cli.Outcome outcome = Cli.run(Stream.of(command.split(" ", -1))
                .map(word -> word.replace("@", folder + File.separator))
                .toArray());
        assertThat(outcome.err).startsWith("velour: ").contains(message).doesNotContain("Exception");
        assertThat(outcome.err.lines()).hasSizeBetween(1, 2);
        assertThat(outcome.status).isEqualTo(status);
        assertThat(outcome.out).isEmpty();
        assertThat(folder.toFile().list()).containsExactly("song.velour");
        assertThat(song).hasBinaryContent(before);
    }

    @Test
    void anOutputDoesNotReplaceItsInputUnderAnotherName() throws IOException {
        Tools.require("ln");
        Files.createSymbolicLink(folder.resolve("link.wav"), song);
        Files.createLink(folder.resolve("stem-02.wav"), song);
        assertThat(Cli.run("export", song, "-o", folder.resolve("link.wav")).err)
                .contains("this is the input file");
        assertThat(Cli.run("export", song, "-o", folder.resolve("stem.wav"), "--stems").err)
                .contains("stem-02.wav: this is the input file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG", "th-TH-u-nu-thai"})
    void everyLocaleReadsAndPrintsTheSame(String tag) throws IOException {
        SongFile.write(BusySong.lasting(6).withTiming(new Timing(8000, 599.4, List.of(6))), song);
        Supplier<List<Object>> results = () -> List.of(
                Cli.succeed("info", song).out,
                Cli.succeed("info", song, "--json").out,
                Cli.run("export", song, "-o", "a.wav", "--rate", "1").err,
                Arrays.hashCode(SongFile.toBytes(RandomSongs.song(1))),
                Arrays.hashCode(Cli.succeed(
                                "export", song, "-o", "-", "--format", "WAV", "--fade", "0.25", "--speaker", "PIEZO")
                        .bytes));
        List<Object> expected = results.get();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(results.get()).isEqualTo(expected);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void ctrlCLeavesTheOldFileAndNoOther() throws Exception {
        Tools.require("sh");
        Path old = Files.writeString(folder.resolve("a.wav"), "old");
        Process export = velour("export", song, "-o", old, "--loops", 7000).start();
        try {
            while (export.isAlive() && folder.toFile().list().length < 3) {
                Thread.sleep(10);
            }
            Tools.run("sh", "-c", "kill -INT " + export.pid());
            // Tests that run as a background job have that signal ignored; Java ends on this one in the same way.
            export.toHandle().destroy();
            assertThat(export.waitFor()).isIn(130, 143);
            assertThat(export.getErrorStream()).isEmpty();
        } finally {
            export.destroyForcibly();
        }
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("song.velour", "a.wav");
    }

    @Test
    void anHourGoesThroughAPipeInLittleMemory() throws Exception {
        Process export = velour("export", song, "-o", "-", "--format", "wav", "--loops", 599)
                .start();
        assertThat(export.getInputStream().transferTo(OutputStream.nullOutputStream()))
                .isEqualTo(44 + 3600L * 88_200);
        assertThat(export.getErrorStream()).isEmpty();
        assertThat(export.waitFor()).isZero();
    }

    @Test
    void aClosedPipeEndsTheWork() throws Exception {
        Process export = velour("export", song, "-o", "-", "--format", "wav", "--loops", 7000)
                .start();
        assertThat(export.getInputStream().readNBytes(4)).asString().isEqualTo("RIFF");
        export.getInputStream().close();
        assertThat(new String(export.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
                .startsWith("velour: standard output: ")
                .hasLineCount(1);
        assertThat(export.waitFor()).isEqualTo(1);
    }

    @Test
    void aSongCanComeFromAPipeAndAStreamSaysWhyItCannot() throws Exception {
        Tools.require("sh");
        assertThat(infoFromPipe(Files.readAllBytes(song))).contains("夜");
        assertThat(infoFromPipe(Cli.succeed("export", song, "-o", "-", "--format", "1bit").bytes))
                .contains("cannot come from a pipe");
    }

    @Test
    void progressShowsOnlyOnATerminalAfterASecondAndIsWiped() throws InterruptedException {
        StringWriter terminal = new StringWriter();
        StringWriter log = new StringWriter();
        try (ProgressLine watched = new ProgressLine(new PrintWriter(terminal), "Work", true);
                ProgressLine unwatched = new ProgressLine(new PrintWriter(log), "Work", false)) {
            watched.report(0.1);
            Thread.sleep(1010);
            watched.report(0.5);
            unwatched.report(0.5);
        }
        assertThat(terminal).hasToString("\rWork 50%\r         \r");
        assertThat(log).hasToString("");
    }

    private static String infoFromPipe(byte[] input) throws IOException {
        Process info = velour("info", "/dev/stdin").redirectErrorStream(true).start();
        try (OutputStream pipe = info.getOutputStream()) {
            pipe.write(input);
        }
        return new String(info.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    private static ProcessBuilder velour(Object... args) {
        ProcessBuilder builder = Tools.java(List.of("-Xmx64m"), Main.class, args);
        builder.environment().keySet().removeAll(List.of("DISPLAY", "JAVA_TOOL_OPTIONS"));
        return builder;
    }
}
