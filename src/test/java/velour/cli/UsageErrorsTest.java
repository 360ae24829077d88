package velour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a newcomer types by guesswork. */
class UsageErrorsTest {
    @ParameterizedTest
    @ValueSource(strings = {"exprot", "exprot song.velour -o song.wav", "help exprot"})
    void aMistypedCommandIsWrongUsage(String command) {
        Cli.Outcome outcome = Cli.run((Object[]) command.split(" ", -1));
        assertThat(outcome.err)
                .contains("\"exprot\" is not a command", "export")
                .hasLineCount(2);
        assertThat(outcome.status).isEqualTo(2);
    }

    @Test
    void helpIsAWordToo() {
        assertThat(Cli.succeed("help").out).isEqualTo(Cli.succeed("--help").out);
        assertThat(Cli.succeed("help", "--help").out).isEqualTo(Cli.succeed("--help").out);
        assertThat(Cli.succeed("help", "export").out).startsWith("Usage: velour export");
    }

    @Test
    void aSoundFileIsNotTakenForBrokenJson(@TempDir Path folder) {
        Path wav = folder.resolve("noise.wav");
        Cli.succeed("noise", "white", "-o", wav, "--seconds", 0.01);
        assertThat(Cli.run("info", wav).err).contains("noise.wav: this is a sound file, not a song");
    }
}
