package velour.zx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import velour.testing.Tools;

/** Loads a tape in the Fuse emulator, with no display, and watches the machine through Fuse's debugger. */
final class Fuse {
    /** A write to the speaker's port, and its time in T-states. */
    record PortWrite(long time, int value) {}

    static final int SOUND_RATE = 48_000;

    /** Where the ROM calls its line editor, which takes 3 bytes. */
    static final int EDITOR = 0x12B0;

    private static final Path ROMS = Path.of("/usr/share/spectrum-roms");
    private static final int BOOT_FRAMES = 100;
    private static final int FONT = 0x3D00;

    /** The system variable that points at the line being typed, and those that point past it. */
    private static final int E_LINE = 23_641;

    private static final List<Integer> WORKSPACE = List.of(23_649, 23_651, 23_653);

    /** Where that line lies when there is no program. */
    private static final int FIRST_LINE = 0x5CCC;

    private final Path folder;
    private final Path tape;
    private final Machine machine;
    private final List<String> script = new ArrayList<>();
    private int breakpoints;

    Fuse(Path tape, Machine machine) throws IOException {
        Tools.require("fuse-sdl", "fmfconv");
        Tools.requireThat(Files.exists(ROMS.resolve("opense.rom")), "opense-basic is not installed");
        this.folder = Files.createTempDirectory(tape.toAbsolutePath().getParent(), "fuse");
        this.tape = tape;
        this.machine = machine;
        Files.copy(ROMS.resolve("opense.rom"), folder.resolve("48.rom"));
        Files.copy(ROMS.resolve("opense-stub.rom"), folder.resolve("128-0.rom"));
        Files.copy(ROMS.resolve("opense.rom"), folder.resolve("128-1.rom"));
        type(0, "\357\"\""); // LOAD ""
    }

    /** Runs debugger commands at a breakpoint. */
    Fuse at(String breakpoint, List<String> commands) {
        script.addAll(List.of("breakpoint " + breakpoint, "commands " + ++breakpoints));
        script.addAll(commands);
        script.addAll(List.of("continue", "end"));
        return this;
    }

    /**
     * Enters a line, once, when BASIC asks for one and holds a program of so many bytes. Fuse's own typist starts before
     * this ROM listens.
     */
    Fuse type(int programBytes, String line) {
        int start = FIRST_LINE + programBytes;
        String bytes = line + "\r\200";
        List<String> commands = new ArrayList<>();
        for (int i = 0; i < bytes.length(); i++) {
            commands.add("set " + (start + i) + " " + (int) bytes.charAt(i));
        }
        int end = start + bytes.length();
        WORKSPACE.forEach(
                at -> commands.addAll(List.of("set " + at + " " + end % 256, "set " + (at + 1) + " " + end / 256)));
        String done = "$typed" + programBytes;
        commands.addAll(List.of("set z80:pc " + (EDITOR + 3), "set " + done + " 1"));
        return at(
                EDITOR + " if [" + E_LINE + "] + 256 * [" + (E_LINE + 1) + "] == " + start + " && " + done + " == 0",
                commands);
    }

    /** Runs for so many seconds after the machine has started, and returns the numbers that breakpoints printed. */
    int[] run(double seconds) throws IOException, InterruptedException {
        at("time 0 if spectrum:frames >= " + (BOOT_FRAMES + Math.round(seconds * 50)), List.of("exit 0"));
        List<String> command = new ArrayList<>(
                List.of("fuse-sdl --no-auto-load --no-loading-sound --no-confirm-actions --speaker-type Unfiltered"
                        .split(" ")));
        command.addAll(List.of("--machine", machine.title().replace("K", ""), "--sound-freq", "" + SOUND_RATE));
        command.addAll(List.of("--movie-start", "run.fmf", "--movie-compr", "None", "--tape", tape.toString()));
        command.addAll(List.of("--debugger-command", String.join("\n", script)));
        ProcessBuilder fuse = new ProcessBuilder(command).directory(folder.toFile());
        // With a sound device that is a file and never waits, Fuse runs as fast as it can.
        fuse.environment().putAll(Map.of("HOME", folder.toString(), "SDL_VIDEODRIVER", "dummy"));
        fuse.environment()
                .putAll(Map.of("SDL_AUDIODRIVER", "disk", "SDL_DISKAUDIOFILE", "/dev/null", "SDL_DISKAUDIODELAY", "0"));
        Tools.Result result = Tools.run(fuse);
        assertThat(result.status()).as(result.err()).isZero();
        return result.out()
                .lines()
                .filter(line -> line.startsWith("0x"))
                .mapToInt(Integer::decode)
                .toArray();
    }

    /** Runs until the player has returned, or has played for so many seconds, and returns all that it wrote. */
    List<PortWrite> trace(double seconds) throws IOException, InterruptedException {
        // A breakpoint fires before its write, when the value is in A.
        at("port write 0xfe if z80:pc >= 0x8000", List.of("print spectrum:frames", "print ula:tstates", "print z80:a"));
        int[] printed = run(seconds);
        return IntStream.range(0, printed.length / 3)
                .mapToObj(i -> new PortWrite(time(printed, 3 * i), printed[3 * i + 2]))
                .toList();
    }

    /** Runs until the player has returned, and returns the seconds from its call, by the machine's own clock. */
    double secondsPlayed(double atMost) throws IOException, InterruptedException {
        List<String> now = List.of("print spectrum:frames", "print ula:tstates");
        at("0x8000", Stream.concat(now.stream(), Stream.of("set $called 1")).toList());
        at(
                "0x38 if $called == 1",
                Stream.concat(now.stream(), Stream.of("exit 0")).toList()); // the next interrupt
        int[] printed = run(atMost);
        assertThat(printed).hasSize(4);
        return (time(printed, 2) - time(printed, 0)) / (machine == Machine.ZX48 ? 3_500_000.0 : 3_546_900.0);
    }

    private long time(int[] printed, int at) {
        return (long) printed[at] * (machine == Machine.ZX48 ? 69_888 : 70_908) + printed[at + 1];
    }

    /** Returns the sound of the run. */
    float[] sound() throws IOException, InterruptedException {
        Path wav = folder.resolve("run.wav");
        assertThat(Tools.run("fmfconv", folder.resolve("run.fmf"), "--mono", "-y", wav)
                        .status())
                .isZero();
        return Sounds.decode(wav, SOUND_RATE);
    }

    /** Returns the commands that print a row of the screen. */
    static List<String> printRow(int row) {
        int start = 0x4000 + row / 8 * 2048 + row % 8 * 32;
        return IntStream.range(0, 256)
                .mapToObj(i -> "print [" + (start + i / 8 + i % 8 * 256) + "]")
                .toList();
    }

    /** Reads a printed row by the ROM's font. */
    static String readRow(int[] printed, int from) throws IOException {
        byte[] rom = Files.readAllBytes(ROMS.resolve("opense.rom"));
        StringBuilder text = new StringBuilder();
        for (int column = 0; column < 32; column++) {
            int cell = from + 8 * column;
            text.append((char) IntStream.range(' ', 128)
                    .filter(code -> IntStream.range(0, 8)
                            .allMatch(line -> (rom[FONT + 8 * (code - ' ') + line] & 255) == printed[cell + line]))
                    .findFirst()
                    .orElse('\0'));
        }
        return text.toString().strip();
    }
}
