package velour.song;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaConstructorCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * A record that gains a field keeps its old constructor for other programs, so a {@code with} method that still called
 * it would compile, and drop the field. Held to the full constructor, it does not compile until it passes the field on.
 */
class WithMethodsTest {
    @Test
    void recordsCopyThemselvesOnlyThroughTheirFullConstructor() {
        List<JavaConstructorCall> copies = new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("velour.song").stream()
                        .filter(JavaClass::isRecord)
                        .flatMap(type -> type.getMethods().stream())
                        .filter(method -> method.getName().startsWith("with"))
                        .flatMap(method -> method.getConstructorCallsFromSelf().stream())
                        .filter(call -> call.getTargetOwner().equals(call.getOriginOwner()))
                        .toList();
        assertThat(copies).hasSizeGreaterThan(20).allMatch(WithMethodsTest::passesEveryField);
    }

    private static boolean passesEveryField(JavaConstructorCall call) {
        return call.getTarget().getRawParameterTypes().stream()
                .map(JavaClass::reflect)
                .toList()
                .equals(Stream.of(call.getTargetOwner().reflect().getRecordComponents())
                        .map(RecordComponent::getType)
                        .toList());
    }
}
