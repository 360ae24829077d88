package velour.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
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
        Tools.require("ln");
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
}
