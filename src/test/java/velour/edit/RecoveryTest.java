package velour.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import velour.io.FileProblem;
import velour.testing.Tools;

class RecoveryTest {
    @TempDir
    Path folder;

    /** An editor with unsaved work, which says so and waits to be killed. */
    public static void main(String[] args) throws IOException {
        Editor editor = Grids.editor("C-4");
        Autosave autosave = new Autosave(editor, Path.of(args[0]), Duration.ofHours(1), problem -> {});
        editor.open(editor.song().withSeed(Long.parseLong(args[1])), Path.of(args[0], "mine.velour"), true);
        System.out.println(autosave.flush());
        System.in.read();
    }

    private Process startEditor(int seed) throws IOException {
        Process process =
                Tools.java(List.of(), RecoveryTest.class, folder, seed).start();
        assertThat(process.inputReader().readLine()).isEqualTo("true");
        return process;
    }

    @Test
    @Tag("process")
    void aKilledEditorsSongIsOfferedAndARunningOnesIsNot() throws Exception {
        Process killed = startEditor(11);
        Process running = startEditor(22);
        try {
            assertThat(RecoveryFile.abandoned(folder)).isEmpty();
            killed.destroyForcibly().waitFor();
            List<RecoveryFile> copies = RecoveryFile.abandoned(folder);
            assertThat(copies).hasSize(1);
            assertThat(RecoveryFile.abandoned(folder))
                    .as("a copy on offer is not offered twice")
                    .isEmpty();
            assertThat(copies.get(0).song().seed()).isEqualTo(11);
            assertThat(copies.get(0).origin()).contains(folder.resolve("mine.velour"));
            copies.get(0).close();

            try (RecoveryFile again = RecoveryFile.abandoned(folder).get(0)) {
                again.discard();
            }
            assertThat(RecoveryFile.abandoned(folder)).isEmpty();
        } finally {
            killed.destroyForcibly();
            running.destroyForcibly().waitFor();
        }
    }

    @Test
    void aCopyThatFailedIsReportedOnceAndNeverCountsAsKept() throws IOException {
        Editor editor = Grids.editor("C-4");
        List<FileProblem> problems = new ArrayList<>();
        Autosave autosave =
                new Autosave(editor, Files.createFile(folder.resolve("no-folder")), Duration.ofHours(1), problems::add);
        editor.edit("", song -> song.withSeed(5));
        assertThat(List.of(autosave.flush(), autosave.flush())).containsOnly(false);
        assertThat(problems).hasSize(1);
        autosave.end();
    }

    @Test
    void savingOrEndingInGoodOrderLeavesNoCopy() throws IOException {
        Path copies = folder.resolve("recovery");
        Editor editor = Grids.editor("C-4");
        Autosave autosave = new Autosave(editor, copies, Duration.ofHours(1), problem -> {});
        editor.edit("", song -> song.withSeed(5));
        autosave.flush();
        assertThat(copies).isDirectoryContaining("glob:**.velour");
        editor.save(folder.resolve("song.velour"));
        autosave.flush();
        assertThat(copies).isDirectoryNotContaining("glob:**.velour");
        editor.edit("", song -> song.withSeed(6));
        autosave.flush();
        autosave.end();
        assertThat(copies).isEmptyDirectory();
    }

    @Test
    void theCopyIsMadeWithoutBeingAskedFor() throws Exception {
        Editor editor = Grids.editor("C-4");
        // A folder that cannot be made, since a failure is all that the autosave announces.
        CompletableFuture<FileProblem> attempt = new CompletableFuture<>();
        Autosave autosave =
                new Autosave(editor, Files.createFile(folder.resolve("file")), Duration.ofMillis(1), attempt::complete);
        editor.edit("", song -> song.withSeed(5));
        assertThat(attempt).succeedsWithin(Duration.ofMinutes(1));
        autosave.end();
    }
}
