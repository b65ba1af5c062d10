package dev.afp.tree;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.SmallMips;
import dev.afp.core.ConflictPool;
import dev.afp.core.Search;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/** What a tree puts into the store must hold for every solution that still beats the cutoff, by enumeration. */
class TreeLearningTest {
    private static final int COLUMNS = 13;

    /** Narrow ranges around a hidden point, so that most nodes fail and solutions come late. The first column is 0, 1 or 2. */
    private static Model narrowRanges(Random random) {
        ModelBuilder builder = Model.builder();
        List<Variable> x = IntStream.range(0, COLUMNS)
                .mapToObj(j -> builder.integer("x" + j, 0, j == 0 ? 2 : 1))
                .toList();
        int[] hidden = random.ints(COLUMNS, 0, 2).toArray();
        for (int i = 0; i < 3; i++) {
            int[] a = random.ints(COLUMNS, -20, 40).toArray();
            int sum = IntStream.range(0, COLUMNS).map(j -> a[j] * hidden[j]).sum();
            builder.constraint().sum(x, v -> a[v.index()], v -> v).between(sum - 4, sum + 4);
        }
        builder.minimize().sum(x, v -> random.nextInt(-50, 50), v -> v);
        return builder.build();
    }

    private static List<double[]> solutions(Problem problem) {
        List<double[]> found = new ArrayList<>();
        for (int code = 0; code < 3 << (COLUMNS - 1); code++) {
            double[] point = new double[COLUMNS];
            for (int j = 0; j < COLUMNS; j++) {
                point[j] = j == 0 ? code % 3 : (code / 3) >> (j - 1) & 1;
            }
            if (problem.satisfies(point)) {
                found.add(point);
            }
        }
        found.sort(Comparator.comparingDouble(problem::objective));
        return found;
    }

    @Property(seed = "1", tries = 150)
    void itsClausesAndCutsKeepEveryBetterSolution(@ForAll Random random) {
        Problem problem = Problem.of(narrowRanges(random));
        List<double[]> solutions = solutions(problem);
        Search search = SmallMips.search(problem, 0);
        Root root = new Root(search, 2, Long.MAX_VALUE);
        while (!root.isFinished() && !search.isClosed()) {
            root.advance();
        }
        // A cutoff lets reduced costs and dual proofs take part.
        search.offer(solutions.get(Math.min(3, solutions.size() - 1)), "start");
        Tree tree = new Tree(root, random.nextInt(1, 3), 1 << 24, false);
        int clauses = 0;
        while (!tree.isExhausted() && !search.isClosed()) {
            long previous = search.budget.narrow(20_000);
            tree.advance();
            search.budget.restore(previous);
            assertThat(Math.min(tree.bound(), search.objective()))
                    .isLessThanOrEqualTo(problem.objective(solutions.get(0)));
            for (double[] solution : solutions) {
                if (problem.objective(solution) <= search.cutoff()) {
                    clauses = assertKept(search, solution);
                }
            }
        }

        assertThat(search.objective()).isEqualTo(problem.objective(solutions.get(0)));
        Statistics.label("clauses beside a better solution")
                .collect(clauses > 0)
                .coverage(seen -> seen.check(true).percentage(share -> share > 15));
    }

    /** Returns the number of clauses with several literals. */
    private static int assertKept(Search search, double[] solution) {
        ConflictPool pool = search.pool.conflicts;
        int several = 0;
        for (int k = 0; k < pool.size(); k++) {
            assertThat(SmallMips.meets(solution, pool.get(k))).isTrue();
            several += pool.get(k).length > 2 ? 1 : 0;
        }
        assertThat(search.cuts().violatedBy(solution, 1, cut -> true)).isEmpty();
        return several;
    }
}
