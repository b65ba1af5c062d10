package dev.afp.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.model.Model;
import dev.afp.model.Variable;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Checks the proof that comes with each verdict, on the dense data. */
final class Certificates {
    private static final double TOLERANCE = 1e-6;

    private Certificates() {}

    /** Solves from scratch, checks the proof, and returns the optimum: +∞ if infeasible and −∞ if unbounded. */
    static double optimum(DenseLp lp) {
        Model model = lp.toModel();
        return optimum(lp, model, LinearProgram.of(model));
    }

    static double optimum(DenseLp lp, Model model, LinearProgram program) {
        LpStatus status = program.solve();
        assertThat(status).isIn(LpStatus.OPTIMAL, LpStatus.INFEASIBLE, LpStatus.UNBOUNDED);
        if (status == LpStatus.INFEASIBLE) {
            checkFarkas(lp, byRow(lp, program::farkasMultiplier));
            return Double.POSITIVE_INFINITY;
        }
        if (status == LpStatus.UNBOUNDED) {
            checkRay(lp, byColumn(model, program::ray));
            return Double.NEGATIVE_INFINITY;
        }
        double[] x = byColumn(model, program::value);
        checkFeasible(lp, x);
        assertSame(program.objective(), lp.objective().dot(x));
        checkDuals(lp, byRow(lp, program::dual), byColumn(model, program::reducedCost), program.objective());
        return program.objective();
    }

    static void assertSame(double actual, double expected) {
        if (Double.isInfinite(expected)) {
            assertThat(actual).isEqualTo(expected);
        } else {
            assertThat(actual).isCloseTo(expected, within(TOLERANCE * (1 + Math.abs(expected))));
        }
    }

    private static double[] byRow(DenseLp lp, IntToDoubleFunction value) {
        return IntStream.range(0, lp.rows.size()).mapToDouble(value).toArray();
    }

    private static double[] byColumn(Model model, ToDoubleFunction<Variable> value) {
        return model.variables().stream().mapToDouble(value).toArray();
    }

    private static void checkFeasible(DenseLp lp, double[] x) {
        for (int j = 0; j < x.length; j++) {
            assertThat(x[j]).isBetween(lp.lower[j] - TOLERANCE, lp.upper[j] + TOLERANCE);
        }
        for (DenseLp.Row row : lp.rows) {
            assertThat(row.dot(x)).isBetween(row.lower() - TOLERANCE, row.upper() + TOLERANCE);
        }
    }

    /** Weak duality: the duals bound the objective from below by the value claimed. */
    private static void checkDuals(DenseLp lp, double[] y, double[] reducedCosts, double objective) {
        double bound = 0;
        for (int i = 0; i < y.length; i++) {
            bound += least(y[i], lp.rows.get(i).lower(), lp.rows.get(i).upper(), TOLERANCE);
        }
        for (int j = 0; j < lp.columns(); j++) {
            double reducedCost = lp.cost[j] - column(lp, j).dot(y);
            assertSame(reducedCosts[j], reducedCost);
            bound += least(reducedCost, lp.lower[j], lp.upper[j], TOLERANCE);
        }
        assertSame(bound, objective);
    }

    private static void checkFarkas(DenseLp lp, double[] y) {
        double noise = 1e-12 * Arrays.stream(y).map(Math::abs).max().orElse(0);
        double shortfall = 0;
        for (int i = 0; i < y.length; i++) {
            shortfall += least(-y[i], lp.rows.get(i).lower(), lp.rows.get(i).upper(), noise);
        }
        for (int j = 0; j < lp.columns(); j++) {
            DenseLp.Row column = column(lp, j);
            shortfall += least(column.dot(y), lp.lower[j], lp.upper[j], noise + 1e-9 * column.magnitude(y));
        }
        assertThat(shortfall).as("what the combined row misses its side by").isPositive();
    }

    private static void checkRay(DenseLp lp, double[] ray) {
        double noise = 1e-9 * Arrays.stream(ray).map(Math::abs).max().orElse(0);
        for (int j = 0; j < ray.length; j++) {
            assertEndless(ray[j], lp.lower[j], lp.upper[j], noise);
        }
        for (DenseLp.Row row : lp.rows) {
            assertEndless(row.dot(ray), row.lower(), row.upper(), noise + 1e-9 * row.magnitude(ray));
        }
        assertThat(lp.objective().dot(ray)).isNegative();
    }

    private static void assertEndless(double change, double lower, double upper, double noise) {
        assertThat(Math.abs(change) <= noise || Double.isInfinite(change > 0 ? upper : lower))
                .as("the ray meets no bound")
                .isTrue();
    }

    /** The least of factor·x over an interval. Noise does not count against an infinite end. */
    private static double least(double factor, double lower, double upper, double noise) {
        double end = factor > 0 ? lower : upper;
        return Double.isInfinite(end) && Math.abs(factor) <= noise ? 0 : factor * end;
    }

    private static DenseLp.Row column(DenseLp lp, int j) {
        return new DenseLp.Row(lp.rows.stream().mapToDouble(row -> row.a()[j]).toArray(), 0, 0);
    }
}
