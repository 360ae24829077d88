package velour.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Toolkit;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JRootPane;
import velour.audio.AutomaticBuffer;
import velour.audio.SoundCard;
import velour.audio.SoundLine;
import velour.audio.SoundProblem;
import velour.edit.PresetLibrary;
import velour.io.SongFile;
import velour.machine.table.Machines;
import velour.song.Cell;
import velour.song.Channel;
import velour.song.Effect;
import velour.song.EffectType;
import velour.song.Instrument;
import velour.song.Mix;
import velour.song.Order;
import velour.song.Pattern;
import velour.song.Row;
import velour.song.Song;
import velour.testing.Await;
import velour.testing.PrivateSoundCard;
import velour.testing.Songs;
import velour.testing.Tools;
import velour.ui.session.MachineChoice;
import velour.ui.session.SynthesizerSelector;

/**
 * Measures the editor on a private display and sound card: its start, a full repaint, the time from a key to its sound,
 * and dropouts while it is being worked. Run it with {@code mvn -Pbench -Dbench.main=velour.ui.EditorBenchmark}.
 */
public final class EditorBenchmark {
    private static final List<String> PARTS = List.of("start", "repaint", "latency", "dropouts", "spectrum");
    private static final List<String> LAUNCHER_OPTIONS = List.of(
            "-XX:+UseSerialGC",
            "-Xmn16m",
            "-XX:MetaspaceSize=128m",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:-UsePerfData",
            "-XX:+UseTransparentHugePages",
            "-XX:TieredStopAtLevel=1");
    private static final Color BACKGROUND = new Color(0x17171D);

    private final UserRobot user;

    private EditorBenchmark(UserRobot user) {
        this.user = user;
    }

