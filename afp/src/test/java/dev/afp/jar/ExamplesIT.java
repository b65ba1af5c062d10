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
}
