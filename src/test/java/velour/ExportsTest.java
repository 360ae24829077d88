package velour;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import velour.cli.Cli;

/** The files in exports/ are what their recipes make today. */
class ExportsTest {
    private static final Path EXPORTS = Path.of("exports");

    static List<String> recipes() throws IOException {
        return Files.readAllLines(EXPORTS.resolve("recipes.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("recipes")
    void itIsCurrent(String recipe, @TempDir Path folder) throws IOException {
        List<String> words = List.of(recipe.split(" +"));
        Path made = folder.resolve(words.get(0));
        Cli.succeed(
                Stream.concat(Stream.of("export", "-o", made), words.stream().skip(1))
                        .toArray());
        assertThat(Files.mismatch(EXPORTS.resolve(words.get(0)), made))
                .withFailMessage("exports/%s is stale; run exports/remake", words.get(0))
                .isEqualTo(-1);
    }

    @Test
    void everyFileHasARecipe() throws IOException {
        try (Stream<Path> files = Files.list(EXPORTS)) {
            assertThat(files.map(file -> String.valueOf(file.getFileName()))
                            .filter(name -> !name.matches("remake|recipes\\.txt|\\..*")))
                    .containsExactlyInAnyOrderElementsOf(recipes().stream()
                            .map(recipe -> recipe.split(" ", 2)[0])
                            .toList());
        }
    }
}
