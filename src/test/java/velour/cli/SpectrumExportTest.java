package velour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import velour.io.OneBitFile;
import velour.io.SongFile;
import velour.noise.LfsrTaps;
import velour.signal.BitStream;
import velour.song.Credits;
import velour.song.Instrument;
import velour.song.Order;
import velour.song.Patch;
import velour.song.SampleBits;
import velour.song.Song;
import velour.song.Timing;
import velour.song.VoiceParameters;
import velour.song.VoiceType;
import velour.testing.Songs;
import velour.testing.Tools;
import velour.zx.Machine;
import velour.zx.ZxSong;
import velour.zx.ZxSongs;

/** The Spectrum's formats and options on the command line, with pasmo and Fuse's utilities as judges. */
class SpectrumExportTest {
    @TempDir
    Path folder;

    private Path song;

    @BeforeEach
    void save() throws IOException {
        Song piece = ZxSongs.threeMinutes()
                .withOrder(Order.of(0).withLoop(0))
                .withCredits(new Credits("\"Naïve\"\n org 0 ; 夜 " + "la ".repeat(200), "A. N. Other", ""));
        song = save(piece.withInstrument(
                        4, Instrument.of("", Patch.of(VoiceType.LFSR).with(VoiceParameters.TAPS, LfsrTaps.NES_SHORT)))
                .withInstrument(
                        3,
                        Instrument.of(
                                "",
                                Patch.of(VoiceType.SAMPLE)
                                        .with(VoiceParameters.BITS, SampleBits.of(new byte[] {85, 3}, 16)))));
    }

    private Path save(Song piece) throws IOException {
        Path file = Files.createTempFile(folder, "song", ".velour");
        SongFile.write(piece, file);
        return file;
    }

    private Path export(Path from, String name, String options) {
        Path target = folder.resolve(name);
        Cli.Outcome outcome = run(from, name, options);
        assertThat(outcome.status).as(outcome.err).isZero();
        return target;
    }

    private Cli.Outcome run(Path from, String name, String options) {
        Stream<String> words = Stream.of(options.split(" ")).filter(word -> !word.isEmpty());
        return Cli.run(Stream.concat(Stream.of("export", from, "-o", folder.resolve(name)), words)
                .toArray());
    }

