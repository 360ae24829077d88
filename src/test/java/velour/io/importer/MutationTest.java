package velour.io.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import velour.engine.SongStream;
import velour.io.FileProblem;
import velour.io.OneBitFile;
import velour.io.Progress;
import velour.io.SongFile;
import velour.io.importer.common.ImportRefusal;
import velour.io.importer.common.ImportSettings;
import velour.signal.BitBlock;
import velour.signal.BitSource;
import velour.signal.BitStream;
import velour.song.Order;
import velour.song.Pattern;
import velour.song.Song;

/** Whatever is done to a file, each reader gives a song or a message of one line. */
class MutationTest {
    private static final byte[] TELLING = "\0\1\177\u0080\u00FF09-\"[{|,:".getBytes(StandardCharsets.ISO_8859_1);

    @TempDir
    Path folder;

    private interface Reader {
        void read(byte[] bytes, Random random) throws IOException;
    }

    @Test
    void midi() throws IOException {
        mutate(Smf.band(), 200, MutationTest::importAndReopen);
        Smf bent = new Smf()
                .tempo(0, 90)
                .raw(0, 0xFF, 0x58, 2, 6, 3)
                .raw(0, 0xB0, 64, 127)
                .raw(9, 0xE0, 0, 0x50);
        mutate(Smf.riff(bent.run(0, 50, 60, 64).run(9, 30, 36).file()), 1200, MutationTest::importAndReopen);
    }

    @Test
    void beepola() throws IOException {
        for (String engine : List.of("P1S", "SFX", "MSD", "TRI")) {
            mutate(Bbsong.full(engine), 500, MutationTest::importAndReopen);
        }
    }

    @Test
    void beepFx() throws IOException {
        mutate(
                BeepFxImportTest.project("0 20 300 900 -70 0 0 224 8", "2 1 90 0 0 0 0 0 0", "1 8 200 0 0 20 3 0 0"),
                800,
                MutationTest::importAndReopen);
    }

    @Test
    void modules() throws IOException {
        mutate(ModuleImportTest.small().xm(false), 200, MutationTest::importAndReopen);
        mutate(ModuleImportTest.small().mod(), 60, MutationTest::importAndReopen);
    }

    @Test
    void song() throws IOException {
        byte[] file = SongFile.toBytes(Imports.read(Bbsong.full("P1S")).song());
        mutate(file, 2500, (bytes, random) -> {
            Song song = SongFile.parse(bytes, "song");
            assertReopens(song);
            assertThat(SongStream.of(song).open().read(new BitBlock(4096), 4096))
                    .isPositive();
        });
    }

    @Test
    void oneBit() throws IOException {
        Song song = Imports.read(Bbsong.full("SFX")).song();
        Pattern brief = song.patternAt(0).withRows(song.patternAt(0).rows().subList(0, 1));
        song = song.withOrder(Order.of(0).withLoop(0)).withPatterns(List.of(brief));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        OneBitFile.write(SongStream.of(song.withTiming(song.timing().withBitRate(8000))), out, Progress.NONE);
        mutate(out.toByteArray(), 800, (bytes, random) -> {
            BitStream stream = OneBitFile.read(Files.write(folder.resolve("a.1bit"), bytes));
            try (BitSource source = stream.open()) {
                assertThat((long) source.read(new BitBlock(1 << 16), 1 << 16)).isEqualTo(stream.length());
            }
        });
    }

    private static void importAndReopen(byte[] bytes, Random random) {
        Song song = Imports.read(bytes, ImportSettings.DEFAULT.withChannels(1 + random.nextInt(4)))
                .song();
        assertReopens(song);
    }

    private static void assertReopens(Song song) {
        try {
            assertThat(SongFile.parse(SongFile.toBytes(song), "saved")).isEqualTo(song);
        } catch (FileProblem e) {
            throw new AssertionError("a song that was read cannot be opened again", e);
        }
    }

    private static void mutate(byte[] original, int rounds, Reader reader) throws IOException {
        int refused = 0;
        for (int seed = 0; seed < rounds; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            byte[] bytes = original;
            for (int changes = 1 + random.nextInt(3); changes > 0 && bytes.length > 0; changes--) {
                bytes = change(bytes, random);
            }
            try {
                reader.read(bytes, random);
            } catch (ImportRefusal | FileProblem e) {
                assertThat(e.getMessage()).as("seed %d", seed).hasLineCount(1).doesNotContain("Exception");
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError("seed " + seed, e);
            }
        }
        assertThat(refused).as("some are read and some refused").isStrictlyBetween(0, rounds);
    }

    private static byte[] change(byte[] original, Random random) {
        byte[] bytes = original.clone();
        int at = random.nextInt(bytes.length);
        switch (random.nextInt(8)) {
            case 0, 1 -> bytes[at] = (byte) (bytes[at] ^ (1 << random.nextInt(8)));
            case 2, 3 -> bytes[at] = (byte) random.nextInt();
            case 4, 5 -> bytes[at] = TELLING[random.nextInt(TELLING.length)];
            case 6 -> Arrays.fill(bytes, at, Math.min(bytes.length, at + 4), (byte) -random.nextInt(2));
            default -> {
                // Drops or repeats a stretch.
                int from = Math.max(0, Math.min(bytes.length, at + random.nextInt(33) - 16));
                bytes = Arrays.copyOf(original, at + original.length - from);
                System.arraycopy(original, from, bytes, at, original.length - from);
            }
        }
        return bytes;
    }
}
