package velour.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import velour.engine.SongStream;
import velour.signal.BitStream;
import velour.song.Song;
import velour.song.Timing;
import velour.testing.RandomSongs;
import velour.testing.Rounds;
import velour.testing.Songs;

class OneBitFileTest {
    private static final BitStream STREAM = SongStream.of(
            Songs.of(Songs.SQUARE, "A-4", "C-5 .. . 0B00 0D01").withTiming(Timing.DEFAULT.withBitRate(8025)));

    @TempDir
    Path folder;

    @Test
    void theHeaderIsAsDocumented() throws IOException {
        byte[] bytes = bytes(STREAM);
        CRC32 crc = new CRC32();
        crc.update(bytes, 32, bytes.length - 32);
        assertThat(bytes).hasSize(32 + 241);
        assertThat(HexFormat.of().formatHex(bytes, 0, 34))
                .isEqualTo("31424954" + "0100" + "0000" + "591f0000"
                        + HexFormat.of().toHexDigits(Integer.reverseBytes((int) crc.getValue()))
                        + "8607000000000000" + "c303000000000000" + "ffc0");
    }

    @Test
    void aStreamComesBackTheSame() throws IOException {
        for (int seed = 0; seed < Rounds.of(30); seed++) {
            SongStream stream = SongStream.of(RandomSongs.song(seed), 1);
            BitStream read = OneBitFile.read(Files.write(folder.resolve("a"), bytes(stream)));
            assertThat(Songs.bits(read, 999 + seed)).isEqualTo(Songs.bits(stream));
            assertThat(read.loopStart()).isEqualTo(stream.loopStart());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {Song.MIN_BIT_RATE, Song.MAX_BIT_RATE})
    void aLoopFromTheFirstBitIsReadAtTheLowestAndHighestRate(int bitRate) throws IOException {
        Song song = Songs.of(Songs.SQUARE, "A-4 .. . 0B00").withTiming(Timing.DEFAULT.withBitRate(bitRate));
        BitStream read = OneBitFile.read(Files.write(folder.resolve("a"), bytes(SongStream.of(song))));
        assertThat(read.bitRate()).isEqualTo(bitRate);
        assertThat(read.loopStart()).hasValue(0);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 273, this is not a .1bit file",
        "4, 273, version 65",
        "11, 273, the bit rate at byte 8",
        "23, 273, cut off",
        "31, 273, the loop at byte 24",
        "99, 273, do not match the checksum",
        "272, 20, cut off at byte 20",
        "272, 100, 'cut off: the header promises 1926 bits, and 68 bytes follow'",
        "272, 274, too long"
    })
    void damageIsNamed(int changedByte, int length, String message) throws IOException {
        byte[] bytes = bytes(STREAM);
        bytes[changedByte] ^= 64;
        Path file = Files.write(folder.resolve("a.1bit"), Arrays.copyOf(bytes, length));
        assertThatThrownBy(() -> Music.read(file))
                .hasMessageStartingWith(file + ": ")
                .hasMessageContaining(message);
    }

    private static byte[] bytes(BitStream stream) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        OneBitFile.write(stream, out, Progress.NONE);
        return out.toByteArray();
    }
}
