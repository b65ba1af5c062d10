package dev.afp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.afp.io.text.OutputFile;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class OutputTargetTest {
    @TempDir
    Path folder;

    private static void write(Path file) throws IOException {
        OutputFile.write(file, out -> out.write("new"));
    }

    @Test
    void aLinkStaysEvenIfItLeadsNowhere() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("latest.sol"), Path.of("best.sol"));
        write(link);
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("best.sol")).hasContent("new");
    }

    @Test
    void aFileWithAnotherHardLinkIsRefusedInAdvance() throws IOException {
        Path file = Files.writeString(folder.resolve("best.sol"), "old");
        Files.createLink(folder.resolve("other.sol"), file);
        assertThatThrownBy(() -> OutputFile.checkWritable(file)).hasMessageContaining("hard link");
        assertThatThrownBy(() -> write(file)).hasMessageContaining("hard link");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void ownerGroupAndPermissionsSurvive() throws IOException {
        Path file = Files.writeString(folder.resolve("best.sol"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        // Only the superuser can give a file away.
        if (Files.getAttribute(file, "unix:uid").equals(0)) {
            Files.setAttribute(file, "unix:uid", 1234);
            Files.setAttribute(file, "unix:gid", 2345);
        }
        Map<String, Object> before = Files.readAttributes(file, "unix:uid,gid,mode");
        write(file);
        assertThat(file).hasContent("new");
        assertThat(Files.readAttributes(file, "unix:uid,gid,mode")).isEqualTo(before);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void anOpenDescriptorIsAppendedToIfItIsOpenForWriting() throws IOException {
        Path log = Files.writeString(folder.resolve("run.log"), "old ").toRealPath();
        try (InputStream reading = new FileInputStream(log.toFile())) {
            assertThatThrownBy(() -> write(linkToDescriptorOf(log, "reading")))
                    .hasMessageContaining("not open for writing");
        }
        try (OutputStream writing = new FileOutputStream(log.toFile(), true)) {
            write(linkToDescriptorOf(log, "writing"));
            writing.write('!');
        }
        assertThat(log).hasContent("old new!");
    }

    private Path linkToDescriptorOf(Path file, String name) throws IOException {
        for (File descriptor : new File("/proc/self/fd").listFiles()) {
            if (descriptor.getCanonicalFile().equals(file.toFile())) {
                return Files.createSymbolicLink(folder.resolve(name), descriptor.toPath());
            }
        }
        throw new AssertionError(file + " is not open");
    }
}
