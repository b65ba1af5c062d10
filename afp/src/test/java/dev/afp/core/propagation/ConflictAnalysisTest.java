package dev.afp.core.propagation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.core.ConflictPool;
import dev.afp.model.ConstraintBuilder;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

class ConflictAnalysisTest {
    /** Clauses of three literals, near the ratio at which they cease to be satisfiable. */
    private static Problem formula(Random random, int variables) {
        ModelBuilder builder = Model.builder();
        List<Variable> x = IntStream.range(0, variables)
                .mapToObj(j -> builder.binary("x" + j))
                .toList();
        for (int row = 0; row < 3.5 * variables; row++) {
            ConstraintBuilder clause = builder.constraint();
            int negated = 0;
            for (int j : random.ints(0, variables).distinct().limit(3).toArray()) {
                boolean negative = random.nextBoolean();
                negated += negative ? 1 : 0;
                clause.add(negative ? -1 : 1, x.get(j));
            }
            clause.atLeast(1 - negated);
        }
        return Problem.of(builder.build());
    }

    private static List<double[]> solutions(Problem problem) {
        return IntStream.range(0, 1 << problem.columnCount)
                .mapToObj(bits -> IntStream.range(0, problem.columnCount)
                        .mapToDouble(j -> bits >> j & 1)
                        .toArray())
                .filter(problem::satisfies)
                .toList();
    }

    private static boolean holds(int[] clause, double[] point) {
        return IntStream.range(0, clause.length / 2)
                .anyMatch(k -> (clause[2 * k] % 2 == 0 ? 1 : -1) * point[clause[2 * k] / 2] >= clause[2 * k + 1]);
    }

    /** Decides at random until a conflict or a solution, and learns from a conflict. Returns false once the domain is refuted. */
    private static boolean dive(Domain domain, ConflictAnalysis analysis, Random random) {
        IntArrayList marks = new IntArrayList();
        for (int tries = 0; tries < 50 && !domain.hasConflict(); tries++) {
            int j = random.nextInt(domain.lower.length);
            if (!domain.isFixed(j)) {
                marks.add(domain.mark());
                domain.fix(j, random.nextInt(2));
            }
        }
        if (domain.hasConflict()) {
            int level = analysis.analyse(marks);
            assertThat(level).isBetween(ConflictAnalysis.REFUTED, marks.size() - 1);
            if (level == ConflictAnalysis.REFUTED) {
                return false;
            }
            domain.undo(marks.getInt(level));
            int length = domain.mark();
            analysis.learn();
            assertThat(domain.mark()).as("the clause implies a bound").isEqualTo(length + 1);
            if (level == 0) {
                return domain.propagate();
            }
        }
        domain.undo(marks.isEmpty() ? domain.mark() : marks.getInt(0));
        return true;
    }

    @Property(seed = "1", tries = 200)
    void whatTwoDomainsLearnAndShareKeepsEverySolution(@ForAll Random random) {
        Problem problem = formula(random, 11);
        List<double[]> solutions = solutions(problem);
        ConflictPool pool = new ConflictPool();
        for (int reader = 0; reader < 2; reader++) {
            Domain domain = new Domain(problem, Budget.unlimited());
            ConflictExchange exchange = new ConflictExchange(domain, pool);
            ConflictAnalysis analysis = new ConflictAnalysis(domain, exchange);
            boolean open = true;
            for (int round = 0; round < 20 && open; round++) {
                exchange.trade();
                open = domain.propagate() && dive(domain, analysis, random);
            }
            assertThat(open || solutions.isEmpty()).isTrue();
            for (double[] solution : solutions) {
                assertThat(IntStream.range(0, solution.length))
                        .allMatch(j -> domain.lower[j] <= solution[j] && solution[j] <= domain.upper[j]);
            }
        }
        for (int k = 0; k < pool.size(); k++) {
            int[] clause = pool.get(k);
            assertThat(solutions).allMatch(solution -> holds(clause, solution));
        }
        Statistics.label("holds")
                .collect(pool.size() > 3 && !solutions.isEmpty())
                .coverage(seen -> seen.check(true).percentage(share -> share > 30));
    }

    @Test
    void aClauseAndAGlobalBoundReachAnotherDomain() {
        ModelBuilder builder = Model.builder();
        builder.binary("x");
        builder.integer("y", 0, 9);
        Problem problem = Problem.of(builder.build());
        ConflictPool pool = new ConflictPool();
        pool.add(new int[] {Domain.side(0, false), 1, Domain.side(1, true), -4});
        Domain first = new Domain(problem, Budget.unlimited());
        first.tighten(Domain.side(0, true), 0);
        new ConflictExchange(first, pool).trade();

        Domain second = new Domain(problem, Budget.unlimited());
        new ConflictExchange(second, pool).trade();

        assertThat(second.propagate()).isTrue();
        assertThat(second.upper).containsExactly(0, 4);
    }
}
