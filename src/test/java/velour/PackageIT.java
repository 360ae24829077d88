package velour;

import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.util.SystemInfo;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import velour.edit.PresetLibrary;
import velour.engine.SongStream;
import velour.io.OneBitFile;
import velour.io.SongFile;
import velour.testing.Tools;

/** The runnable jar and the launcher, as users meet them. Runs after packaging. */
class PackageIT {
    private static final Path JAR = Path.of("target/velour.jar").toAbsolutePath();
    private static final Path DEMO =
            Path.of("songs", PresetLibrary.demos().get(0)).toAbsolutePath();

    @TempDir
    Path folder;

    @Test
    void theJarCopiedElsewhereRunsEveryCommandWithNoWarning() throws Exception {
        Path jar = Files.copy(JAR, folder.resolve("a copy.jar"));
        Sequence tune = new Sequence(Sequence.PPQ, 96, 1);
        tune.getTracks()[0].add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_ON, 69, 100), 0));
        tune.getTracks()[0].add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_OFF, 69, 0), 96));
        MidiSystem.write(tune, 0, folder.resolve("a.mid").toFile());
        for (String command : List.of(
                "--version",
                "import a.mid -o a.velour",
                "info a.velour",
                "export a.velour -o a.tap",
                "export a.velour -o a.wav",
                "analyze a.wav -o a.png",
                "noise covn -o covn.csv",
                "completion")) {
            Tools.Result result = Tools.run(java(jar, command.split(" ")));
            assertThat(result.err()).as(command).isEmpty();
            assertThat(result.status()).as(command).isZero();
        }
        assertThat(Tools.run(java(jar, "--version")).out()).matches("velour \\d+\\.\\d+\\.\\d+\\s+");
    }

    @Test
    void withNoDisplayTheEditorSaysSoInALine() throws Exception {
        Tools.requireThat(SystemInfo.isLinux, "other systems always have a display");
        ProcessBuilder command = java(JAR);
        command.environment().remove("DISPLAY");
        Tools.Result result = Tools.run(command);
        assertThat(result.status()).isOne();
        assertThat(result.err())
                .startsWith("velour: the editor needs a display")
                .hasLineCount(1);
    }

    @Test
    void anExportLoadsNoSwingOrAwt() throws Exception {
        ProcessBuilder command = java(JAR, "export", DEMO.toString(), "-o", "demo.wav");
        command.command().add(1, "-verbose:class");
        assertThat(Tools.run(command).out())
                .contains("velour.engine.Renderer")
                .doesNotContain("javax.swing", "java.awt", "velour.ui");
    }

    @Test
    void theLauncherWorksFromAnyFolderThroughALink() throws Exception {
        Tools.require("sh");
        Path link = Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("my bin")).resolve("v"),
                Path.of("velour").toAbsolutePath());
        Tools.Result result =
                Tools.run(new ProcessBuilder(link.toString(), "export", DEMO.toString(), "-o", "here.1bit")
                        .directory(folder.toFile()));
        assertThat(result.err()).isEmpty();
        assertThat(OneBitFile.read(folder.resolve("here.1bit")).length())
                .isEqualTo(SongStream.of(SongFile.read(DEMO)).length());
        Files.delete(link); // JUnit warns of a link that leaves its folder
    }

    @Test
    void bashCompletesCommandsAndOptions() throws Exception {
        Tools.require("bash");
        Path script = Files.writeString(
                folder.resolve("complete.sh"),
                Tools.run(java(JAR, "completion")).out());
        String ask =
                "source \"$0\"; COMP_WORDS=(velour export --ste); COMP_CWORD=2; COMP_LINE='velour export --ste'; _complete_velour; echo ${COMPREPLY[@]}";
        assertThat(Tools.run("bash", "-c", ask, script).out()).isEqualTo("--stems\n");
    }

    @Test
    void theJarKeepsTheNoticesThatItsListPointsTo() throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(JAR)) {
            String list = Files.readString(jar.getPath("META-INF/THIRD-PARTY.txt"));
            assertThat(java.util.regex.Pattern.compile("(META-INF|com)/[\\w/-]+(\\.txt)?")
                            .matcher(list)
                            .results())
                    .hasSize(4)
                    .allSatisfy(path -> assertThat(jar.getPath(path.group())).isNotEmptyFile());
        }
    }

    private ProcessBuilder java(Path jar, String... args) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-jar", jar.toString()));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("XDG_CONFIG_HOME", folder.toString());
        return builder;
    }
}
