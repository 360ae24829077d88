package velour;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiField;
import japicmp.output.OutputFilter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import javassist.CtField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A program written against a release still compiles and links, as japicmp judges it, and its constants keep their
 * values. Each jar in {@code releases} holds the promised classes of one release.
 */
class ReleasedApiTest {
    private static final Path RELEASES = Path.of("src/test/resources/releases");

    private static final String SAMPLE = """
            public abstract class Sample extends Exception implements Cloneable {
                public static final int LIMIT = 8;
                public static void reset() {}
                public void play() {}
                public void save() {}
                static final int HIDDEN = 1;
            }
            """;

    @TempDir
    Path folder;

    @Test
    void nothingThatWasReleasedIsBroken() throws IOException {
        Path today = jar(Path.of("target/classes"), "velour");
        assertThat(RELEASES.toFile().list())
                .contains("1.0.0.jar")
                .allSatisfy(release -> assertThat(breaks(RELEASES.resolve(release), today))
                        .as("changes that break programs written for %s", release)
                        .isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            static void reset => void reset => METHOD_NO_LONGER_STATIC
            void play() {} => abstract void play(); => METHOD_NOW_ABSTRACT
            extends Exception => '' => SUPERCLASS_REMOVED
            implements Cloneable => '' => INTERFACE_REMOVED
            = 8 => = 9 => LIMIT was 8
            save() => save() throws Exception => METHOD_NOW_THROWS_CHECKED_EXCEPTION
            public abstract class => abstract class => CLASS_NO_LONGER_PUBLIC
            """)
    void eachKindOfBreakIsFound(String before, String after, String report) throws IOException {
        assertThat(breaks(compile(SAMPLE), compile(SAMPLE.replace(before, after))))
                .anySatisfy(line -> assertThat(line).contains(report));
    }

    @Test
    void additionsAndChangesToWhatIsNotPublicAreNoBreak() throws IOException {
        String more = SAMPLE.replace("public void play", "public void stop() {} public void play")
                .replace("HIDDEN = 1", "HIDDEN = 2");
        assertThat(breaks(compile(SAMPLE), compile(more))).isEmpty();
    }

    private static List<String> breaks(Path release, Path today) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        // The release's jar leaves out the classes that were not promised.
        options.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);
        List<JApiClass> types = new JarArchiveComparator(options)
                .compare(new JApiCmpArchive(release.toFile(), "release"), new JApiCmpArchive(today.toFile(), "today"));
        new OutputFilter(Options.newDefault()).filter(types); // leaves what is public or protected
        List<String> breaks = new ArrayList<>();
        for (JApiClass type : types) {
            if (type.getOldClass().isPresent()) {
                Stream.concat(
                                incompatibleChanges(type),
                                type.getFields().stream().flatMap(ReleasedApiTest::changedValue))
                        .forEach(change -> breaks.add(type.getFullyQualifiedName() + ": " + change));
            }
        }
        return breaks;
    }

    private static Stream<String> incompatibleChanges(JApiClass type) {
        return Stream.<List<? extends JApiCompatibility>>of(
                        List.of(type, type.getSuperclass()),
                        type.getInterfaces(),
                        type.getConstructors(),
                        type.getMethods(),
                        type.getFields())
                .flatMap(List::stream)
                .flatMap(part -> part.getCompatibilityChanges().stream()
                        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                        .map(change -> change.getType() + nameOf(part)));
    }

    private static String nameOf(JApiCompatibility part) {
        if (part instanceof JApiBehavior method) {
            return " in " + method.getName();
        }
        return part instanceof JApiField field ? " in " + field.getName() : "";
    }

    /** A constant's value is compiled into the programs that use it. japicmp does not compare values. */
    private static Stream<String> changedValue(JApiField field) {
        Optional<Object> now = field.getNewFieldOptional().map(CtField::getConstantValue);
        return field.getOldFieldOptional().map(CtField::getConstantValue).stream()
                .filter(released -> !now.equals(Optional.of(released)))
                .map(released -> field.getName() + " was " + released);
    }

    private Path compile(String source) throws IOException {
        Path classes = Files.createTempDirectory(folder, "sample");
        run("javac", Files.writeString(classes.resolve("Sample.java"), source).toString(), "-proc:none");
        return jar(classes, "Sample.class");
    }

    private Path jar(Path classes, String content) throws IOException {
        Path jar = Files.createTempDirectory(folder, "jar").resolve("classes.jar");
        run("jar", "--create", "--no-compress", "--file", jar.toString(), "-C", classes.toString(), content);
        return jar;
    }

    private static void run(String tool, String... args) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, args))
                .as(tool)
                .isZero();
    }
}
