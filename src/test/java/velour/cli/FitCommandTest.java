package velour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import velour.io.SongFile;
import velour.song.Instrument;
import velour.song.Notes;
import velour.song.Patch;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.VoiceType;

class FitCommandTest {
    @TempDir
    Path folder;

    private Path wide() throws IOException {
        Path file = folder.resolve("wide.velour");
        Pattern chord = Pattern.of(
                IntStream.range(0, 10).mapToObj(i -> Notes.name(30 + 4 * i)).collect(Collectors.joining("|")));
        SongFile.write(Song.of(List.of(Instrument.of("", Patch.of(VoiceType.PULSE))), List.of(chord)), file);
        return file;
    }

    @Test
    void aWideSongBecomesATape() throws IOException {
        Path small = folder.resolve("small.velour");
        assertThat(Cli.succeed("fit", wide(), "-o", small).out).contains("48K", "Merged 10 channels");
        assertThat(Cli.succeed("export", small, "-o", folder.resolve("small.tap")).err)
                .isEmpty();
        Cli.Outcome piped = Cli.succeed("fit", "--zx", small, "-o", "-");
        assertThat(small).hasBinaryContent(piped.bytes);
        assertThat(piped.err).contains("unchanged");
    }

    @Test
    void nothingIsReplacedUnaskedAndWrongOptionsAreNamed() throws IOException {
        Path wide = wide();
        Path mine = Files.writeString(folder.resolve("mine.velour"), "mine");
        assertThat(Cli.run("fit", wide, "-o", mine).err).contains("--force");
        assertThat(Cli.run("fit", wide, "-o", wide, "--force").err).contains("this is the input file");
        assertThat(Cli.run("fit", wide, "-o", folder.resolve("a.tap")).err).contains("'velour export'");
        assertThat(Cli.run("fit", wide, "-o", "-", "--channels", 9).status).isEqualTo(2);
        assertThat(Cli.run("fit", wide, "-o", "-", "--zx", 16).err).contains("48 or 128");
        assertThat(mine).hasContent("mine");
        Cli.succeed("fit", wide, "-o", mine, "--force", "--channels", 2, "--zx", 128);
        assertThat(SongFile.read(mine).channels()).hasSize(2);
    }
}
