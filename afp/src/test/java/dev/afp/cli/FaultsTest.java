package dev.afp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small inputs on which solvers are apt to go wrong, each with its right value. */
class FaultsTest {
    private static final Path FAULTS = Path.of("src/test/resources/faults");

    @TempDir
    Path folder;

    private final Terminal terminal = new Terminal();

    private int run(String arguments) {
        return terminal.run(arguments, FAULTS, "");
    }

    private JsonObject json() {
        return JsonParser.parseString(terminal.out).getAsJsonObject();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            penalty.lp            | 5.49075          |
            smallcoef.lp          | 12               |
            bigsum.lp             | 125032899196.31  |
            indicator.lp          | 10               |
            gapzero.lp            | 10000000481      |
            tinycost.lp           | 4.7e-8           |
            bigvalue.lp           | 62429294589.4418 |
            rowbound.lp           | 40               |
            piecewise.lp          | 62               |
            pyomo-piecewise.lp    | 6                |
            cbc-free.lp           | -6               | 'shift'
            lpsolve-constant.mps  | 109              | lp_solve
            xpress-sos.lp         | 12               |
            unknown-header.lp     | 32               |
            stray-name.lp         | 7.5              | 'x1'
            lazy-level.lp         | 11               |
            same-row-name.lp      | 11               | 'cap'
            bound-only-column.mps | 47               | 'spare'
            foreign-solution.lp   | 6                |
            last-digits.lp        | 20000000004.15   | coefficients
            last-digits-flow.lp   | -3.5271683818215276e23 |
            """)
    void theOptimumIsProvedAndItsSolutionPassesCheck(String file, double optimum, String warning) {
        Path solution = folder.resolve("best.sol");
        for (String parts : List.of("", " --presolve off", " --disable local-search,dives,lns,pump")) {
            assertThat(run("solve @" + file + " --gap 0 --threads 1 --json --quiet --solution " + solution + parts))
                    .isZero();
            assertThat(json().get("status").getAsString()).isEqualTo("optimal");
            assertThat(json().get("objective").getAsDouble())
                    .isCloseTo(optimum, within(1e-14 * Math.abs(optimum) + (file.startsWith("small") ? 1e-7 : 0)));
            assertThat(terminal.err).matches(text -> warning == null ? text.isEmpty() : text.contains(warning));
            assertThat(run("check @" + file + " " + solution)).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({"nearest.lp, 0.5", "network.lp, 40"})
    void theOptimumIsProvedInFewNodes(String file, double optimum) {
        assertThat(run("solve @" + file + " --gap 0 --threads 1 --json --quiet --work-limit 2"))
                .isZero();
        assertThat(json().get("objective").getAsDouble()).isCloseTo(optimum, within(1e-10));
        assertThat(json().get("status").getAsString()).isEqualTo("optimal");
        assertThat(json().get("nodes").getAsInt()).isLessThan(100);
    }

    @Test
    void helpersNeverShow() {
        assertThat(run("check @foreign-solution.lp @foreign-solution.sol --json"))
                .isZero();
        assertThat(json().get("objective").getAsDouble()).isEqualTo(6);
        run("info @foreign-solution.lp --json");
        assertThat(List.of(json().get("rows").getAsInt(), json().get("columns").getAsInt()))
                .containsExactly(1, 2);
        run("solve @foreign-solution.lp --solution " + folder.resolve("best.sol"));
        assertThat(folder.resolve("best.sol")).hasContent("=obj= 6\nx 3\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @cbc-args.mps -sec=10 -max -solve                          | Optimal - objective value 12
            @cbc-args.mps -stat -max -solve                            | Optimal - objective value 12
            @cbc-args.mps -direction max -solve                        | Optimal - objective value 12
            -unheard -maxim -import @cbc-args.mps -cuts off -solve     | Optimal - objective value 12
            @cbc-args.mps unheard max maxNodes 5 solve                 | Optimal - objective value 12
            -import @pyomo-start.lp -mipstart @pyomo-start.soln -solve | Optimal - objective value 11
            @linopy-objective.lp -solve                                | Optimal - objective value 0.0000000333333333333333
            @network.lp -sec 0 -solve                                  | Stopped on time (no integer solution - continuous used)
            """)
    void cbcsArgumentsAreUnderstood(String arguments, String headline) {
        assertThat(run("cbc " + arguments + " -solu " + folder.resolve("cbc.sol")))
                .isZero();
        assertThat(folder.resolve("cbc.sol")).content().startsWith(headline);
        assertThat(terminal.err).doesNotContain("without a start");
    }

    @Test
    void cbcTellsPyomoItsVersionAndThatItReadsNoNlFiles() {
        assertThat(run("cbc -stop")).isZero();
        assertThat(terminal.out.replaceFirst("^\\D*", "")).startsWith("2.10.");
        assertThat(run("cbc dummy -AMPL -stop")).isZero();
        assertThat(terminal.out).contains("No match for AMPL");
    }

    @Test
    void anOptimumThatTheLastDigitOfTheDataMovesIsNotCalledProved() {
        assertThat(run("solve @undetermined.lp --gap 0 --threads 1 --json --quiet"))
                .isZero();
        assertThat(json().get("status").getAsString()).isEqualTo("feasible");
        assertThat(json().get("bound").getAsDouble()).isLessThanOrEqualTo(5862970008706.8626);
        assertThat(json().get("doubt").getAsString()).contains("rounding");
    }

    /** In decimals x2 is zero, and the optimum -288.48297; in doubles x2 is 0.00026. */
    @Test
    void norIsThatOfALinearProgram() {
        assertThat(run("solve @undetermined-linear.lp --gap 0 --json --quiet")).isZero();
        assertThat(json().get("status").getAsString()).isEqualTo("feasible");
        assertThat(json().get("bound").getAsDouble()).isBetween(-288.48297, -288.4);
        assertThat(json().get("doubt").getAsString()).contains("last digits");
    }
}
