package velour.io.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import velour.testing.Tools;

class AtomicFilesTest {
    @TempDir
    Path folder;

    @Test
    void aFullDiskLeavesEveryOldFileWholeAndNoOther() throws IOException {
        Path old = Files.writeString(folder.resolve("old"), "old");
        try (AtomicFiles files = new AtomicFiles()) {
            files.add(old, out -> out.write('1'));
            assertThatThrownBy(() -> files.add(folder.resolve("new"), out -> {
                        out.write(new byte[100_000]);
                        throw new IOException("No space left on device");
                    }))
                    .hasMessage(folder.resolve("new") + ": No space left on device");
        }
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("old");
    }

    @Test
    void aLinkAndThePermissionsAreKept() throws IOException {
        requirePosix();
        Path real = Files.writeString(folder.resolve("real"), "old");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("real"));
        AtomicFiles.write(link, out -> out.write('1'));
        assertThat(link).isSymbolicLink();
        assertThat(real).hasContent("1");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void eachFolderIsSyncedOnceAfterItsFilesHaveTheirNames() throws IOException {
        Path stems = Files.createDirectory(folder.resolve("stems"));
        List<Path> targets = List.of(folder.resolve("a"), stems.resolve("b"), stems.resolve("c"));
        List<Path> synced = new ArrayList<>();
        try (AtomicFiles files = new AtomicFiles(changed -> {
            assertThat(targets).allMatch(Files::exists);
            synced.add(changed);
        })) {
            for (Path target : targets) {
                files.add(target, out -> out.write('1'));
            }
            files.commit();
        }
        assertThat(synced).containsExactlyInAnyOrder(folder, stems);
    }

    /** Writes one of two files, says so, and waits to be killed. */
    static final class UnfinishedExport {
        public static void main(String[] args) throws IOException {
            try (AtomicFiles files = new AtomicFiles()) {
                files.add(Path.of(args[0], "first"), out -> out.write('1'));
                files.add(Path.of(args[0], "second"), out -> {
                    System.out.println("writing");
                    out.write(System.in.read());
                });
            }
        }
    }

    @Test
    @Tag("process")
    void theFilesOfAnExportStayWhileItRunsAndGoOnceItIsKilled() throws Exception {
        Process export = Tools.java(List.of(), UnfinishedExport.class, folder).start();
        try {
            assertThat(export.inputReader().readLine()).isEqualTo("writing");
            AtomicFiles.write(folder.resolve("song"), out -> out.write('1'));
            assertThat(folder.toFile().list()).hasSize(3);

            // Only their locks protect them now, as they would on another computer.
            for (String name : folder.toFile().list()) {
                makeOld(folder.resolve(name));
            }
            AtomicFiles.write(folder.resolve("song"), out -> out.write('2'));
            assertThat(folder.toFile().list()).hasSize(3);
            for (String name : folder.toFile().list()) {
                Files.setLastModifiedTime(folder.resolve(name), FileTime.from(Instant.now()));
            }
        } finally {
            // Through its handle, which leaves its standard input open.
            export.toHandle().destroyForcibly();
            export.waitFor();
        }
        assertThat(folder.toFile().list()).hasSize(3);
        AtomicFiles.write(folder.resolve("song"), out -> out.write('3'));
        assertThat(folder.toFile().list()).containsExactly("song");
    }

    @Test
    void aFileOfVersion1GoesAfterADayAndOtherFilesNever() throws IOException {
        Files.createFile(folder.resolve(".velour-1f.tmp"));
        for (String name : List.of(".velour-2f.tmp", ".velour-notes.tmp", "my.velour-2f.tmp")) {
            makeOld(Files.createFile(folder.resolve(name)));
        }
        makeOld(Files.createDirectory(folder.resolve(".velour-3f.tmp")));
        AtomicFiles.write(folder.resolve("song"), out -> out.write('1'));
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(
                        "song", ".velour-1f.tmp", ".velour-notes.tmp", "my.velour-2f.tmp", ".velour-3f.tmp");
    }

    private static void makeOld(Path file) throws IOException {
        Files.setLastModifiedTime(file, FileTime.from(Instant.now().minus(Duration.ofHours(25))));
    }

    @Test
    void theLongestNameCanBeWritten() throws IOException {
        Path file = folder.resolve("x".repeat(255));
        AtomicFiles.write(file, out -> out.write('1'));
        assertThat(file).hasContent("1");
    }

    @Test
    void aWrongPlaceIsNamed() {
        assertThatThrownBy(() -> AtomicFiles.write(folder, out -> {})).hasMessageEndingWith("a folder, not a file");
        assertThatThrownBy(() -> AtomicFiles.write(folder.resolve("no/a"), out -> {}))
                .hasMessageEndingWith("a: its folder does not exist");
    }

    @Test
    void aLinkToItselfIsRefused() throws IOException {
        requirePosix();
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("link"));
        assertThatThrownBy(() -> AtomicFiles.write(link, out -> {})).hasMessageEndingWith("leads back to itself");
    }

    @Test
    void anOutputMayNotBeTheInputUnderAnotherName() throws IOException {
        Path input = Files.writeString(folder.resolve("a"), "");
        AtomicFiles.checkDistinct(input, folder.resolve("new"));
        AtomicFiles.checkDistinct(input, Files.writeString(folder.resolve("b"), ""));
        assertThatThrownBy(() -> AtomicFiles.checkDistinct(input, folder.resolve("./a")))
                .hasMessageContaining("this is the input file");
    }

    private void requirePosix() {
        Tools.requireThat(
                folder.getFileSystem().supportedFileAttributeViews().contains("posix"),
                "the file system has no POSIX links and permissions");
    }

    @Test
    void anOldFileStaysWhileItIsLocked() throws IOException {
        Path old = Files.createFile(folder.resolve(".velour-2f.tmp"));
        makeOld(old);
        try (FileChannel channel = FileChannel.open(old, StandardOpenOption.WRITE)) {
            TemporaryFiles.lock(channel);
            TemporaryFiles.deleteAbandoned(folder);
        }
        assertThat(old).exists();
    }
}
