package dev.afp;

import dev.afp.diagnosis.Ranging;
import dev.afp.formulation.FixedChoices;
import dev.afp.formulation.Formulation;
import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;
import dev.afp.model.Model;
import dev.afp.model.Relation;
import dev.afp.model.Solution;
import dev.afp.model.Variable;
import dev.afp.numerics.Tolerances;
import dev.afp.presolve.LinearSolve;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Solves the linear program that a solution's choices leave, for its prices. */
final class PriceSolve {
    private final Solution given;
    private final Model linear;
    private final Formulation formulation;
    private final Budget budget;
    private final double sign;

    private boolean unbounded;

    private PriceSolve(Solution given, Budget budget) {
        this.given = given;
        this.budget = budget;
        linear = given.model().expanded();
        formulation = Formulation.of(linear, true);
        sign = Problem.sign(linear);
    }

    /** Null if that linear program has no optimum, or the limits or the memory did not allow it. */
    static @Nullable Prices of(Solution given, Options options) {
        Monitor monitor = new Monitor(given.model(), options);
        Budget budget = monitor.begin(monitor.whole());
        budget.abandonOnStop();
        LazyRows lazyRows = options.values.lazyRows;
        AtomicReference<@Nullable Prices> found = new AtomicReference<>();
        new MemoryScope(given.model().expanded(), true, monitor, budget)
                .run(heap -> found.set(
                        lazyRows == null
                                ? new PriceSolve(given, budget)
                                        .run(given.model().isContinuous())
                                : underLazyRows(given, lazyRows, budget)));
        return found.get();
    }

    /** Adds the rows that each optimum breaks, until one is accepted. The rows that are never seen do not bind. */
    private static @Nullable Prices underLazyRows(Solution given, LazyRows lazyRows, Budget budget) {
        Model known = given.model();
        while (!budget.exhausted()) {
            PriceSolve solve = new PriceSolve(known.solution(given.values()), budget);
            Prices prices = solve.run(false);
            Prices candidate = solve.unbounded
                    ? new PriceSolve(LazyRounds.boxed(known).solution(given.values()), budget).run(false)
                    : prices;
            if (candidate == null) {
                return null;
            }
            Solution point = given.model().solution(candidate.solution().values());
            List<Relation> rows = LazyCallback.rejecting(lazyRows, point);
            if (rows.isEmpty()) {
                return prices == null ? null : new Prices(point, prices.duals, prices.reducedCosts, List.of());
            }
            known = LazyCallback.withRows(known, LazyCallback.inequalities(point.model(), rows));
        }
        return null;
    }

    private @Nullable Prices run(boolean withRanges) {
        Problem problem = FixedChoices.of(given.expanded(), formulation);
        if (!withRanges) {
            LinearSolve solve = new LinearSolve(problem, budget);
            Outcome outcome = solve.solve(true);
            unbounded = outcome == Outcome.UNBOUNDED;
            return outcome == Outcome.OPTIMAL
                    ? prices(solve.values(), solve.duals(), solve.reducedCosts(), List.of())
                    : null;
        }
        Simplex lp = new Simplex(problem, budget);
        if (lp.solveCarefully() != Outcome.OPTIMAL) {
            return null;
        }
        double[] values = new double[problem.columnCount];
        lp.values(values);
        double[] reducedCosts = lp.reducedCosts();
        double[] duals = lp.duals();
        Ranging ranging = Ranging.of(problem, lp, budget);
        return prices(values, duals, reducedCosts, ranging == null ? List.of() : ranges(ranging, problem, values));
    }

    private List<Prices.Range> ranges(Ranging ranging, Problem problem, double[] values) {
        List<Prices.Range> ranges = new ArrayList<>();
        for (Variable variable : linear.variables()) {
            double one = linear.cost(variable) + unscaled(ranging.down[variable.index()]);
            double other = linear.cost(variable) + unscaled(ranging.up[variable.index()]);
            ranges.add(new Prices.Range(Math.min(one, other), Math.max(one, other)));
        }
        for (int i = 0; i < problem.rowCount; i++) {
            boolean upper =
                    Ranging.isNearerUpper(problem.rows.dot(i, values), problem.rowLower[i], problem.rowUpper[i]);
            double factor = formulation.rowScale.factor(i);
            double side = upper ? problem.rowUpper[i] : problem.rowLower[i];
            ranges.add(
                    Double.isFinite(side)
                            ? new Prices.Range(
                                    (side + ranging.down[values.length + i]) / factor,
                                    (side + ranging.up[values.length + i]) / factor)
                            : new Prices.Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
        }
        return ranges;
    }

    private double unscaled(double price) {
        return sign * formulation.scale.price(price) + 0.0;
    }

    private @Nullable Prices prices(double[] values, double[] duals, double[] reducedCosts, List<Prices.Range> ranges) {
        Model model = given.model();
        Solution optimum = model.solution(
                Arrays.copyOf(formulation.cleaned(values), model.variables().size()));
        boolean asGood =
                sign * (given.objective() - optimum.objective()) <= Tolerances.EPSILON * Math.abs(optimum.objective())
                        && given.check().isFeasible()
                        && !linear.isContinuous();
        if (!asGood && !optimum.check().isFeasible()) {
            return null;
        }
        return new Prices(
                asGood ? given : optimum, formulation.modelDuals(duals), formulation.modelCosts(reducedCosts), ranges);
    }
}
