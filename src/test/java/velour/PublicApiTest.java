package velour;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The library's promise. Every signature in {@code api.txt} has been released and must stay; a new one is added there by
 * hand, so that nothing becomes public by accident.
 */
class PublicApiTest {
    private static final List<String> PACKAGES =
            List.of("random", "noise", "signal", "song", "engine", "io", "io.export", "io.importer", "zx");
    private static final List<Class<?>> CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("velour").stream()
                    .filter(type -> PACKAGES.contains(type.getPackageName().substring("velour.".length())))
                    .<Class<?>>map(JavaClass::reflect)
                    .filter(PublicApiTest::isPromised)
                    .toList();

    @Test
    void theLibraryHasExactlyThePromisedSignatures() throws IOException {
        List<String> promised = Files.readAllLines(Path.of("src/test/resources/api.txt"));
        List<String> present =
                CLASSES.stream().flatMap(PublicApiTest::signatures).sorted().toList();
        Files.write(Path.of("target/api.txt"), present);
        assertThat(promised.stream().filter(line -> !present.contains(line)))
                .as("promised, but gone")
                .isEmpty();
        assertThat(present.stream().filter(line -> !promised.contains(line)))
                .as("public, but not in api.txt")
                .isEmpty();
    }

    @Test
    void promisedSignaturesUseOnlyPromisedTypes() {
        Set<String> names = CLASSES.stream().map(Class::getName).collect(Collectors.toSet());
        assertThat(CLASSES.stream()
                        .flatMap(PublicApiTest::signatures)
                        .flatMap(line ->
                                Stream.of(line.replaceAll("[#][\\w]+", "").split("[^\\w.$]+")))
                        .filter(word -> word.startsWith("velour."))
                        .distinct())
                .isNotEmpty()
                .allMatch(names::contains);
    }

    /** A class that is public only so that Velour's other packages can reach it is tagged {@code @hidden}. */
    private static boolean isPromised(Class<?> type) {
        if (!Modifier.isPublic(type.getModifiers())) {
            return false;
        }
        if (type.getEnclosingClass() != null) {
            return isPromised(type.getEnclosingClass());
        }
        try {
            return !Files.readString(Path.of("src/main/java", type.getName().replace('.', '/') + ".java"))
                    .contains("@hidden");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Stream<String> signatures(Class<?> type) {
        List<String> lines = new ArrayList<>(List.of(type.getName()));
        for (Constructor<?> constructor : type.getConstructors()) {
            lines.add(type.getName() + "#new" + parameters(constructor.getGenericParameterTypes()));
        }
        for (Field field : type.getDeclaredFields()) {
            if (Modifier.isPublic(field.getModifiers())) {
                lines.add(type.getName() + "#" + field.getName() + " "
                        + field.getGenericType().getTypeName());
            }
        }
        for (Method method : type.getDeclaredMethods()) {
            boolean ofEveryObject = Set.of("equals", "hashCode", "toString", "values", "valueOf")
                            .contains(method.getName())
                    && !(type.isRecord() && method.getName().equals("values"));
            if (Modifier.isPublic(method.getModifiers()) && !method.isSynthetic() && !ofEveryObject) {
                lines.add(type.getName() + "#" + method.getName() + parameters(method.getGenericParameterTypes()) + " "
                        + method.getGenericReturnType().getTypeName());
            }
        }
        return lines.stream().map(line -> line.replaceAll("java(\\.[a-z]+)+\\.", ""));
    }

    private static String parameters(java.lang.reflect.Type[] types) {
        return Stream.of(types).map(java.lang.reflect.Type::getTypeName).collect(Collectors.joining(", ", "(", ")"));
    }
}
