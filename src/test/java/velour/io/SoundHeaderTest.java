package velour.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import velour.io.sound.SoundHeader;
import velour.io.sound.SoundReader;

/** Sound files written byte by byte, so that they need no ffmpeg. Each holds two frames, of 0.5 and -0.25, at 8 kHz. */
class SoundHeaderTest {
    private static final Pattern LETTERS = Pattern.compile("<(.*?)>");
    private static final String WAV = "<RIFF> 00000000 <WAVE>";
    /** Mono, 16 bits. */
    private static final String FORMAT = "<fmt > 10000000 0100 0100 401F0000 00000000 0200 1000";

    @TempDir
    Path folder;

    /** Takes hex, with letters in angle brackets. */
    private static byte[] bytes(String text) {
        return HexFormat.of()
                .parseHex(LETTERS.matcher(text)
                        .replaceAll(
                                name -> HexFormat.of().formatHex(name.group(1).getBytes(StandardCharsets.US_ASCII)))
                        .replace(" ", ""));
    }

    private Path file(String text) throws IOException {
        return Files.write(folder.resolve("sound"), bytes(text));
    }

    /** The samples start after an offset of two bytes. */
    private static String aiff(String type, int channels, int frames, int bits, String samples) {
        return String.format(
                "<FORM> 00000000 <%s> <COMM> %08X %04X %08X %04X 400BFA00000000000000 <%s> <SSND> %08X 00000002 00000000 7777 %s",
                type.isEmpty() ? "AIFF" : "AIFC",
                18 + type.length(),
                channels,
                frames,
                bits,
                type,
                10 + bytes(samples).length,
                samples);
    }

    private void assertIsRead(String text, String... warnings) throws IOException {
        Recording sound = Recording.read(file(text));
        assertThat(sound.rate()).isEqualTo(8000);
        assertThat(sound.length()).isEqualTo(2);
        assertThat(List.of(sound.get(0), sound.get(1))).containsExactly(0.5f, -0.25f);
        assertThat(SoundReader.warnings(file(text))).containsExactly(warnings);
        assertThat(SoundHeader.isSound(Arrays.copyOf(bytes(text), 12))).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "'', 1, 2, 8, 40 E0",
        "'', 2, 2, 12, 6000 2000 E000 E000",
        "'', 1, 2, 24, 400000 E00000 777777",
        "'', 1, 0, 16, 4000 E000",
        "sowt, 1, 2, 16, 0040 00E0",
        "'raw ', 1, 2, 8, C0 60",
        "fl32, 1, 2, 0, 3F000000 BE800000",
        "FL64, 1, 2, 0, 3FE0000000000000 BFD0000000000000"
    })
    void readsAnAiff(String type, int channels, int frames, int bits, String samples) throws IOException {
        assertIsRead(aiff(type, channels, frames, bits, samples));
    }

    @Test
    void anAiffWithFewerFramesThanItCountsGivesAWarning() throws IOException {
        assertIsRead(
                aiff("", 1, 3, 16, "4000 E000"), "the sound ends early: the file promises 6 bytes of it, and holds 4");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            0100, 1, 1,  8, C0 60
            0100, 2, 8, 24, 00000060 00000020 000000E0 000000E0
            0100, 1, 3, 16, 000040 0000E0
            0100, 1, 4, 32, 00000040 000000E0
            0300, 1, 4, 32, 0000003F 000080BE
            """)
    void readsAWavWithAPlainOrAnExtensibleFormat(String tag, int channels, int frameBytes, int bits, String samples)
            throws IOException {
        String fields = String.format("%02X00 401F0000 00000000 %02X00 %02X00", channels, frameBytes, bits);
        String data = String.format("<data> %02X000000 %s", 2 * frameBytes, samples);
        assertIsRead(WAV + "<fmt > 10000000" + tag + fields + data);
        assertIsRead(WAV + "<fmt > 1C000000 FEFF" + fields + "1600 0000 00000000" + tag + "0000" + data);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            a size never filled in, FORMAT <data> 00000000 0040 00E0
            a pipe's size,          FORMAT <data> FFFFFFFF 0040 00E0
            a size of 64 bits,      <ds64> 10000000 0000000000000000 0400000000000000 FORMAT <data> FFFFFFFF 0040 00E0 7777
            a padded chunk,         FORMAT <note> 01000000 77 00 <data> 04000000 0040 00E0
            padded with a letter,   FORMAT <note> 01000000 77 41 <data> 04000000 0040 00E0
            the format last,        <data> 04000000 0040 00E0 FORMAT
            """)
    void findsTheSamples(String what, String chunks) throws IOException {
        assertIsRead(WAV + chunks.replace("FORMAT", FORMAT));
    }

    @Test
    void whatCannotBeReadIsNamed() {
        assertThatThrownBy(() -> Recording.read(file(aiff("ima4", 1, 2, 16, "00"))))
                .hasMessageContaining("compressed (\"ima4\")");
        assertThatThrownBy(() -> Recording.read(file("00000018 <ftypM4A >")))
                .hasMessageContaining("compressed (MPEG-4)");
        assertThatThrownBy(() -> Recording.read(file(WAV + "<fmt > 02000000 0100 <data> 02000000 0000")))
                .hasMessageEndingWith("chunk at byte 12 has 2 bytes, and needs 16");
        assertThatThrownBy(() -> Recording.read(file(WAV + FORMAT + "<data> 01000000 00")))
                .hasMessageEndingWith("holds no sound");
        assertThat(SoundHeader.isSound(bytes("<RIFF> 00000000 <RMID>"))).isFalse();
    }
}
