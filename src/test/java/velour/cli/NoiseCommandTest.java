package velour.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import velour.io.SongFile;
import velour.lab.NoiseKind;
import velour.lab.NoiseSetting;
import velour.lab.PlotColors;
import velour.random.RandomKind;
import velour.song.Patch;
import velour.song.TextFormat;
import velour.song.VoiceParameters;
import velour.song.VoiceType;
import velour.testing.Songs;
import velour.testing.Tools;

/** {@code velour noise} and {@code velour analyze}. */
class NoiseCommandTest {
    @TempDir
    Path folder;

    private static List<double[]> rows(Path csv) throws IOException {
        return Files.readAllLines(csv).stream()
                .skip(1)
                .map(line -> Stream.of(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    @ParameterizedTest
    @EnumSource
    void aWavHoldsTheSamplesThemselves(NoiseKind kind) throws Exception {
        Path wav = folder.resolve("noise.wav");
        Cli.succeed(
                "noise",
                TextFormat.of(kind),
                "-o",
                wav,
                "--seconds",
                0.5,
                "--rate",
                44_100,
                "--seed",
                3,
                "--random",
                "Xorshift-Star");
        float[] expected = new float[22_050];
        NoiseSetting.of(kind)
                .withRate(44_100)
                .withSeed(3)
                .with(VoiceParameters.RANDOM, RandomKind.XORSHIFT_STAR)
                .open()
                .read(expected, 0, expected.length);
        try (AudioInputStream in = AudioSystem.getAudioInputStream(wav.toFile())) {
            assertThat(in.getFormat().matches(new AudioFormat(44_100, 16, 1, true, false)))
                    .isTrue();
            ShortBuffer read = ByteBuffer.wrap(in.readAllBytes())
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asShortBuffer();
            assertThat(read.remaining()).isEqualTo(expected.length);
            assertThat(IntStream.range(0, expected.length)
                            .mapToDouble(i -> Math.abs(read.get(i) - 32_767.0 * expected[i]))
                            .max()
                            .orElseThrow())
                    .isLessThan(0.51); // rounding, done in floats
        }
    }

    @Test
    void aCsvHasTheTheoryWhereThereIsOneInAnyLocale() throws IOException {
        Path csv = folder.resolve("noise.CSV");
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            Cli.succeed("noise", "covn", "-o", csv, "--polarity", "0.75", "--fft", 1024, "--seconds", 30);
        } finally {
            Locale.setDefault(usual);
        }
        assertThat(Files.readAllLines(csv)).startsWith("hz,db,theory_db").hasSize(513);
        assertThat(rows(csv).get(0)).containsExactly(new double[] {93.75, -1.24, -1.24}, within(0.3));
        assertThat(rows(csv)).allSatisfy(row -> assertThat(row[1]).isCloseTo(row[2], within(0.5)));
        Cli.succeed("noise", "perlin", "-o", csv, "--seconds", 0.01, "--alternate=false");
        assertThat(Files.readAllLines(csv)).startsWith("hz,db").hasSize(257);
    }

    @Test
    void aStreamAndAWavHaveTheSpectrumOfTheirNoise() throws IOException {
        List<List<double[]>> spectra = new ArrayList<>();
        for (String name : List.of("noise.1bit", "noise.wav")) {
            Cli.succeed("noise", "--unipolar", "grainy", "-o", folder.resolve(name), "--window", 0.5, "--seconds", 4);
            Cli.succeed("analyze", folder.resolve(name), "-o", folder.resolve("out.csv"), "--fft", 64);
            spectra.add(rows(folder.resolve("out.csv")));
        }
        for (int i = 0; i < 32; i++) {
            assertThat(spectra.get(0).get(i)).containsExactly(spectra.get(1).get(i), within(0.002));
            assertThat(spectra.get(0).get(i)[1]).isCloseTo(10 * Math.log10(2 * 0.25 / 96_000), within(0.3));
        }
    }

    @Test
    void aClassicKindMayBeToldThatItIsBalanced() {
        Cli.succeed("noise", "ovn", "-o", folder.resolve("plain.wav"), "--seconds", 0.1);
        Cli.succeed("noise", "ovn", "-o", folder.resolve("told.wav"), "--seconds", 0.1, "--polarity", 0.5);
        assertThat(folder.resolve("told.wav")).hasSameBinaryContentAs(folder.resolve("plain.wav"));
    }

    @Test
    void aSongsSpectrumPeaksAtItsNote() throws IOException {
        Path song = folder.resolve("song.velour");
        SongFile.write(Songs.held(Patch.of(VoiceType.PULSE), "A-4 00", 1), song);
        Cli.succeed("analyze", song, "-o", folder.resolve("out.csv"));
        assertThat(Collections.max(rows(folder.resolve("out.csv")), Comparator.comparingDouble(row -> row[1]))[0])
                .isCloseTo(440, within(6.0));
    }

    @Test
    void aFamilyOfCurvesIsDrawnWithNoDisplay() throws Exception {
        Path png = folder.resolve("family.png");
        ProcessBuilder java = Tools.java(
                List.of(),
                Main.class,
                "noise",
                "covn",
                "-o",
                png,
                "--density",
                "1000,8000",
                "--polarity",
                "0.875, 1",
                "--seconds",
                2);
        java.environment().remove("DISPLAY");
        Tools.Result result = Tools.run(java);
        assertThat(result.status()).as(result.err()).isZero();
        BufferedImage image = ImageIO.read(png.toFile());
        List<Integer> pixels = IntStream.of(image.getRGB(0, 150, 960, 330, null, 0, 960))
                .distinct()
                .boxed()
                .toList();
        List<Integer> colors =
                PlotColors.DARK.curves().stream().map(Color::getRGB).toList();
        assertThat(pixels).containsAll(colors.subList(0, 4)).doesNotContain(colors.get(4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "velvet | x.wav | KIND is \"velvet\"; it must be one of ovn, arn,",
                "covn --polarity 1.5 | x.wav | polarity is 1.5; it must be from 0 to 1",
                "covn --density many | x.wav | it must be a number from 1 to 48000",
                "covn --density NaN | x.wav | it must be a number from 1 to 48000",
                "covn --density 1000, | x.png | it must be a number from 1 to 48000",
                "covn --density 9000 --rate 8000 | x.wav | it must be from 1 to 4000",
                "covn --rate 10 | x.wav | it must be from 8000 to 4000000",
                "covn --rate 44.1k | x.wav | --rate is \"44.1k\"; it must be a whole number",
                "covn --rate 9999999999 | x.wav | --rate is \"9999999999\", which is out of range",
                "covn --seconds 1,5 | x.wav | --seconds is \"1,5\"; it must be a number",
                "covn --seconds 0 | x.wav | it must be from 0.001 to 86400",
                "covn --seconds 86401 | x.csv | it must be from 0.001 to 86400",
                "covn --seconds 86400 | x.wav | 4 GB",
                "covn --fft 1000 | x.csv | a power of two from 16",
                "covn --fft 0 | x.csv | a power of two from 16",
                "covn --fft 1024 | x.wav | --fft does not apply to .wav",
                "covn --fft 262144 --seconds 1 | x.csv | at least one window of 262144",
                "covn --density 1000,2000 | x.csv | only a .png",
                "covn --density 1,2,3,4,5 --polarity 0,0.1,0.2,1 | x.png | from 1 to 16",
                "covn --polarity 0.9 | x.1bit | polarity 1",
                "pink | x.1bit | set the quantizer",
                "ovn --polarity 1 | x.wav | --polarity is for covn, carn, ctrn; ovn takes --density, --random",
                "perlin --lacunarity 2.5 | x.wav | it must be a whole number from 2 to 8",
                "perlin --alternate=maybe | x.wav | true or false",
                "lfsr --taps sid | x.wav | it must be one of nes, nes-short",
                "white | x.mp3 | must end in one of .wav, .1bit, .csv, .png"
            })
    void wrongUsageSaysWhatIsAllowedAndWritesNothing(String arguments, String name, String message) {
        Cli.Outcome outcome =
                Cli.run(Stream.concat(Stream.of("noise", "-o", folder.resolve(name)), Stream.of(arguments.split(" ")))
                        .toArray());
        assertThat(outcome.err).contains(message).hasLineCount(2);
        assertThat(outcome.status).isEqualTo(2);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void analyzeNamesTheFileThatItCannotUse() throws IOException {
        Path input = Files.writeString(folder.resolve("song.mp3"), "ID3 and so on");
        Cli.Outcome outcome = Cli.run("analyze", input, "-o", folder.resolve("out.png"));
        assertThat(outcome.status).isEqualTo(1);
        assertThat(outcome.err).contains("song.mp3: the sound is compressed (MP3); use a WAV or AIFF");
        assertThat(Cli.run("analyze", input, "-o", folder.resolve("out.wav")).err)
                .contains(".csv, .png");
        Path misnamed = Files.move(input, folder.resolve("in.csv"));
        assertThat(Cli.run("analyze", misnamed, "-o", misnamed).err).contains("this is the input file");
    }

    @Test
    void anExportDoesNotLoadTheDrawingClasses() throws Exception {
        Path song = folder.resolve("song.velour");
        SongFile.write(Songs.held(Patch.of(VoiceType.PERLIN), "A-4 00", 1), song);
        Tools.Result result = Tools.run(
                Tools.java(List.of("-verbose:class"), Main.class, "export", song, "-o", folder.resolve("song.wav")));
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.out()).contains("velour.synth.PerlinVoice").doesNotContain("java.awt.");
    }

    @Test
    void theHelpNamesEveryParameter() {
        String help = Cli.succeed("noise", "--help").out;
        for (NoiseKind kind : NoiseKind.values()) {
            kind.parameters().forEach(parameter -> assertThat(help).contains("--" + parameter.key()));
        }
    }
}
