package velour.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import velour.testing.Tools;

/** An X server that only a test sees, with a window manager so that focus behaves as on a desktop. */
public final class PrivateDisplay implements AutoCloseable {
    private final Process server;
    private final Process manager;
    private final String name;

    public PrivateDisplay(int width, int height) throws IOException {
        Tools.require("Xvfb", "openbox");
        server = new ProcessBuilder(
                        "Xvfb",
                        "-displayfd",
                        "1",
                        "-noreset",
                        "-nolisten",
                        "tcp",
                        "-screen",
                        "0",
                        width + "x" + height + "x24")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        name = ":" + server.inputReader().readLine();
        manager = attach(new ProcessBuilder("openbox", "--sm-disable", "--startup", "echo ready"))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(manager.inputReader().lines().anyMatch("ready"::equals))
                .as("the window manager starts")
                .isTrue();
    }

    /** Makes this a command's display, and returns the command. */
    public ProcessBuilder attach(ProcessBuilder command) {
        command.environment().put("DISPLAY", name);
        command.environment().remove("WAYLAND_DISPLAY");
        return command;
    }

    @Override
    public void close() {
        manager.destroyForcibly();
        server.destroy();
        server.onExit().join();
    }
}
