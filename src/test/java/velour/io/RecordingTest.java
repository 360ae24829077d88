package velour.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import velour.engine.SongStream;
import velour.io.sound.SoundReader;
import velour.io.sound.WavLayout;
import velour.lab.SpectrumCurve;
import velour.noise.Quantizer;
import velour.song.Patch;
import velour.song.SampleBits;
import velour.song.VoiceParameters;
import velour.testing.Songs;
import velour.testing.Spectra;
import velour.testing.Tools;

class RecordingTest {
    @TempDir
    Path folder;

    private static float[] sine(double hz, int rate, int count) {
        float[] samples = new float[count];
        for (int i = 0; i < count; i++) {
            samples[i] = (float) (0.5 * Math.sin(2 * Math.PI * hz * i / rate));
        }
        return samples;
    }

    /** Has ffmpeg write a quarter second of 440 Hz; its channels differ, and their mean has an amplitude of 0.5. */
    private Path ffmpeg(String name, String codec, int rate, int channels, String... more) throws Exception {
        Tools.require("ffmpeg");
        String waves = channels == 1
                ? "0.5*sin(2*PI*440*t)"
                : String.join("|", Collections.nCopies(channels / 2, "0.8*sin(2*PI*440*t)|0.2*sin(2*PI*440*t)"));
        Path file = folder.resolve(name);
        List<String> command = new ArrayList<>(List.of(
                "ffmpeg",
                "-v",
                "error",
                "-f",
                "lavfi",
                "-i",
                "aevalsrc=" + waves + ":d=0.25:s=" + rate,
                "-c:a",
                codec,
                "-metadata",
                "title=odd"));
        command.addAll(List.of(more));
        command.add(file.toString());
        Tools.Result result = Tools.run(command.toArray());
        assertThat(result.status()).as(result.err()).isZero();
        return file;
    }

