package dev.afp.jar;

import static dev.afp.jar.Launch.EXAMPLE;
import static dev.afp.jar.Launch.JAR;
import static dev.afp.jar.Launch.JAVA;
import static dev.afp.jar.Launch.TESTS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.SmallMips;
import dev.afp.io.ModelFiles;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The built jar, in places that forbid things. */
class RestrictedIT {
    @TempDir
    Path folder;

    /** The JSON of a solve of the example, less its times, and the solution file. */
    private String solve(Path java, String algorithm, String... flags) throws IOException, InterruptedException {
        List<Object> command = new ArrayList<>(List.of(java));
        command.addAll(List.of(flags));
        command.addAll(List.of(
                "-jar",
                JAR,
                "solve",
                EXAMPLE,
                "--algorithm",
                algorithm,
                "--threads",
                1,
                "--work-limit",
                0.1,
                "--json",
                "--quiet",
                "--solution",
                "best.sol"));
        String json = Launch.run(folder, command.toArray()).success();
        return json.replaceAll("econds\":[-\\d.eE]+", "") + Files.readString(folder.resolve("best.sol"));
    }

    private static String tool(String name, String... arguments) {
        StringWriter output = new StringWriter();
        PrintWriter writer = new PrintWriter(output, true);
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(writer, writer, arguments))
                .as(output.toString())
                .isZero();
        return output.toString().strip();
    }

    @Test
    void aHeapThatIsTooSmallForAPartIsNamedInTheLogAndTheResult() throws IOException, InterruptedException {
        StringBuilder text = new StringBuilder("Minimize\n x0 + x1 + x2\nSubject To\n");
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            text.append("x%d + x%d + x%d >= 1\n"
                    .formatted(i % 1000, 1000 + random.nextInt(1000), 2000 + random.nextInt(1000)));
        }
        text.append("Binaries\n");
        for (int j = 0; j < 3000; j++) {
            text.append(" x").append(j).append('\n');
        }
        Files.writeString(folder.resolve("cover.lp"), text + "End\n");
        Object[] command = {
            JAVA,
            "-Xmx24m",
            "-jar",
            JAR,
            "solve",
            "cover.lp",
            "--presolve",
            "off",
            "--threads",
            1,
            "--work-limit",
            0.05,
            "--json"
        };
        assertThat(Launch.run(folder, command).success())
                .contains("no room for 'pump'")
                .containsPattern("\"shortOfMemory\":\\[[^]]*\"pump\"");
        command[1] = "-Xmx40m";
        assertThat(Launch.run(folder, command).success())
                .doesNotContain("no room")
                .contains("\"shortOfMemory\":[]");
    }

    @Test
    void theJarIsSmallAndNeedsOnlyJavaBase() throws IOException {
        assertThat(Files.size(JAR)).isLessThanOrEqualTo(2_500_000);
        assertThat(tool("jdeps", "--print-module-deps", "--ignore-missing-deps", JAR.toString()))
                .isEqualTo("java.base");
    }

    @Test
    void aLinkedRuntimeASmallHeapAndOtherLocalesChangeNothing() throws IOException, InterruptedException {
        Path image = folder.resolve("image");
        tool("jlink", "-p", JAR.toString(), "--add-modules", "dev.afp", "--output", image.toString());
        assertThat(Launch.run(folder, Launch.java(image), "--list-modules")
                        .success()
                        .lines())
                .hasSize(2);
        assertThat(Launch.run(folder, Launch.java(image), "-m", "dev.afp", "--version")
                        .success())
                .containsPattern("afp \\d");
        assertThat(Launch.run(
                                folder,
                                Launch.java(image),
                                "-m",
                                "dev.afp",
                                "solve",
                                EXAMPLE,
                                "--work-limit=0.02",
                                "--report",
                                "r.html")
                        .success())
                .contains("Objective");
        String usual = solve(JAVA, "auto");
        assertThat(solve(Launch.java(image), "auto")).isEqualTo(usual);
        assertThat(solve(JAVA, "auto", "-Xmx64m")).isEqualTo(usual);
        assertThat(solve(JAVA, "AUTO", "-Duser.language=tr", "-Duser.country=TR"))
                .isEqualTo(usual);
        assertThat(solve(JAVA, "auto", "-Duser.language=de", "-Duser.country=DE"))
                .isEqualTo(usual);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "afp"})
    @EnabledIfEnvironmentVariable(named = "AFP_OTHER_JDK", matches = ".+")
    void anotherJdkGivesTheSameSolutionAndCounts(String algorithm) throws IOException, InterruptedException {
        assertThat(solve(Launch.java(Path.of(System.getenv("AFP_OTHER_JDK"))), algorithm))
                .isEqualTo(solve(JAVA, algorithm));
    }

    /** Permissions do not bind the superuser, so the folder is also checked to be empty. */
    @Test
    void noFolderNeedsToBeWritable() throws IOException, InterruptedException {
        folder.toFile().setWritable(false);
        ProcessBuilder builder = Launch.of(
                folder,
                JAVA,
                "-XX:-UsePerfData",
                "-Duser.home=nowhere",
                "-Djava.io.tmpdir=nowhere",
                "-jar",
                JAR,
                "solve",
                EXAMPLE,
                "--work-limit",
                0.02);
        builder.environment().remove("HOME");
        assertThat(Launch.finish(builder.start()).success()).contains("Objective");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    @EnabledForJreRange(max = JRE.JAVA_23)
    void theApiNeedsNoPermission() throws IOException, InterruptedException {
        Path policy = Files.writeString(folder.resolve("nothing.policy"), "grant {};");
        Launch launch = Launch.run(
                folder,
                JAVA,
                "-Djava.security.manager",
                "-Djava.security.policy==" + policy,
                "-cp",
                JAR + File.pathSeparator + TESTS,
                Embedded.class.getName());
        assertThat(launch.success()).endsWith(Embedded.EXPECTED);
    }

    @Test
    void itsClassLoaderCanBeCollected() throws Exception {
        WeakReference<ClassLoader> loader = solveInOwnLoader();
        for (int round = 0; round < 50 && loader.get() != null; round++) {
            System.gc();
        }
        assertThat(loader.get()).isNull();
    }

    private static WeakReference<ClassLoader> solveInOwnLoader() throws Exception {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {JAR.toUri().toURL(), TESTS.toUri().toURL()}, null)) {
            Supplier<?> program = (Supplier<?>)
                    loader.loadClass(Embedded.class.getName()).getConstructor().newInstance();
            assertThat(program.get()).isEqualTo(Embedded.EXPECTED);
            return new WeakReference<>(loader);
        }
    }

    @Test
    void tooLittleMemoryNamesTheFlag() throws IOException, InterruptedException {
        ModelFiles.write(SmallMips.hardKnapsack(100_000), folder.resolve("large.mps"));
        Launch launch = Launch.run(folder, JAVA, "-Xmx16m", "-jar", JAR, "solve", "large.mps", "--quiet");
        assertThat(launch.code()).isEqualTo(2);
        assertThat(launch.output()).contains("-Xmx").hasLineCount(1);
    }
}
