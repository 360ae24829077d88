package velour.testing;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/**
 * PIT starts a JVM for each class that it mutates, and lists the tests there by running them all. This skips their bodies
 * during that listing. Only the mutation profile switches it on.
 */
public final class QuickPitDiscovery implements InvocationInterceptor {
    private static final boolean MUTATING =
            System.getProperty("sun.java.command", "").contains("MutationTestMinion");
    private static final Path CLASSES = Path.of("target", "classes");

    static {
        if (MUTATING) {
            try {
                initializeClasses();
            } catch (IOException | ClassNotFoundException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    /** A constant made while a mutant is in place would stay wrong, and seem to kill every later mutant. */
    private static void initializeClasses() throws IOException, ClassNotFoundException {
        for (String name : List.of("song", "engine", "edit", "io")) {
            try (Stream<Path> files = Files.walk(CLASSES.resolve("velour").resolve(name))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    if (Files.readString(file, StandardCharsets.ISO_8859_1).contains("<clinit>")) {
                        String path = CLASSES.relativize(file).toString();
                        Class.forName(path.replace(".class", "").replace(File.separatorChar, '.'));
                    }
                }
            }
        }
    }

    @Override
    public void interceptTestMethod(
            Invocation<Void> test, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        if (MUTATING && isListing()) {
            test.skip();
        } else {
            test.proceed();
        }
    }

    @Override
    public void interceptTestTemplateMethod(
            Invocation<Void> test, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        interceptTestMethod(test, method, context);
    }

    private static boolean isListing() {
        return StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getClassName().endsWith(".JUnit5TestUnitFinder")));
    }
}
