package velour.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * A real-time sound device that only a test hears: a PulseAudio server with a null sink, which is being recorded.
 * A child JVM with its {@link #environment} finds it as the default device.
 */
public final class PrivateSoundCard implements AutoCloseable {
    /** Of the device and the recording, in Hz. */
    public static final int RATE = 48_000;

    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(60);

    private final Path folder;
    private final Path recording;
    private final List<Process> processes = new ArrayList<>();

    private PrivateSoundCard(Path folder) {
        this.folder = folder;
        this.recording = folder.resolve("parec.out");
    }

    /** Starts the device and the recording, or skips the test when PulseAudio is missing. */
    public static PrivateSoundCard start() throws IOException, InterruptedException {
        Tools.require("pulseaudio", "parec");
        PrivateSoundCard card = new PrivateSoundCard(Files.createTempDirectory("velour-card"));
        try {
            card.connect();
            return card;
        } catch (IOException | InterruptedException | AssertionError e) {
            card.close();
            throw e;
        }
    }

    private void connect() throws IOException, InterruptedException {
        Path socket = folder.resolve("socket");
        Files.writeString(folder.resolve("asound.conf"), "pcm.!default { type pulse }\nctl.!default { type pulse }\n");
        // Modules load in order, so the sink is there once the socket is.
        launch(
                "pulseaudio",
                "-n",
                "--daemonize=no",
                "--exit-idle-time=-1",
                "--use-pid-file=no",
                "--load=module-null-sink sink_name=card channels=1 norewinds=1 rate=" + RATE,
                "--load=module-native-protocol-unix auth-anonymous=1 socket=" + socket);
        await("PulseAudio starts", () -> Files.exists(socket));
        launch(
                "parec",
                "--device=card.monitor",
                "--latency-msec=20",
                "--format=s16le",
                "--channels=1",
                "--rate=" + RATE);
        await("the recording starts", () -> recording.toFile().length() > 0);
    }

    /** Returns the variables that lead a process to this device. */
    public Map<String, String> environment() {
        return Map.of(
                "PULSE_SERVER", "unix:" + folder.resolve("socket"),
                "PULSE_COOKIE", folder.resolve("cookie").toString(),
                "ALSA_CONFIG_PATH", folder.resolve("asound.conf").toString());
    }

    /** Gives a command the {@link #environment}, and returns it. */
    public ProcessBuilder attach(ProcessBuilder command) {
        command.environment().putAll(environment());
        return command;
    }

    /** Returns all that has been played so far, from -1 to 1, with the silence around it. */
    public float[] samples() throws IOException, InterruptedException {
        // A quarter of a second more, for the sound that is still on its way to the recorder.
        long enough = Files.size(recording) + RATE / 2;
        await("the recording goes on", () -> recording.toFile().length() >= enough);
        ShortBuffer shorts = ByteBuffer.wrap(Files.readAllBytes(recording))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asShortBuffer();
        float[] samples = new float[shorts.remaining()];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = shorts.get(i) / 32_768f;
        }
        return samples;
    }

    @Override
    public void close() throws IOException {
        for (Process process : processes) {
            process.destroyForcibly().onExit().join();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    private void launch(String... command) throws IOException {
        ProcessBuilder builder = attach(new ProcessBuilder(command))
                .redirectOutput(folder.resolve(command[0] + ".out").toFile())
                .redirectError(
                        ProcessBuilder.Redirect.appendTo(folder.resolve("log").toFile()));
        for (String home : List.of("HOME", "XDG_RUNTIME_DIR", "XDG_CONFIG_HOME")) {
            builder.environment().put(home, folder.toString());
        }
        processes.add(builder.start());
    }

    private void await(String event, BooleanSupplier happened) throws IOException, InterruptedException {
        long start = System.nanoTime();
        while (!happened.getAsBoolean()) {
            assertThat(System.nanoTime() - start < PATIENCE_NANOS
                            && processes.stream().allMatch(Process::isAlive))
                    .as("%s%n%s", event, Files.readString(folder.resolve("log")))
                    .isTrue();
            Thread.sleep(20);
        }
    }
}
