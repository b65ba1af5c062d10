package dev.afp.jar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private static final Path LAUNCHER = Path.of("bin/afp").toAbsolutePath();

    @TempDir
    Path folder;

    private String solve(Path cache, String javaOptions) throws IOException, InterruptedException {
        ProcessBuilder builder =
                Launch.of(folder, LAUNCHER, "solve", Launch.EXAMPLE, "--json", "--quiet", "--threads", 1);
        builder.environment()
                .putAll(Map.of(
                        "AFP_CACHE",
                        cache.toString(),
                        "AFP_JAVA_OPTIONS",
                        javaOptions,
                        "JAVA_HOME",
                        System.getProperty("java.home")));
        return Launch.finish(builder.start()).success();
    }

    private static List<Path> files(Path cache) throws IOException {
        try (Stream<Path> all = Files.walk(cache)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }

    @Test
    void itMakesItsArchiveUsesItAndSurvivesItsDamage() throws IOException, InterruptedException {
        Path cache = folder.resolve("with blank");
        assertThat(solve(cache, "")).startsWith("{").contains("\"optimal\"");
        for (int tries = 0;
                tries < 600
                        && !files(cache).stream()
                                .allMatch(file -> file.toString().endsWith(".jsa"));
                tries++) {
            Thread.sleep(100);
        }
        assertThat(solve(cache, "-Xlog:class+load"))
                .containsPattern("dev.afp.engine.Engine source: shared objects file");

        Path archive = files(cache).get(0);
        Files.delete(archive);
        Files.writeString(archive, "damaged");
        assertThat(solve(cache, "")).startsWith("{").contains("\"optimal\"");
    }

    @Test
    void itWorksWhereItCannotWrite() throws IOException, InterruptedException {
        assertThat(solve(Files.createFile(folder.resolve("no folder")), ""))
                .startsWith("{")
                .contains("\"optimal\"");
    }
}
