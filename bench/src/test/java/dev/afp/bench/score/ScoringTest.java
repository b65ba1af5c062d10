package dev.afp.bench.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScoringTest {
    private static History run(String status, double bound, double... timesAndObjectives) {
        List<double[]> points = IntStream.range(0, timesAndObjectives.length / 2)
                .mapToObj(k -> new double[] {timesAndObjectives[2 * k], timesAndObjectives[2 * k + 1]})
                .toList();
        return new History(status, points, bound, points.isEmpty() ? 0 : points.get(points.size() - 1)[0]);
    }

    private static Contest contest(double best, History... runs) {
        return new Contest("model", 1, best, false, 1e-4, List.of(runs));
    }

    @Test
    void theGapIsRelativeToTheLargerValueAndOneAcrossZero() {
        assertThat(History.primalGap(125, 100)).isEqualTo(0.2);
        assertThat(History.primalGap(-75, -100)).isEqualTo(0.25);
        assertThat(History.primalGap(1, -100)).isEqualTo(1);
        assertThat(History.primalGap(0, 0)).isZero();
    }

    @Test
    void theIntegralCountsTwoUntilTheFirstSolutionAndNothingAfterTheLimit() {
        assertThat(run("feasible", 0, 1, 200, 5, 100, 11, 50).integral(10, 100))
                .isCloseTo((2 + 4 * 0.5) / 10, within(1e-12));
        assertThat(run("no_solution", 0).integral(10, 100)).isEqualTo(2);
    }

    @Test
    void theBestPeerIsChosenOnEachModel() {
        History quick = run("optimal", 100, 1, 100);
        History slow = run("optimal", 100, 5, 100);
        Scoreboard board = new Scoreboard(
                List.of(new Entrant("highs"), new Entrant("scip")),
                List.of(contest(100, quick, slow), contest(100, slow, quick)),
                10);
        assertThat(board.score(List.of(0, 1))).isCloseTo(0.2, within(1e-12));
        assertThat(board.score(List.of(0))).isCloseTo(Math.sqrt(0.201 * 1.001) - 0.001, within(1e-12));
    }

    @Test
    void anOpenModelCountsTheLimitAsItsTimeToAProof() {
        Scoreboard board = new Scoreboard(
                List.of(new Entrant("highs")),
                List.of(contest(100, run("optimal", 100, 3, 100)), contest(100, run("limit", 0, 1, 100))),
                8);
        assertThat(board.proofTimes(List.of(0))).containsExactly(3.0, 8.0);
        assertThat(board.summary().toString()).endsWith("| 1 | 5 |\n");
    }

    @Test
    void aVerdictThatTheReferenceRefutesIsNoProof() {
        Scoreboard board = new Scoreboard(
                List.of(new Entrant("cpsat")),
                List.of(contest(100, run("optimal", Double.NaN, 3, 120)), contest(100, run("infeasible", Double.NaN))),
                8);
        assertThat(board.proofTimes(List.of(0))).containsExactly(8.0, 8.0);
        assertThat(board.summary().toString()).endsWith("| 0 | 8 |\n");
    }

    @Test
    void withoutAReferenceTheBestFoundCounts() {
        List<History> runs = List.of(run("feasible", 0, 1, 7), run("feasible", 0, 1, 9));
        assertThat(new Contest("model", 1, Double.NaN, false, 1e-4, runs).best())
                .isEqualTo(7);
        assertThat(new Contest("model", -1, Double.NaN, false, 1e-4, runs).best())
                .isEqualTo(9);
    }

    @Test
    void falseClaimsAreCaught() {
        Contest feasible = contest(100);
        assertThat(feasible.contradicts(run("feasible", 99, 1, 110))).isFalse();
        assertThat(feasible.contradicts(run("feasible", 101, 1, 110))).isTrue();
        assertThat(feasible.contradicts(run("optimal", 99, 1, 110))).isTrue();
        assertThat(feasible.contradicts(run("infeasible", Double.NaN))).isTrue();
        assertThat(new Contest("model", 1, Double.NaN, true, 1e-4, List.of()).contradicts(run("feasible", 0, 1, 5)))
                .isTrue();
    }

    @Test
    void aTableNamesAnotherBuildWithoutItsFolder() {
        Scoreboard board = new Scoreboard(
                List.of(new Entrant("afp@/home/me/0.1.0.jar --seed 1")),
                List.of(contest(100, run("optimal", 100, 3, 100))),
                8);
        assertThat(board.summary().toString()).contains("| afp@0.1.0.jar --seed 1 |");
    }

    @Test
    void savedRunsAreKeyedByTheBuild(@TempDir Path folder) throws IOException {
        Entrant entrant = new Entrant("afp --threads 2");
        String first = entrant.key(Files.writeString(folder.resolve("afp.jar"), "one build"));
        assertThat(entrant.key(Files.writeString(folder.resolve("afp.jar"), "another")))
                .isNotEqualTo(first);
        assertThat(entrant.cores()).isEqualTo(2);
        assertThatThrownBy(() -> new Entrant("gurobi")).hasMessageContaining("unknown solver");
    }
}
