package dev.afp.jar;

import static dev.afp.jar.Launch.JAR;
import static dev.afp.jar.Launch.JAVA;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The programs in examples/ run on the jar alone. */
class ExamplesIT {
    @TempDir
    Path folder;

    private String run(String example) throws IOException, InterruptedException {
        return Launch.run(folder, JAVA, "-cp", JAR, Launch.EXAMPLE.resolveSibling(example))
                .success();
    }

    @Test
    void theRosterCoversEveryShiftAndFreesTheNurseWhoIsIll() throws IOException, InterruptedException {
        assertThat(run("Roster.java")).contains("missed cover=0.0", "{early=0.0, late=0.0, night=0.0}");
        assertThat(folder.resolve("roster.html"))
                .content()
                .contains("Ward roster", "works[nurse1,1,early]")
                .doesNotContain("_max", "_soft");
    }

    /** CP-SAT proves this optimum too, in bench modelling. */
    @Test
    void theTourOfAHundredCitiesIsProved() throws IOException, InterruptedException {
        assertThat(run("Tour.java")).startsWith("OPTIMAL, objective 7923.0");
    }

    @Test
    void theProductionPlanIsLevel() throws IOException, InterruptedException {
        assertThat(run("Production.java")).containsPattern("OPTIMAL: cost and change of hours \\[\\d+\\.0, 0\\.0]");
    }

    @Test
    void theOtherExamplesReachWhatTheyPromise() throws IOException, InterruptedException {
        assertThat(run("Portfolio.java")).startsWith("OPTIMAL: 19 assets, volatility 9.73%");
        assertThat(run("CuttingStock.java"))
                .containsPattern(
                        "At least 2680.90 rolls, after \\d+ columns and [1-7]\\d{3} pivots\\s+A plan of 26[89]\\d rolls");
        assertThat(run("Routes.java")).startsWith("OPTIMAL");
        assertThat(run("Benders.java")).containsPattern(": [+-]0\\.\\d\\d%");
        assertThat(run("RollingHorizon.java").lines().skip(1))
                .hasSize(11)
                .allMatch(line -> line.matches(".*start (COMPLETED|REPAIRED)"));
    }

    @Test
    void aLinearModelLoadsNoClassForSquares() throws IOException, InterruptedException {
        assertThat(Launch.run(folder, JAVA, "-verbose:class", "-jar", JAR, "solve", Launch.EXAMPLE)
                        .success())
                .contains("dev.afp.engine.Engine")
                .doesNotContain(
                        "dev.afp.quadratic",
                        "dev.afp.model.Quadratic",
                        "dev.afp.QuadraticSolve",
                        "dev.afp.lp.cholesky");
    }
}
