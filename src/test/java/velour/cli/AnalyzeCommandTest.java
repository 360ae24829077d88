package velour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import velour.io.sound.SoundReader;

class AnalyzeCommandTest {
    @Test
    void aSoundThatIsCutOffIsMeasuredWithAWarning(@TempDir Path folder) throws IOException {
        Path sound = folder.resolve("noise.wav");
        Path csv = folder.resolve("out.csv");
        Cli.succeed("noise", "ovn", "-o", sound, "--seconds", 0.5);
        assertThat(Cli.run("analyze", sound, "-o", csv).err).doesNotContain("warning");

        Files.write(sound, Arrays.copyOf(Files.readAllBytes(sound), (int) Files.size(sound) - 100));
        Cli.Outcome outcome = Cli.run("analyze", sound, "-o", csv);
        assertThat(outcome.status).isZero();
        assertThat(outcome.err)
                .contains("noise.wav: warning: " + SoundReader.warnings(sound).get(0));
    }
}
