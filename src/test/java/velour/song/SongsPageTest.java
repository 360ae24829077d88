package velour.song;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import velour.engine.SongStream;
import velour.io.SongFile;
import velour.testing.Songs;

/** Keeps the tables of docs/songs.md true to what the code declares. */
class SongsPageTest {
    private static final Path PAGE = Path.of("docs/songs.md");

    @Test
    void listsEveryVoice() throws IOException {
        assertThat(table("Voice", 3))
                .containsExactlyInAnyOrderElementsOf(Stream.of(VoiceType.values())
                        .map(type -> List.of(
                                TextFormat.of(type),
                                type.timbre() == null ? "" : type.timbre().key(),
                                type.parameters().stream().map(Parameter::key).collect(Collectors.joining(" "))))
                        .toList());
    }

    @Test
    void listsEveryParameter() throws IOException {
        assertThat(table("Parameter", 3))
                .containsExactlyInAnyOrderElementsOf(Stream.of(VoiceType.values())
                        .flatMap(type -> type.parameters().stream())
                        .distinct()
                        .map(SongsPageTest::describe)
                        .toList());
    }

    @Test
    void listsEveryMacro() throws IOException {
        assertThat(table("Macro", 2))
                .isEqualTo(Stream.of(MacroType.values())
                        .map(type -> List.of(TextFormat.of(type), range(type.min(), type.max(), "")))
                        .toList());
    }

    @Test
    void listsEveryEffect() throws IOException {
        assertThat(table("Effect", 2))
                .isEqualTo(Stream.of(EffectType.values())
                        .map(type -> List.of(type.form(), type.title()))
                        .toList());
    }

    @Test
    void theExamplePlays() throws IOException {
        String example = Files.readString(PAGE).split("```(json)?", -1)[1];
        Song song = SongFile.parse(example.getBytes(StandardCharsets.UTF_8), PAGE.toString());
        assertThat(Warnings.of(song)).isEmpty();
        assertThat(Songs.bits(SongStream.of(song)).cardinality()).isPositive();
    }

    private static List<String> describe(Parameter<?> parameter) {
        String key = parameter.key();
        if (parameter instanceof Parameter.Real real) {
            return List.of(key, range(real.min(), real.max(), real.unit()), TextFormat.of(real.initial()));
        } else if (parameter instanceof Parameter.Whole whole) {
            return List.of(key, range(whole.min(), whole.max(), whole.unit()), TextFormat.of(whole.initial()));
        } else if (parameter instanceof Parameter.Choice<?> choice) {
            String names = choice.choices().stream().map(TextFormat::of).collect(Collectors.joining(", "));
            return List.of(key, names, TextFormat.of(choice.initial()));
        } else if (parameter instanceof Parameter.Flag flag) {
            return List.of(key, "true, false", flag.initial().toString());
        }
        return List.of(key, parameter instanceof Parameter.Bank ? "a list" : "base64", "");
    }

    private static String range(double min, double max, String unit) {
        return (TextFormat.of(min) + " to " + TextFormat.of(max) + " " + unit).strip();
    }

    /** Returns the first columns of the table whose header starts with a word. */
    private static List<List<String>> table(String heading, int columns) throws IOException {
        return Files.readAllLines(PAGE).stream()
                .dropWhile(line -> !line.startsWith("| " + heading + " |"))
                .skip(2)
                .takeWhile(line -> line.startsWith("|"))
                .map(line -> Stream.of(line.replace("`", "").split("\\|", -1))
                        .skip(1)
                        .limit(columns)
                        .map(String::strip)
                        .toList())
                .toList();
    }
}