    private byte[] pasmo(Path source) throws Exception {
        Tools.require("pasmo");
        Tools.Result result = Tools.run("pasmo", source, folder.resolve("pasmo.bin"));
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.err()).isEmpty();
        return Files.readAllBytes(folder.resolve("pasmo.bin"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--player engine", "--zx 128", "--player stream --bit-rate 8102"})
    void pasmoAssemblesTheSourceToTheBinaryAtAnyOrigin(String options) throws Exception {
        Path source = export(song, "low.asm", options);
        assertThat(export(song, "low.bin", options)).hasBinaryContent(pasmo(source));

        Path high = export(song, "high.bin", options + " --org 50001");
        assertThat(high).hasBinaryContent(pasmo(export(song, "high.asm", options + " --org 0xC351")));
        Files.writeString(source, Files.readString(source).replace("org 32768", "org 50001"));
        assertThat(high).hasBinaryContent(pasmo(source));
    }

    @Test
    void machineChoosesASpectrumAsZxDoes() throws IOException {
        byte[] chosen = Files.readAllBytes(export(song, "machine.bin", "--machine ZX128 --org 40000"));
        assertThat(export(song, "128.bin", "--zx 128 --org 40000")).hasBinaryContent(chosen);
        assertThat(Files.readAllBytes(export(song, "48.bin", "--org 40000"))).isNotEqualTo(chosen);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tap", "tzx"})
    void fusesUtilitiesReadTheTape(String format) throws Exception {
        Tools.require("tzxlist", "listbasic");
        Path tape = export(song, "song." + format, "");

        Tools.Result blocks = Tools.run("tzxlist", tape);
        assertThat(blocks.status()).isZero();
        assertThat(blocks.out().split("\\(PASS\\)", -1)).hasSize(5);
        assertThat(blocks.out()).contains("\"Naive\" or").doesNotContain("FAIL");
        assertThat(blocks.out().contains("A. N. Other")).isEqualTo(format.equals("tzx"));
        assertThat(Tools.run("listbasic", tape).out())
                .contains("\"\"\"Naive\"\" org 0 ; ? la", "RANDOMIZE USR VAL \"32768\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"40000", "0x9c40", "0X9C40", "$9C40", "#9c40", "040000"})
    void anOriginIsDecimalOrHex(String origin) {
        assertThat(export(song, "song.asm", "--org " + origin)).content().contains("org 40000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            song.tap | --org 24000      | 2 | the origin is 24000; it must be from 32768 to 65535
            song.tap | --org 8000h      | 2 | such as 32768, 0x8000
            song.tap | --org 65000      | 1 | lower the origin
            song.tap | --zx 16          | 2 | it must be 48 or 128
            song.tap | --player tape    | 2 | engine, stream
            song.tap | --player stream  | 1 | the stream player holds 5.9 seconds
            song.ay  | --fade 2         | 2 | --fade does not apply to .ay
            song.wav | --org 40000      | 2 | --org does not apply to .wav
            song.raw | --player stream  | 2 | --player does not apply to .raw""")
    void whatCannotBeDoneIsRefusedAndLeavesNoFile(String name, String options, int status, String message) {
        Cli.Outcome outcome = run(song, name, options);
        assertThat(outcome.status).isEqualTo(status);
        assertThat(outcome.err).contains(message);
        assertThat(folder.resolve(name)).doesNotExist();
    }

    @Test
    void optionsThatTheEngineCannotUseAreNamed() {
        assertThat(run(song, "a.tap", "--loops 2 --bit-rate 9000").err).contains("until a key", "rate of its own");
        assertThat(run(song, "a.tap", "--player stream --bit-rate 9000").err)
                .contains("8930 bits a second, the nearest");
    }

    @Test
    void theStreamPlayerHasARateForEveryWish() throws IOException {
        Path click = save(Songs.of(Songs.SQUARE, "C-4 00").withTiming(Timing.DEFAULT.withSpeed(List.of(1))));
        for (int tStates = 40; tStates < 438; tStates += 7) {
            assertThat(export(
                            click,
                            "a.bin",
                            "--player stream --zx " + (tStates % 2 == 0 ? 48 : 128) + " --bit-rate "
                                    + 3_500_000 / tStates))
                    .isNotEmptyFile();
        }
    }

    @Test
    void aStreamGoesOnTheStreamPlayerAsItIs() throws IOException {
        Path jingle = save(Songs.of(Songs.SQUARE, "C-4 00", "E-4"));
        Path stream = export(jingle, "jingle.1bit", "--bit-rate 43750");
        byte[] bits = Files.readAllBytes(export(jingle, "jingle.raw", "--bit-rate 43750"));

        assertThat(Files.readAllBytes(export(stream, "jingle.bin", ""))).endsWith(bits);
        assertThat(run(stream, "a.tap", "--player engine").err).contains("use the stream player");
        assertThat(run(stream, "a.wav", "--zx 48").err).contains("no notes");
        assertThat(Cli.run("info", stream, "--zx", 48).err).contains("no notes");
    }

    @Test
    void soundFormatsGetTheEnginesBitsAndStemsAddUpToThem() throws IOException {
        BitStream engine = ZxSong.compile(SongFile.read(song), Machine.ZX128).stream(1, -1);
        BitStream file = OneBitFile.read(export(song, "song.1bit", "--zx 128K --loops 1"));
        assertThat(file.bitRate()).isEqualTo(engine.bitRate());
        assertThat(Songs.bits(file)).isEqualTo(Songs.bits(engine));

        export(song, "stem.1bit", "--zx 128 --loops 1 --stems");
        BitSet sum = new BitSet();
        for (int channel = 1; channel <= 4; channel++) {
            sum.xor(Songs.bits(OneBitFile.read(folder.resolve("stem-0" + channel + ".1bit"))));
        }
        assertThat(sum).isEqualTo(Songs.bits(engine));
    }

    @Test
    void aStreamOfTheEnginesBitsMakesTheSameWavAsItsSong() {
        Path stream = export(song, "song.1bit", "--zx 48");
        assertThat(export(stream, "stream.wav", "")).hasSameBinaryContentAs(export(song, "song.wav", "--zx 48"));
    }

    @Test
    void pickingChannelsLetsAWideSongGo() throws IOException {
        Path wide = save(Songs.of(Songs.SQUARE, "C-4 00|".repeat(8) + "C-4 00"));
        assertThat(run(wide, "wide.tap", "").err).contains("9 channels");
        assertThat(export(wide, "wide.tap", "--channels 1,2,8")).isNotEmptyFile();
        assertThat(export(wide, "wide.wav", "--channels 1,2,8 --zx 48")).isNotEmptyFile();
    }

    @Test
    void infoGivesTheRateAndTheMemory() throws IOException {
        long bytes = Files.size(export(song, "song.bin", ""));
        assertThat(Cli.succeed("info", song, "--json", "--zx", 48).out)
                .contains(
                        "\"zx\" : {",
                        "\"tStatesPerSample\" : 1",
                        "\"bytes\" : " + bytes,
                        "\"bytesFree\" : " + (32_768 - bytes));
        assertThat(Cli.succeed("info", song, "--zx").out).containsPattern("Samples a second: +[12]\\d{4}");
    }

    @Test
    void theMachineMayBeLeftOutAndChannelsPicked(@TempDir Path scratch) throws IOException {
        Path two = scratch.resolve("two.velour");
        SongFile.write(Songs.of(Songs.SQUARE, "A-4 | C-5", "E-4"), two);
        assertThat(Cli.succeed("info", "--zx", two).out)
                .isEqualTo(Cli.succeed("info", two, "--zx=48").out)
                .contains("48K");
        assertThat(Cli.succeed("info", "--zx", "128", two).out).contains("128K");
        Cli.succeed("export", "--zx", two, "-o", scratch.resolve("part.bin"), "--stems");
        assertThat(Cli.succeed("info", two, "--zx", "--channels", "2").out)
                .containsPattern("Bytes used: +" + Files.size(scratch.resolve("part-02.bin")) + "\\s");
    }
}
