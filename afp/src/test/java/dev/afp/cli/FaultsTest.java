package dev.afp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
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
            huge-range.mps        | -84              |
            small-row.lp          | 6                |
            small-risk.lp         | 7                |
            huge-big-m.lp         | 3                | coefficients
            glpk-constant.mps     | -98              | GLPK
            blank-column.mps      | 60               |
            empty-objective.lp    | 0                |
            slash-comment.lp      | 16               |
            sos-markers.mps       | -32              |
            sos-in-rows.lp        | 32               |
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
    void aModelThatNeedsTheToleranceIsOptimisedWithinItWithAWarning() {
        assertThat(run("solve @rounded-pair.lp --gap 0 --threads 1 --json --quiet"))
                .isZero();
        assertThat(json().get("objective").getAsDouble()).isCloseTo(650.0000006, within(1e-5));
        assertThat(json().get("bound").getAsDouble()).isBetween(649.999, 650.0);
        assertThat(terminal.err).contains("tolerance");
        assertThat(run("check @rounded-pair.lp @rounded-pair.sol")).isZero();
    }

    @Test
    void theLatticesTargetEndsAtTheLargestObjective() {
        assertThat(run("solve @invoices.lp --threads 1 --work-limit 0.3 --json --quiet"))
                .isEqualTo(3);
        assertThat(json().get("status").getAsString()).isEqualTo("infeasible");
    }

    @ParameterizedTest
    @CsvSource({"brackets.lp, (x", "slash.lp, x/2", "minus-sign.lp, x\u2212y"})
    void aFormulaIsNotSilentlyAName(String file, String word) {
        run("solve @" + file + " --quiet");
        assertThat(terminal.err).contains("'" + word + "'", "formula");
    }

    @Test
    void theReportsOwnDownloadIsAStartAndScipsSlackIsPassedOver() {
        assertThat(run("solve @plan.lp --start @plan.csv --json --quiet")).isZero();
        assertThat(json().getAsJsonArray("incumbents").get(0).toString()).contains("\"objective\":95,", "start");
        assertThat(run("check @scip-indicator.lp @scip-indicator.sol")).isZero();
        assertThat(terminal.out).isEqualToIgnoringNewLines("feasible, objective -7");
    }

    @Test
    void checkSaysWhenTheValuesDoNotGiveTheStatedObjective() throws IOException {
        Path file = Files.writeString(folder.resolve("cut.sol"), "=obj= 97\n");
        assertThat(run("check @plan.lp " + file)).isEqualTo(2);
        assertThat(terminal.err).contains("line 1", "do not give the stated objective 97");
        Files.writeString(file, "=obj= 97\nflow 40\nopen 1\n");
        run("check @plan.lp " + file);
        assertThat(terminal.out).contains("objective 95, which is not the one that the file states");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            money.lp                                | This plan is proved to be the best. Its objective is <b>127191362.64</b>.
            default-gap.mps --gap 0.05              | No plan is better by more than 0.
            max.lp --relax                          | This is the relaxation, and no usable plan
            plan.lp --work-limit 0 --start @plan.csv | A better one may exist.
            network.lp --gap 1e9                    | No plan can have an objective below
            """)
    void theReportClaimsOnlyWhatIsProved(String arguments, String verdict) throws IOException {
        assertThat(run("solve @" + arguments + " --threads 1 --quiet --report " + folder.resolve("plan.html")))
                .isZero();
        String said =
                Files.readString(folder.resolve("plan.html")).replaceFirst("(?s).*<p id=\"verdict\"(.*?)</p>.*", "$1");
        assertThat(said).contains(verdict).doesNotContain("large");
        assertThat(said.contains("the best")).isEqualTo(verdict.contains("the best"));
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
            @default-gap.mps -max -solve                               | Optimal - objective value 1000886
            @cbc-args.mps -stat -max -solve                             | Optimal - objective value 12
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
