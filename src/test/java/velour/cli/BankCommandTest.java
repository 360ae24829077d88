package velour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code velour bank}, and the options that {@code export} shares with it. */
class BankCommandTest {
    private static final String COIN = "songs/sfx/coin.velour";

    @TempDir
    Path folder;

    private Cli.Outcome run(String command, String output, String options) {
        return Cli.run(Stream.concat(
                        Stream.of(command, COIN, "-o", folder.resolve(output)),
                        Stream.of(options.split(" ")).filter(word -> !word.isEmpty()))
                .toArray());
    }

    @Test
    void aProjectAddsAllItsEffectsAndAStreamPlaysAsItIs() throws IOException {
        Path project = Files.writeString(
                folder.resolve("fx.spj"),
                "SoundEffectsProjectV2 2 Zap~it 1 0 20 300 2000 -50 0 0 128 0 0 0 0 Thud 1 1 4 500 0 0 40 10 0 0 0 0 0 0");
        Cli.Outcome outcome = Cli.succeed("bank", COIN, project, "exports/coin.1bit", "-o", folder.resolve("all.bin"));
        assertThat(outcome.out
                        .lines()
                        .map(line ->
                                line.strip().replaceAll("^(\\d+) +\\d+", "$1").replaceAll(" +", " ")))
                .contains(
                        "0 coin velour_piece_coin",
                        "1 Zap it velour_piece_zap_it",
                        "2 Thud velour_piece_thud",
                        "3 coin velour_piece_coin_2",
                        Files.size(folder.resolve("all.bin")) + " Total");
        assertThat(outcome.err).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bank   | a.wav | --org 40000      | 2 | a bank is bin, asm, tap or tzx
            bank   | a.bin | --border 8       | 2 | 0 to 7, or basic
            bank   | a.bin | --stop fire      | 2 | keys, space and kempston
            bank   | a.bin | --stop keys,none | 2 | or none
            bank   | a.bin | --slice 1        | 2 | from 2 to 1000
            bank   | a.asm | --prefix 1up     | 2 | it must be a letter
            bank   | a.asm | --dialect tasm   | 2 | pasmo, sdcc, z88dk
            bank   | a.bin | --org 100        | 2 | from 32768 to 65535
            bank   | a.bin | --org 65500      | 1 | piece 0 "coin"
            bank   | a.bin | missing.velour   | 1 | missing.velour
            export | a.wav | --slice 10       | 2 | --slice does not apply to .wav
            export | a.ay  | --border 1       | 2 | --border does not apply to .ay""")
    void whatCannotBeDoneIsRefusedAndLeavesNoFile(
            String command, String name, String options, int status, String message) {
        Cli.Outcome outcome = run(command, name, options);
        assertThat(outcome.status).isEqualTo(status);
        assertThat(outcome.err).contains(message);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void exportTakesTheGamesOptionsAndKeepsItsDefaults() throws IOException {
        assertThat(run("export", "coin.s", "--dialect sdcc --prefix coin --slice 5").status)
                .isZero();
        assertThat(folder.resolve("coin.h")).content().contains("coin_play(void)", "coin_next(void)");
        run("export", "plain.bin", "");
        run("export", "said.bin", "--border 0 --stop keys");
        assertThat(folder.resolve("said.bin")).hasSameBinaryContentAs(folder.resolve("plain.bin"));
        assertThat(Cli.run("export", COIN, "--format", "asm", "--dialect", "sdcc", "-o", "-").err)
                .contains("C header");
    }
}