    private static void assertIsTheTone(Recording recording, int rate) {
        assertThat(recording.rate()).isEqualTo(rate);
        float[] samples = new float[recording.length()];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = recording.get(i);
        }
        assertThat(samples).containsExactly(sine(440, rate, rate / 4), within(0.01f));
    }

    /** Returns a WAV of 100 silent 16-bit samples. */
    private static ByteBuffer smallWav() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new WavLayout(8000, 16, 100).writeHeader(out);
        out.write(new byte[200]);
        return ByteBuffer.wrap(out.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
    }

    private Recording read(byte[] bytes) throws IOException {
        return Recording.read(Files.write(folder.resolve("sound.wav"), bytes));
    }

    @ParameterizedTest
    @CsvSource({
        "wav, pcm_u8, 8000, 1",
        "wav, pcm_s16le, 44100, 2",
        "wav, pcm_s24le, 96000, 2",
        "wav, pcm_s32le, 48000, 6",
        "wav, pcm_f32le, 48000, 2",
        "wav, pcm_f64le, 8000, 1",
        "aiff, pcm_s8, 8000, 1",
        "aiff, pcm_u8, 8000, 2",
        "aiff, pcm_s16be, 44100, 2",
        "aiff, pcm_s16le, 44100, 2",
        "aiff, pcm_s24be, 192000, 1",
        "aiff, pcm_s32be, 48000, 2",
        "aiff, pcm_f32be, 48000, 2",
        "aiff, pcm_f64be, 8000, 1"
    })
    void readsEveryOrdinaryFile(String extension, String codec, int rate, int channels) throws Exception {
        assertIsTheTone(Recording.read(ffmpeg("tone." + extension, codec, rate, channels)), rate);
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 24})
    void readsABigEndianWav(int depth) throws Exception {
        Tools.require("sox");
        Path big = folder.resolve("big.wav");
        assertThat(Tools.run("sox", ffmpeg("little.wav", "pcm_s16le", 8000, 2), "-B", "-b", depth, big)
                        .status())
                .isZero();
        assertIsTheTone(Recording.read(big), 8000);
    }

    @Test
    void readsRf64AndFilesThatWereWrittenToAPipe() throws Exception {
        assertIsTheTone(Recording.read(ffmpeg("long.wav", "pcm_s16le", 8000, 1, "-rf64", "always")), 8000);
        assertIsTheTone(Recording.read(ffmpeg("piped.wav", "pcm_s16le", 8000, 1, "-seekable", "0")), 8000);
        assertIsTheTone(Recording.read(ffmpeg("piped.aiff", "pcm_s16be", 8000, 1, "-seekable", "0")), 8000);
        assertThat(read(smallWav().putInt(40, 0x7FFF_F000).array()).length()).isEqualTo(100);
    }

    @ParameterizedTest
    @CsvSource({
        "wav, adpcm_ms, ADPCM",
        "wav, pcm_mulaw, mu-law",
        "aiff, adpcm_ima_qt, ima4",
        "flac, flac, FLAC",
        "m4a, aac, MPEG-4"
    })
    void aCompressedFileIsRefusedWithWhatIsAllowed(String extension, String codec, String named) throws Exception {
        Path file = ffmpeg("tone." + extension, codec, 8000, 1);
        assertThatThrownBy(() -> Recording.read(file))
                .isInstanceOf(FileProblem.class)
                .hasMessageContainingAll(file.toString(), "compressed", named, "WAV or AIFF of 8 to 32-bit PCM");
    }

    @Test
    void soundThatIsCutOffIsReadAsFarAsItGoesWithAWarning() throws Exception {
        Path cut =
                Files.write(folder.resolve("cut.wav"), Arrays.copyOf(smallWav().array(), 145));
        assertThat(Recording.read(cut).length()).isEqualTo(50);
        assertThat(SoundReader.warnings(cut))
                .singleElement()
                .asString()
                .contains("byte 36 promises 200 bytes, and 101 follow");
        Path aiff = ffmpeg("tone.aiff", "pcm_s16be", 8000, 1);
        assertThat(SoundReader.warnings(aiff)).isEmpty();
        Files.write(aiff, Arrays.copyOf(Files.readAllBytes(aiff), (int) Files.size(aiff) - 2));
        assertThat(Recording.read(aiff).length()).isEqualTo(1999);
        assertThat(SoundReader.warnings(aiff)).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"pcm_s32le, 20", "pcm_s32le, 24", "pcm_s24le, 16", "pcm_s16le, 12"})
    void theBlockSizeGivesASamplesBytes(String codec, short depth) throws Exception {
        byte[] wav = Files.readAllBytes(ffmpeg("tone.wav", codec, 8000, 2));
        assertIsTheTone(
                read(ByteBuffer.wrap(wav)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putShort(34, depth)
                        .array()),
                8000);
    }

    @Test
    void tagsAreNotSoundAndAnUnpaddedChunkIsPassed() throws IOException {
        byte[] tags = smallWav()
                .putInt(40, 0)
                .put(44, "LIST".getBytes(StandardCharsets.US_ASCII))
                .putInt(48, 192)
                .array();
        assertThatThrownBy(() -> read(tags)).hasMessageContaining("no sound");
        byte[] unpadded = smallWav()
                .put(36, "note\3\0\0\0odddata".getBytes(StandardCharsets.US_ASCII))
                .putInt(51, 180)
                .array();
        assertThat(read(unpadded).length()).isEqualTo(90);
    }

    @Test
    void aDamagedFileIsRefusedWithTheCause() throws IOException {
        assertThatThrownBy(() -> read(Arrays.copyOf(smallWav().array(), 30)))
                .hasMessageContainingAll("cut off", "byte 12 promises 16 bytes, and 10 follow");
        assertThatThrownBy(() -> read(smallWav().putShort(22, (short) 0).array()))
                .hasMessageContaining("channels is 0; it must be from 1 to 256");
        assertThatThrownBy(() -> read(smallWav().putInt(24, 0).array())).hasMessageContaining("sample rate is 0");
        assertThatThrownBy(() -> read(smallWav().putShort(34, (short) 48).array()))
                .hasMessageContaining("48 bits");
        assertThatThrownBy(() -> read(smallWav()
                        .putShort(20, (short) 3)
                        .putShort(34, (short) 32)
                        .putFloat(52, Float.NaN)
                        .array()))
                .hasMessageContaining("sample 2 is NaN");
        assertThatThrownBy(() -> read(Arrays.copyOf(smallWav().putInt(40, 0).array(), 44)))
                .hasMessageContaining("no sound");
        assertThatThrownBy(() -> read(new byte[0])).hasMessageContaining("not a WAV or an AIFF");
        assertThatThrownBy(() -> Recording.read(folder)).hasMessageContaining("a folder");
    }

    @Test
    void anyDamageToAHeaderGivesSoundOrAMessage() throws Exception {
        Random random = new Random(1);
        int refused = 0;
        for (byte[] whole :
                List.of(smallWav().array(), Files.readAllBytes(ffmpeg("tone.aiff", "pcm_f32be", 8000, 1)))) {
            for (int round = 0; round < 1000; round++) {
                byte[] bytes = Arrays.copyOf(whole, round % 4 == 0 ? 1 + random.nextInt(100) : whole.length);
                bytes[random.nextInt(Math.min(100, bytes.length))] = (byte) random.nextInt();
                try {
                    assertThat(read(bytes).length()).isPositive();
                } catch (FileProblem e) {
                    refused++;
                }
            }
        }
        assertThat(refused).isBetween(500, 1900);
    }

    @Test
    void aFileTooLongToHoldIsRefusedBeforeItIsRead() throws IOException {
        Path file = Files.write(
                folder.resolve("long.wav"), smallWav().putInt(40, 40_000_000).array());
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(44 + 40_000_000);
        }
        assertThatThrownBy(() -> Recording.read(file)).hasMessageContainingAll("2500 seconds", "may last 2097");
    }

    @ParameterizedTest
    @ValueSource(floats = {0, 0.05f})
    void trimsSilenceEvenWithAnOffset(float offset) {
        float[] samples = new float[3000];
        System.arraycopy(sine(400, 8000, 1000), 0, samples, 500, 1000);
        for (int i = 0; i < samples.length; i++) {
            samples[i] += offset + (i % 2 == 0 ? 0.001f : -0.001f);
        }
        Recording recording = Recording.of(samples, 8000);
        assertThat(List.of(recording.soundStart(), recording.soundEnd())).containsExactly(501, 1500);
        assertThat(recording.trimSilence().trim(4, 10).get(0)).isEqualTo(samples[505]);
        assertThat(recording.trimSilence().length()).isEqualTo(999);
        assertThatThrownBy(() -> recording.trim(6, 5)).hasMessage("the start is 6; it must be from 0 to 5");
        assertThatThrownBy(() -> recording.trim(0, 3001)).hasMessage("the end is 3001; it must be from 0 to 3000");
    }

    @ParameterizedTest
    @CsvSource({"THRESHOLD, 22050", "THRESHOLD, 96000", "DENSITY, 48000", "DENSITY, 96000"})
    void theVoiceKeepsThePitchAndTheLength(Quantizer quantizer, int bitRate) {
        Patch patch = Recording.of(sine(440, 44_100, 44_100), 44_100).toPatch(bitRate, quantizer);
        assertThat(patch.get(VoiceParameters.BITS).length()).isEqualTo(bitRate);
        SpectrumCurve curve = Spectra.of(SongStream.of(Songs.held(patch, "C-4 00", 1)), 1 << 16);
        assertThat(Spectra.peakHz(curve, 20, 20_000)).isCloseTo(440, within(0.1));
        double third = Spectra.db(curve, 1310, 1330) - Spectra.db(curve, 430, 450);
        assertThat(third)
                .isBetween(quantizer == Quantizer.DENSITY ? -200.0 : -10, quantizer == Quantizer.DENSITY ? -30.0 : -9);
    }

    @Test
    void trebleAboveTheNewRateDoesNotFoldDown() {
        float[] samples = sine(440, 96_000, 96_000);
        float[] treble = sine(47_000, 96_000, 96_000);
        for (int i = 0; i < samples.length; i++) {
            samples[i] += treble[i];
        }
        Patch patch = Recording.of(samples, 96_000).toPatch(48_000, Quantizer.DENSITY);
        SpectrumCurve curve = Spectra.of(SongStream.of(Songs.held(patch, "C-4 00", 1)), 1 << 16);
        assertThat(Spectra.db(curve, 990, 1010) - Spectra.db(curve, 430, 450)).isLessThan(-35);
    }

    @Test
    void silenceGivesZerosAndTooMuchSoundIsRefused() {
        Recording silence = Recording.of(new float[80_000], 8000);
        assertThat(silence.trimSilence().toPatch(8000, Quantizer.DENSITY).get(VoiceParameters.BITS))
                .isEqualTo(SampleBits.EMPTY);
        assertThat(silence.trim(0, 80)
                        .toPatch(8000, Quantizer.DENSITY)
                        .get(VoiceParameters.BITS)
                        .toBytes())
                .containsOnly(0);
        assertThatThrownBy(() -> silence.toPatch(192_000, Quantizer.DENSITY))
                .hasMessageContainingAll("lasts 10 seconds", "holds 5.46", "trim it");
        assertThat(silence.trim(0, silence.longestAt(192_000))
                        .toPatch(192_000, Quantizer.THRESHOLD)
                        .get(VoiceParameters.BITS)
                        .length())
                .isBetween(SampleBits.MAX_LENGTH - 24, SampleBits.MAX_LENGTH);
    }
}
