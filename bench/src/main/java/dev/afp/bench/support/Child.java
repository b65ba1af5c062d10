package dev.afp.bench.support;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs other programs. */
public final class Child {
    private Child() {}

    /** The launcher of the JVM that this runs in. */
    public static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** Returns the lines of standard output, also of a program that had to be ended for running over its time. */
    public static List<String> run(List<String> command, double seconds) throws IOException, InterruptedException {
        return run(command, Map.of(), seconds);
    }

    /** The same, with further environment variables. */
    public static List<String> run(List<String> command, Map<String, String> environment, double seconds)
            throws IOException, InterruptedException {
        return run(command, environment, seconds, false);
    }

    /** The same for a program that may take as long as it needs, but is ended once it has printed nothing for the time. */
    public static List<String> runUntilSilent(List<String> command, Map<String, String> environment, double seconds)
            throws IOException, InterruptedException {
        return run(command, environment, seconds, true);
    }

    private static List<String> run(
            List<String> command, Map<String, String> environment, double seconds, boolean outputRenews)
            throws IOException, InterruptedException {
        Path output = Files.createTempFile("afp-bench", ".out");
        try {
            ProcessBuilder builder = new ProcessBuilder(command);
            builder.environment().remove("LD_PRELOAD");
            builder.environment().putAll(environment);
            Process process = builder.redirectOutput(output.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            long printed = 0;
            while (!process.waitFor((long) (1000 * seconds), TimeUnit.MILLISECONDS)) {
                long before = printed;
                printed = Files.size(output);
                if (!outputRenews || printed == before) {
                    process.destroyForcibly().waitFor();
                }
            }
            return Files.readAllLines(output, StandardCharsets.ISO_8859_1);
        } finally {
            Files.delete(output);
        }
    }

    /** The command that runs bench with these arguments in a JVM of its own. */
    public static List<String> bench(List<String> arguments) {
        return Stream.concat(
                        Stream.of(java(), "-cp", System.getProperty("java.class.path"), "dev.afp.bench.Bench"),
                        arguments.stream())
                .toList();
    }
}
