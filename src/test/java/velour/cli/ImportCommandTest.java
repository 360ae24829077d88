package velour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import velour.io.ImportFormat;
import velour.io.SongFile;
import velour.io.importer.Importer;

class ImportCommandTest {
    /** A type 0 file with a C major chord a beat long. */
    private static final byte[] CHORD = HexFormat.of()
            .parseHex("4d546864000000060000000100604d54726b00000017" + "00903c64004064004364" + "603c00004000004300"
                    + "00ff2f00");

    @TempDir
    Path folder;

    private Path midi;
    private Path song;

    @BeforeEach
    void writeTheInput() throws IOException {
        midi = Files.write(folder.resolve("TUNE.DAT"), CHORD);
        song = folder.resolve("tune.velour");
    }

    @Test
    void importsByContentAndReports() throws IOException {
        assertThat(Importer.recognises(midi)).isTrue();
        assertThat(Cli.succeed("import", midi, "-o", song, "--channels", 2, "--rows-per-beat", 2).out)
                .contains("kept 2 of 3 notes", "2 rows a beat", "Dropped 1 note");
        assertThat(SongFile.read(song).channels()).hasSize(2);
        assertThat(Importer.recognises(song)).isFalse();
    }

    @Test
    void standardOutputGetsOnlyTheSong() throws IOException {
        Cli.Outcome outcome = Cli.succeed("import", midi, "-o", "-");
        assertThat(SongFile.parse(outcome.bytes, "piped").channels()).hasSize(3);
        assertThat(outcome.err).contains("kept 3 of 3 notes");
    }

    @Test
    void replacesASongOnlyWhenForcedAndNeverItsInput() throws IOException {
        Files.writeString(song, "mine");
        Cli.Outcome refused = Cli.run("import", midi, "-o", song);
        assertThat(refused.status).isEqualTo(1);
        assertThat(refused.err).contains("--force");
        assertThat(song).hasContent("mine");
        Cli.succeed("import", midi, "-o", song, "--force");
        assertThat(SongFile.read(song).channels()).hasSize(3);
        assertThat(Cli.run("import", midi, "-o", midi, "--force").status).isEqualTo(1);
        assertThat(midi).hasBinaryContent(CHORD);
    }

    @Test
    void aWrongFileIsNamedAndLeavesNothing() throws IOException {
        Cli.Outcome outcome = Cli.run("import", Files.writeString(folder.resolve("page.mid"), "<html>"), "-o", song);
        assertThat(outcome.status).isEqualTo(1);
        assertThat(outcome.err).contains("page.mid: this is not a MIDI file, a Beepola song");
        assertThat(song).doesNotExist();
    }

    @Test
    void importAndExportPointToEachOther() {
        Path wav = folder.resolve("tune.wav");
        Cli.Outcome imported = Cli.run("import", midi, "-o", wav);
        assertThat(imported.status).isEqualTo(2);
        assertThat(imported.err).contains("'velour export'");
        Cli.Outcome exported = Cli.run("export", midi, "-o", wav);
        assertThat(exported.status).isEqualTo(1);
        assertThat(exported.err).contains("TUNE.DAT: this is a MIDI", "'velour import'");
        assertThat(wav).doesNotExist();
    }

    @Test
    void aProjectOfEffectsFillsAFolderOrGivesOnePiece() throws IOException {
        String block = " 1 0 1 500 800 0 0 0 128 0 0 0 0 ";
        Path project = Files.writeString(
                folder.resolve("fx.spj"),
                "SoundEffectsProjectV2 3 ../Door~/~key!" + block + "Jump" + block + "Jump" + block);
        Path effects = folder.resolve("effects");
        assertThat(Cli.succeed("import", project, "-o", effects).out.lines()).hasSize(3);
        assertThat(effects.toFile().list())
                .containsExactlyInAnyOrder("00-door-key.velour", "01-jump.velour", "02-jump.velour");
        assertThat(Cli.run("import", project, "-o", effects).err).contains("00-door-key.velour", "--force");
        assertThat(Cli.run("import", project, "-o", song).err).contains("3 pieces", "--piece");
        assertThat(Cli.run("import", project, "-o", song, "--piece", 3).err).contains("no piece 3", "0 to 2");
        Cli.succeed("import", project, "-o", song, "--piece", 1);
        assertThat(song).hasSameBinaryContentAs(effects.resolve("01-jump.velour"));
    }

    @Test
    void theHelpListsEveryFormat() {
        String help = Cli.succeed("import", "--help").out;
        ImportFormat.allExtensions().forEach(extension -> assertThat(help).contains("." + extension));
    }

    @Test
    void optionsOutOfRangeAreWrongUsage() {
        assertThat(Cli.run("import", midi, "-o", song, "--engine", "ABC").err).contains("must be one of P1S");
        assertThat(Cli.run("import", midi, "-o", song, "--channels", 17).status).isEqualTo(2);
        assertThat(Cli.run("import", midi, "-o", song, "--rows-per-beat", 0).status)
                .isEqualTo(2);
    }
}
