package dev.afp.jar;

import static dev.afp.jar.Launch.JAR;
import static dev.afp.jar.Launch.JAVA;
import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.SmallMips;
import dev.afp.io.ModelFiles;
import dev.afp.io.SolutionFiles;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Solution;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class SignalsIT {
    @TempDir
    Path folder;

    @Test
    void aTerminatedSolveWritesItsBestSolution() throws IOException, InterruptedException {
        Model model = SmallMips.hardKnapsack(300);
        ModelFiles.write(model, folder.resolve("hard.mps"));
        Process process = Launch.of(
                        folder, JAVA, "-jar", JAR, "solve", "hard.mps", "--time-limit", 60, "--solution", "best.sol")
                .start();
        BufferedReader log = process.inputReader();
        assertThat(log.lines().filter(line -> line.endsWith("annealing")).findFirst())
                .isPresent();
        process.toHandle().destroy();
        assertThat(log.lines()).anyMatch(line -> line.contains("feasible (cancelled)"));
        assertThat(process.waitFor()).isZero();
        Solution best = SolutionFiles.read(folder.resolve("best.sol"), model);
        assertThat(best.check().isFeasible()).isTrue();
        assertThat(best.objective()).isPositive();
    }

    @Test
    void aProcessKilledWhileItWritesLeavesAWholeFile() throws IOException, InterruptedException {
        ModelBuilder builder = Model.builder();
        IntStream.range(0, 200_000).forEach(j -> builder.continuous("x" + j, 0.1, 0.1));
        ModelFiles.write(builder.build(), folder.resolve("wide.mps"));
        Path output = Files.createDirectory(folder.resolve("output"));
        Path file = Files.writeString(output.resolve("best.sol"), "old\n");
        Process process = Launch.of(folder, JAVA, "-jar", JAR, "solve", "wide.mps", "--solution", file)
                .start();
        while (process.isAlive()
                && Arrays.stream(output.toFile().listFiles())
                                .mapToLong(File::length)
                                .sum()
                        <= 4) {
            Thread.onSpinWait();
        }
        process.destroyForcibly().waitFor();
        List<String> lines = Files.readAllLines(file);
        assertThat(lines.equals(List.of("old")) || lines.size() == 200_001)
                .as("%d lines", lines.size())
                .isTrue();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aSolutionThatGoesToStandardOutputIsAppendedToItsLog() throws IOException, InterruptedException {
        Path log = Files.writeString(folder.resolve("run.log"), "earlier\n");
        Files.writeString(folder.resolve("plan.lp"), "max\n x\nst\n x <= 4\nend\n");
        Files.createSymbolicLink(folder.resolve("out"), Path.of("/proc/self/fd/1"));
        for (String output : List.of("out", "run.log")) {
            Process process = Launch.of(folder, JAVA, "-jar", JAR, "solve", "plan.lp", "--quiet", "--solution", output)
                    .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                    .start();
            assertThat(process.waitFor()).isZero();
        }
        assertThat(Files.readAllLines(log))
                .containsSubsequence("earlier", "Status       optimal", "x 4", "Status       optimal", "x 4");
    }

    @Test
    void aNormalEndLetsOtherShutdownHooksRun() throws IOException, InterruptedException {
        Launch.run(
                        folder,
                        JAVA,
                        "-XX:StartFlightRecording=filename=run.jfr",
                        "-jar",
                        JAR,
                        "solve",
                        Launch.EXAMPLE,
                        "--work-limit",
                        0.01)
                .success();
        assertThat(folder.resolve("run.jfr")).isNotEmptyFile();
    }
}
