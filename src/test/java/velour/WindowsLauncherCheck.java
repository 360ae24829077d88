package velour;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import velour.testing.Tools;

/**
 * Runs {@code velour.cmd} under Wine, with a stand-in for Java, Maven and PowerShell. Wine is slow to install and start,
 * so this runs only when it is named: see docs/building.md.
 */
class WindowsLauncherCheck {
    private static final Path WINE = Path.of("target/wine").toAbsolutePath();
    private static final Path STAND_IN = Path.of("target/stand-in.exe").toAbsolutePath();
    private static final String QUICK_COMPILER = "-XX:TieredStopAtLevel=1";
    private static final String ARCHIVE = "-XX:SharedArchiveFile=";

    @TempDir
    Path folder;

    private final Map<String, String> environment = new HashMap<>();
    private Path home;
    private Path jdk;
    private Path jar;
    private List<List<String>> calls = List.of();

    @BeforeAll
    static void compileTheStandIn() throws Exception {
        Tools.require("wine", "x86_64-w64-mingw32-gcc");
        Tools.Result result = Tools.run(
                "x86_64-w64-mingw32-gcc", "-municode", "src/test/resources/velour/stand-in.c", "-o", STAND_IN);
        assertThat(result.status()).as(result.err()).isZero();
    }

    @AfterAll
    static void stopWine() throws Exception {
        Tools.run("env", "WINEPREFIX=" + WINE, "wineserver", "--wait");
    }

    @BeforeEach
    void layOutACheckout() throws IOException {
        home = Files.createDirectory(folder.resolve("Zoë's música (new)"));
        Files.copy(Path.of("velour.cmd"), home.resolve("velour.cmd"));
        Files.writeString(
                Files.createDirectory(home.resolve("songs")).resolve("index.txt"), "first.velour\nsecond.velour\n");
        jar = Files.writeString(Files.createDirectory(home.resolve("target")).resolve("velour.jar"), "jar");
        jdk = folder.resolve("Program Files (x86)/Jäva 17");
        Files.copy(STAND_IN, Files.createDirectories(jdk.resolve("bin")).resolve("java.exe"));
        Path tools = Files.createDirectory(folder.resolve("tools"));
        Files.copy(STAND_IN, tools.resolve("mvn.exe"));
        Files.copy(STAND_IN, tools.resolve("powershell.exe"));
        environment.put("WINEPATH", windows(tools) + ";" + windows(home));
        environment.put("JAVA_HOME", windows(jdk));
    }

    @Test
    void argumentsAndTheStatusPassThrough() throws Exception {
        environment.putAll(Map.of("JAVA_OPTS", "-Xmx1g -Da=b", "FAIL_ON", "--stems"));
        Tools.Result result = launch("export", "Für Élise & me!.velour", "take(2)", "--stems");
        assertThat(result).isEqualTo(new Tools.Result(3, "", ""));
        assertThat(lastCall())
                .startsWith(windows(jdk.resolve("bin/java.exe")))
                .containsSubsequence(QUICK_COMPILER, "-Xmx1g", "-Da=b")
                .endsWith("-jar", windows(jar), "export", "Für Élise & me!.velour", "take(2)", "--stems");
    }

    @Test
    void theArchiveIsMadeOnceForEachJar() throws Exception {
        assertThat(launch()).isEqualTo(new Tools.Result(0, "", ""));
        assertThat(calls).hasSize(4);
        assertThat(calls.get(1)).containsSequence("export", windows(home.resolve("songs/first.velour")));
        Path archive = onlyArchive();
        assertThat(archive).hasContent("made");
        assertThat(lastCall()).contains(ARCHIVE + windows(archive)).endsWith(windows(jar));

        launch();
        assertThat(calls).hasSize(2);
        assertThat(lastCall()).contains(ARCHIVE + windows(archive));

        Files.writeString(jar, "another jar");
        launch();
        assertThat(onlyArchive()).isNotEqualTo(archive);
        assertThat(lastCall()).contains(ARCHIVE + windows(onlyArchive()));
    }

    @Test
    void aJavaThatCannotMakeAnArchiveIsAskedOnce() throws Exception {
        environment.put("FAIL_ON", "-Xshare:dump");
        assertThat(launch("info")).isEqualTo(new Tools.Result(0, "", ""));
        assertThat(onlyArchive()).isEmptyFile();
        launch("info");
        assertThat(calls).hasSize(2);
        assertThat(lastCall()).endsWith("info").noneMatch(word -> word.startsWith(ARCHIVE));
    }

    @Test
    void longWorkGetsTheOptimisingCompiler() throws Exception {
        for (String command : List.of("noise", "analyze a", "import a", "fit a", "export a --loops 9")) {
            launch(command.split(" "));
            assertThat(lastCall()).as(command).contains("-jar").doesNotContain(QUICK_COMPILER);
        }
        launch("export", "noise.velour");
        assertThat(lastCall()).contains(QUICK_COMPILER);
    }

    @Test
    void aMissingOrStaleJarIsBuiltFirst() throws Exception {
        Files.delete(jar);
        assertThat(launch("info").status()).isZero();
        assertThat(jar).hasContent("made");

        Files.writeString(jar, "stale");
        environment.put("FAIL_ON", "-NoProfile");
        assertThat(launch("info").status()).isZero();
        assertThat(jar).hasContent("made");

        Files.delete(jar);
        environment.put("FAIL_ON", "package");
        Tools.Result failed = launch("info");
        assertThat(failed.status()).isOne();
        assertThat(failed.err()).contains("velour: the build failed");
    }

    @Test
    void javaIsFoundOnThePathOrSaidToBeMissing() throws Exception {
        environment.remove("JAVA_HOME");
        Tools.Result missing = launch("info");
        assertThat(missing.status()).isOne();
        assertThat(missing.err()).startsWith("velour: Java was not found");

        environment.put("WINEPATH", environment.get("WINEPATH") + ";" + windows(jdk.resolve("bin")));
        assertThat(launch("info")).isEqualTo(new Tools.Result(0, "", ""));
        assertThat(lastCall()).startsWith(windows(jdk.resolve("bin/java.exe")));
    }

    private Tools.Result launch(String... args) throws Exception {
        Path log = Files.writeString(folder.resolve("calls"), "");
        ProcessBuilder wine = new ProcessBuilder("wine", "cmd", "/c", "velour").directory(folder.toFile());
        wine.command().addAll(List.of(args));
        wine.environment().keySet().removeAll(List.of("JAVA_HOME", "JAVA_OPTS", "DISPLAY"));
        wine.environment().putAll(Map.of("WINEPREFIX", WINE.toString(), "WINEDEBUG", "-all", "LOG", windows(log)));
        wine.environment().putAll(environment);
        Tools.Result result = Tools.run(wine);
        calls = Files.readAllLines(log, StandardCharsets.UTF_16LE).stream()
                .map(line -> List.of(line.split("\t")))
                .toList();
        // Wine says so when it sets itself up, and when it lacks its 32-bit half.
        String err = result.err().replaceAll("(?m)^(wine: |it looks like|multiarch|execute|apt-get).*\\R", "");
        return new Tools.Result(result.status(), result.out(), err);
    }

    private List<String> lastCall() {
        return calls.get(calls.size() - 1);
    }

    private Path onlyArchive() {
        List<String> made = List.of(home.resolve("target").toFile().list((parent, name) -> !name.endsWith(".jar")));
        assertThat(made).singleElement().asString().endsWith(".jsa");
        return home.resolve("target").resolve(made.get(0));
    }

    private static String windows(Path path) {
        return "Z:" + path.toString().replace('/', '\\');
    }
}
