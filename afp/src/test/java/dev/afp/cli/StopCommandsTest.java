package dev.afp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.SmallMips;
import dev.afp.io.ModelFiles;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StopCommandsTest {
    private final Terminal terminal = new Terminal();

    @TempDir
    Path folder;

    @BeforeEach
    void writeModel() throws IOException {
        ModelFiles.write(SmallMips.hardKnapsack(200), folder.resolve("hard.lp"));
    }

    @ParameterizedTest
    @CsvSource({
        "--target -5, target, feasible, 0",
        "--solution-limit 2, solution_limit, feasible, 0",
        "--node-limit 3, node_limit, feasible, 0",
        "--absolute-gap 1e4, completed, optimal, 0",
        "--cutoff 1e9, completed, no_solution, 1"
    })
    void eachStopHasItsWords(String option, String termination, String status, int code) {
        assertThat(terminal.run("solve @hard.lp --json --quiet --threads 1 --gap 0 " + option, folder, ""))
                .isEqualTo(code);
        assertThat(terminal.out)
                .contains("\"termination\":\"" + termination, "\"status\":\"" + status, "\"cutOff\":" + (code == 1));
    }

    /** The lines are those of CBC 2.10. */
    @ParameterizedTest
    @CsvSource({
        "maxNodes 3, Stopped on node limit, Stopped on iterations - objective",
        "maxSolutions 1, Stopped on solution limit, Stopped on iterations - objective",
        "allow 1e4, Optimal solution found (within gap tolerance), Optimal (within gap tolerance) - objective",
        "cutoff 1e9, Problem proven infeasible, Integer infeasible"
    })
    void theStandInReportsEachStopAsCbcDoes(String option, String logged, String headline) {
        assertThat(terminal.run("cbc @hard.lp " + option + " solve solution @hard.sol", folder, ""))
                .isZero();
        assertThat(terminal.out).contains("Result - " + logged);
        assertThat(terminal.err).isEmpty();
        assertThat(folder.resolve("hard.sol")).content().startsWith(headline);
    }

    @Test
    void aQuadraticModelIsSolvedCheckedAndDescribedOrRefused() {
        String model = "min\n -6 x + [ 2 x ^ 2 ] / 2\nst\n x <= 2\nend\n";
        assertThat(terminal.run("convert - @q.qps", folder, model)).isZero();
        assertThat(terminal.run("solve @q.qps --json --quiet --solution @q.sol --report @q.html", folder, ""))
                .isZero();
        assertThat(terminal.out).contains("\"objective\":-8,");
        assertThat(folder.resolve("q.html")).content().contains("quadratic terms");
        assertThat(terminal.run("check @q.qps @q.sol", folder, "")).isZero();
        assertThat(terminal.run("info @q.qps --json", folder, "")).isZero();
        assertThat(terminal.out).contains("\"quadraticTerms\":1");
        assertThat(terminal.run("solve - --quiet", folder, model.replace("min", "max")))
                .isEqualTo(2);
        assertThat(terminal.err).contains("not concave", "'x'");
    }
}
