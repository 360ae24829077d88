package velour;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import velour.engine.Collisions;
import velour.engine.Sequencer;
import velour.engine.SongStream;
import velour.engine.Tone;
import velour.io.FileProblem;
import velour.io.Progress;
import velour.io.SongFile;
import velour.io.export.Export;
import velour.io.export.ExportFormat;
import velour.io.export.ExportOptions;
import velour.song.Channel;
import velour.song.Instrument;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.VoiceType;
import velour.song.Warnings;

/** The songs that come with Velour. */
class DemoSongsTest {
    private static final Path SONGS = Path.of("songs");

    /** The start of the SHA-256 of each song's bits. A change here is a change to how every user's songs sound. */
    private static final Map<String, String> HASHES = Map.ofEntries(
            Map.entry("velvet-morning.velour", "d12aa72be3641e2d"),
            Map.entry("night-shift.velour", "a5c95f70be6d071e"),
            Map.entry("mountain-king.velour", "bcadadf4a63a0f41"),
            Map.entry("pocket-money.velour", "e8ba830c82748c45"),
            Map.entry("greensleeves.velour", "715e4ca3bccf512f"),
            Map.entry("canon.velour", "1a2814d0cb71d276"),
            Map.entry("shelf-life.velour", "07ad36933aa4dcd8"),
            Map.entry("sfx/coin.velour", "ea46b638e03bc056"),
            Map.entry("sfx/explosion.velour", "b81c7fea295c5740"),
            Map.entry("sfx/game-over.velour", "3f08cde81957a444"),
            Map.entry("sfx/hurt.velour", "ced7c74fe587fa8e"),
            Map.entry("sfx/jump.velour", "82ad7cc675670784"),
            Map.entry("sfx/laser.velour", "ce7517b7a23353a9"),
            Map.entry("sfx/power-up.velour", "e01b1b8876d583c9"),
            Map.entry("sfx/splash.velour", "6cfe5392f213d336"));

    static List<String> all() throws IOException {
        return Files.readAllLines(SONGS.resolve("index.txt"));
    }

    static List<String> pieces() throws IOException {
        return all().stream().filter(name -> !name.startsWith("sfx/")).toList();
    }

    private static Song read(String name) throws FileProblem {
        return SongFile.read(SONGS.resolve(name));
    }

    @Test
    void theIndexListsEverySong() throws IOException {
        try (Stream<Path> files = Files.walk(SONGS)) {
            assertThat(files.map(file -> SONGS.relativize(file).toString().replace('\\', '/'))
                            .filter(name -> name.endsWith(".velour")))
                    .containsExactlyInAnyOrderElementsOf(all());
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void itsBitsArePinned(String name) throws IOException, NoSuchAlgorithmException {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        Export.of(read(name), ExportFormat.RAW, ExportOptions.defaults())
                .writeTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest), Progress.NONE);
        assertThat(HexFormat.of().formatHex(digest.digest(), 0, 8)).as(name).isEqualTo(HASHES.get(name));
    }

    @ParameterizedTest
    @MethodSource("all")
    void itIsSavedAsVelourSavesItWithEverythingNamed(String name) throws IOException {
        Song song = read(name);
        assertThat(SONGS.resolve(name)).hasBinaryContent(SongFile.toBytes(song));
        assertThat(Warnings.of(song)).isEmpty();
        assertThat(List.of(
                        song.credits().title(),
                        song.credits().author(),
                        song.credits().comment()))
                .noneMatch(String::isBlank);
        assertThat(song.channels()).extracting(Channel::name).noneMatch(String::isBlank);
        assertThat(song.instruments()).extracting(Instrument::name).noneMatch(String::isBlank);
        assertThat(song.patterns()).extracting(Pattern::name).noneMatch(String::isBlank);
        assertThat(Path.of("docs/demos.md")).content().contains("`" + name + "`");
    }

    @ParameterizedTest
    @MethodSource("pieces")
    void aPieceLastsOneToThreeMinutesAndItsMixIsClear(String name) throws IOException {
        assertThat(SongStream.of(read(name)).seconds()).isBetween(60.0, 180.0);
        assertThat(Collisions.of(read(name))).isLessThan(0.18);
    }

    @Test
    void thePiecesPlayEveryVoice() throws IOException {
        Set<VoiceType> played = EnumSet.noneOf(VoiceType.class);
        for (String name : pieces()) {
            for (Sequencer sequencer = new Sequencer(read(name), 0); sequencer.next(); ) {
                IntStream.range(0, sequencer.channels())
                        .mapToObj(sequencer::tone)
                        .filter(Tone::sounds)
                        .forEach(tone -> played.add(tone.patch().type()));
            }
        }
        assertThat(played).containsExactly(VoiceType.values());
    }
}