    /** With a part and a folder, measures that part here; otherwise starts a JVM on the private devices for each. */
    public static void main(String[] args) throws Exception {
        if (args.length == 2) {
            new EditorBenchmark(new UserRobot(Path.of(args[1]))).measure(args[0]);
            System.exit(0);
        }
        for (String part : PARTS.contains(args[0]) ? List.of(args[0]) : PARTS) {
            try (PrivateDisplay display = new PrivateDisplay(1920, 1080);
                    PrivateSoundCard card = PrivateSoundCard.start()) {
                Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), part);
                ProcessBuilder command = Tools.java(LAUNCHER_OPTIONS, EditorBenchmark.class, part, folder);
                card.attach(display.attach(command)).inheritIO().start().waitFor();
                if (part.equals("dropouts")) {
                    countDropouts(card.samples());
                }
            }
        }
    }

    private void measure(String part) throws Exception {
        switch (part) {
            case "start" -> start();
            case "repaint" -> repaint();
            case "latency" -> latency();
            case "dropouts" -> work(crowded(), MachineChoice.STUDIO);
            default -> work(SongFile.read(Path.of("songs/night-shift.velour")), MachineChoice.of(Machines.DEFAULT));
        }
    }

    /** From running the launcher until the grid is on the screen. */
    private void start() throws Exception {
        Tools.run("./velour", "--version");
        double[] millis = new double[10];
        for (int i = 0; i < millis.length; i++) {
            Await.until(
                    "the screen is empty",
                    () -> user.robot.getPixelColor(960, 540).equals(Color.BLACK));
            ProcessBuilder launcher = new ProcessBuilder("./velour").inheritIO();
            launcher.environment().put("XDG_CONFIG_HOME", user.folder.toString());
            long begin = System.nanoTime();
            Process editor = launcher.start();
            Await.until("the grid is drawn", () -> {
                user.robot.delay(15); // looking more often would slow what is being measured
                return user.robot.getPixelColor(470, 400).equals(BACKGROUND);
            });
            millis[i] = (System.nanoTime() - begin) / 1e6;
            user.robot.delay(500);
            editor.destroy();
            editor.waitFor();
            user.robot.delay(2500);
        }
        report("start to a drawn window", millis);
    }

    /** The whole window, to the X server, with every field of 16 channels filled and in sight. */
    private void repaint() throws IOException {
        Files.writeString(user.folder.resolve("settings.properties"), "window=0 0 1920 1080 1\nzoom=70%\n");
        user.start(crowded());
        JRootPane all = user.window.frame.getRootPane();
        user.await("it is maximised", () -> all.getWidth() == 1920);
        user.keys("PAGE_DOWN", "PAGE_DOWN", "PAGE_DOWN", "PAGE_DOWN");
        double[] millis = new double[1500];
        Arrays.setAll(
                millis,
                i -> user.get(() -> {
                    long begin = System.nanoTime();
                    all.paintImmediately(all.getBounds());
                    Toolkit.getDefaultToolkit().sync();
                    return (System.nanoTime() - begin) / 1e6;
                }));
        user.screenshot(user.folder.resolve("screen.png"));
        report("full repaint", Arrays.copyOfRange(millis, 1000, millis.length));
    }

    /** From a key's press until its sound has come back from the sound server. */
    private void latency() throws Exception {
        user.start(Songs.of(Songs.SQUARE, ""), EditorBenchmark::openDevice);
        Process recorder = new ProcessBuilder(
                        "parec",
                        "--device=card.monitor",
                        "--latency-msec=2",
                        "--format=u8",
                        "--channels=1",
                        "--rate=48000")
                .start();
        // Another process presses the key: one that this JVM sends itself can lie unread for a third of a second.
        Process keyboard = new ProcessBuilder("xdotool", "-").start();
        try (InputStream sound = recorder.getInputStream();
                PrintWriter keys = new PrintWriter(keyboard.outputWriter(), true)) {
            user.robot.delay(2000);
            double[] millis = new double[40];
            for (int i = 0; i < millis.length; i++) {
                user.robot.delay(300 + i);
                sound.skipNBytes(sound.available());
                long begin = System.nanoTime();
                keys.println("keydown --delay 0 n");
                while (Math.abs(sound.read() - 128) < 16) {
                    assertThat(recorder.isAlive()).isTrue();
                }
                millis[i] = (System.nanoTime() - begin) / 1e6;
                keys.println("keyup --delay 0 n");
            }
            report("key to sound", millis);
        } finally {
            recorder.destroy();
        }
    }

    /** A minute of scrolling, typing and undoing while the song plays. */
    private void work(Song song, MachineChoice machine) {
        user.start(song, EditorBenchmark::openDevice);
        SynthesizerSelector selector = user.window.session.synthesizerSelector;
        user.get(Executors.callable(() -> selector.setTarget(machine)));
        user.robot.delay(1500);
        user.robot.mouseMove(900, 500);
        user.keys("F5", "SPACE");
        int edits = 0;
        for (long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(60); System.nanoTime() < end; edits += 4) {
            user.robot.mouseWheel(3);
            user.keys("ctrl F2", "DELETE", "PAGE_DOWN", "ctrl Z", "INSERT");
            user.robot.delay(40);
        }
        System.out.println("edits while playing, heard as " + machine.title() + ": " + edits);
        assertThat(user.get(selector::refusal)).isEmpty();
    }

    /** As the editor does, but says each length of buffer: any after the first follows a dropout. */
    private static SoundLine openDevice(String name, int buffer) throws SoundProblem {
        return AutomaticBuffer.open(
                millis -> {
                    System.out.println("buffer: " + millis + " ms");
                    return SoundCard.open(name, millis);
                },
                buffer);
    }

    /** Fifteen busy channels under one that replaces them all with a steady A-4, in which any gap shows. */
    private static Song crowded() {
        List<Instrument> kit = PresetLibrary.newSong().instruments();
        Random random = new Random(1);
        Supplier<Cell> busy = () -> new Cell(
                36 + random.nextInt(36),
                1 + random.nextInt(10),
                random.nextInt(16),
                List.of(new Effect(EffectType.VIBRATO, 0x44)));
        List<Row> rows = Stream.generate(() ->
                        new Row(Stream.generate(busy).limit(15).toList()).withCell(15, Cell.parse("A-4 00 F EA01")))
                .limit(256)
                .toList();
        return Song.of(Stream.concat(Stream.of(Songs.SQUARE), kit.stream()).toList(), List.of(new Pattern("", rows)))
                .withChannel(15, Channel.named("").withMix(Mix.REPLACE))
                .withOrder(Order.of(0).withLoop(0));
    }

    private static void countDropouts(float[] samples) {
        int[] rises = IntStream.range(1, samples.length)
                .filter(i -> samples[i - 1] < 0 && samples[i] >= 0 && samples[i] - samples[i - 1] > 0.05)
                .toArray();
        double period = PrivateSoundCard.RATE / 440.0;
        // The first and last cycles are the start, as the DC settles, and the end of the process.
        List<String> wrong = IntStream.range(20, rises.length - 20)
                .filter(i -> Math.abs(rises[i] - rises[i - 1] - period) > 2)
                .mapToObj(i -> String.format(Locale.ROOT, "%.2f s", i / 440.0))
                .toList();
        System.out.printf(
                Locale.ROOT, "dropouts: %d in %.1f s of tone %s%n", wrong.size(), rises.length / 440.0, wrong);
    }

    private static void report(String what, double[] millis) {
        double[] sorted = DoubleStream.of(millis).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "%s: median %.1f ms, 95%% under %.1f, worst %.1f%n",
                what,
                sorted[sorted.length / 2],
                sorted[sorted.length * 95 / 100],
                sorted[sorted.length - 1]);
    }
}
