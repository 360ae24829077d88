package velour.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.util.SystemInfo;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import velour.song.TextFormat;
import velour.testing.Tools;

/**
 * A test that takes a {@link UserRobot} and works a real window. It runs in a JVM of its own on a private display, since a
 * JVM's display and scale are fixed at its start, and so that it never takes over a developer's keyboard.
 */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@Test
@ExtendWith(OnScreen.Runner.class)
@interface OnScreen {
    /** The display's scale; the screen is 1280 by 720 at that scale. */
    double scale() default 1;

    /** Starts the other JVM, and is its main class. */
    final class Runner implements InvocationInterceptor, ParameterResolver {
        @Override
        public void interceptTestMethod(
                Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
                throws Exception {
            invocation.skip();
            Tools.requireThat(SystemInfo.isLinux, "only on Linux does Java draw on an X server");
            Tools.require("xdotool", "setxkbmap");
            Method method = call.getExecutable();
            double scale = method.getAnnotation(OnScreen.class).scale();
            // On X11 Java scales only by whole numbers; FlatLaf does the rest.
            String scaling =
                    (scale == Math.rint(scale) ? "-Dsun.java2d.uiScale=" : "-Dflatlaf.uiScale=") + TextFormat.of(scale);
            Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), method.getName());
            try (PrivateDisplay display = new PrivateDisplay((int) (1280 * scale), (int) (720 * scale))) {
                ProcessBuilder command = Tools.java(
                        List.of(scaling, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"),
                        Runner.class,
                        method.getDeclaringClass().getName(),
                        method.getName(),
                        folder);
                Tools.Result result = Tools.run(display.attach(command));
                assertThat(result.status())
                        .as("%s%nThe screen is in %s", result.err(), folder)
                        .isZero();
            }
        }

        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == UserRobot.class;
        }

        @Override
        public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return null;
        }

        public static void main(String[] args) throws Exception {
            UserRobot user = new UserRobot(Path.of(args[2]));
            Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
                (failure instanceof InvocationTargetException ? failure.getCause() : failure).printStackTrace();
                user.screenshot(user.folder.resolve("screen.png"));
                Runtime.getRuntime().halt(1);
            });
            Class<?> test = Class.forName(args[0]);
            test.getDeclaredMethod(args[1], UserRobot.class)
                    .invoke(test.getDeclaredConstructor().newInstance(), user);
            System.exit(0);
        }
    }
}
