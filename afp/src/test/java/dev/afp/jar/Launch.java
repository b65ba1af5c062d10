package dev.afp.jar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;

/** A finished process. */
record Launch(int code, String output) {
    static final Path JAR = Path.of("target/afp.jar").toAbsolutePath();
    static final Path TESTS = Path.of("target/test-classes").toAbsolutePath();
    static final Path EXAMPLE = Path.of("../examples/facility-location.lp").toAbsolutePath();
    static final Path JAVA = java(Path.of(System.getProperty("java.home")));

    static Path java(Path home) {
        return home.resolve("bin/java");
    }

    static ProcessBuilder of(Path folder, Object... command) {
        return new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true);
    }

    static Launch run(Path folder, Object... command) throws IOException, InterruptedException {
        return finish(of(folder, command).start());
    }

    static Launch finish(Process process) throws IOException, InterruptedException {
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Launch(process.waitFor(), output);
    }

    /** The output of a process that must have succeeded. */
    String success() {
        assertThat(code).as(output).isZero();
        return output;
    }
}
