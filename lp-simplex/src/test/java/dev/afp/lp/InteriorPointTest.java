package dev.afp.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.lp.engine.Simplex;
import dev.afp.lp.interior.InteriorPoint;
import dev.afp.lp.start.ColdSolve;
import dev.afp.lp.start.LpMeans;
import dev.afp.lp.state.Outcome;
import dev.afp.model.Expression;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.MatrixBuilder;
import dev.afp.sparse.SparseMatrix;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

class InteriorPointTest {
    private static final SparseMatrix LINEAR = new MatrixBuilder().build(0);

    /** Planted LPs have dependent rows, free columns and degenerate optima. */
    @Property(seed = "1", tries = 500)
    void itReachesThePlantedOptimumByItselfInAnyUnits(@ForAll Random random) {
        RandomLps.Planted planted = RandomLps.planted(random, 20);
        Problem problem = Problem.of(
                RandomLps.rescaled(planted.lp(), random, random.nextInt(7)).toModel());
        InteriorPoint method = InteriorPoint.of(problem, LINEAR, 1 << 24, 1, Budget.unlimited());
        boolean converged = method.advance(1e-8) == InteriorPoint.State.CONVERGED;
        Statistics.label("converged")
                .collect(converged)
                .coverage(seen -> seen.check(true).percentage(share -> share > 95));
        if (converged) {
            assertThat(problem.objective(method.values()))
                    .isCloseTo(planted.optimum(), within(1e-5 * (1 + Math.abs(planted.optimum()))));
        }
    }

    @Property(seed = "1", tries = 1000)
    void eachForcedMethodEndsOnTheExactVerdict(@ForAll Random random, @ForAll LpMethod method) {
        DenseLp dense = RandomLps.any(random, 7);
        Problem problem =
                Problem.of(RandomLps.rescaled(dense, random, random.nextInt(5)).toModel());
        Budget budget = Budget.unlimited();
        Simplex lp = new Simplex(problem, budget);
        Assume.that(method != LpMethod.FIRST_ORDER || Double.isFinite(ExactSimplex.optimum(dense)));
        Outcome outcome = new ColdSolve(problem, lp, new LpMeans(method, true, 1 << 24, 1), budget).solve();
        assertThat(outcome).isIn(Outcome.OPTIMAL, Outcome.INFEASIBLE, Outcome.UNBOUNDED);
        Certificates.assertSame(
                outcome == Outcome.OPTIMAL
                        ? lp.objective()
                        : outcome == Outcome.INFEASIBLE ? DenseLp.NONE : -DenseLp.NONE,
                ExactSimplex.optimum(dense));
    }

    /** A capacity that bounds the output of every period. */
    private static Problem overPeriods(int periods) {
        ModelBuilder builder = Model.builder();
        Variable capacity = builder.continuous("capacity", 0, DenseLp.NONE);
        Expression stock = Expression.of(0);
        builder.minimize().add(periods, capacity);
        for (int t = 0; t < periods; t++) {
            Variable made = builder.continuous("made" + t, 0, DenseLp.NONE);
            Variable kept = builder.continuous("kept" + t, 0, DenseLp.NONE);
            builder.constraint().require(made.atMost(capacity));
            builder.constraint().require(stock.plus(made).minus(kept).equalTo(1 + t % 7));
            builder.minimize().add(kept);
            stock = kept;
        }
        return Problem.of(builder.build());
    }

    @Test
    void aDenseColumnLeavesTheWorkInProportionToTheHorizon() {
        long brief = InteriorPoint.of(overPeriods(300), LINEAR, 1 << 26, 1, Budget.unlimited())
                .iterationWork();
        long extended = InteriorPoint.of(overPeriods(3000), LINEAR, 1 << 26, 1, Budget.unlimited())
                .iterationWork();
        assertThat(extended).isLessThan(11 * brief);
    }

    @Test
    void aFactorThatHasNoRoomIsNotAllocated() {
        Problem problem = overPeriods(3000);
        assertThat(InteriorPoint.of(problem, LINEAR, 5_500_000, 1, Budget.unlimited()))
                .isNull();
        assertThat(InteriorPoint.of(problem, LINEAR, 7_000_000, 1, Budget.unlimited()))
                .isNotNull();
    }
}
