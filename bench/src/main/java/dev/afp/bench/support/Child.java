package dev.afp.bench.support;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs other programs. */
public final class Child {
    private Child() {}

    /** The launcher of the JVM that this runs in. */
    public static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** Returns the lines of standard output, also of a program that had to be ended for running over its time. */
    public static List<String> run(List<String> command, double seconds) throws IOException, InterruptedException {
        Path output = Files.createTempFile("afp-bench", ".out");
        try {
            Process process = new ProcessBuilder(command)
                    .redirectOutput(output.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            if (!process.waitFor((long) (1000 * seconds), TimeUnit.MILLISECONDS)) {
                process.destroyForcibly().waitFor();
            }
            return Files.readAllLines(output, StandardCharsets.ISO_8859_1);
        } finally {
            Files.delete(output);
        }
    }
}
