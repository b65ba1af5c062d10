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
import dev.afp.problem.ObjectiveTerms;
import dev.afp.problem.Problem;
import dev.afp.quadratic.Certificate;
import dev.afp.quadratic.QuadraticProgram;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseMatrix;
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
    private final long heap;
    private final double sign;

    private boolean unbounded;

    private PriceSolve(Solution given, Budget budget, long heap) {
        this.heap = heap;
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
                                ? new PriceSolve(given, budget, heap)
                                        .run(given.model().isContinuous())
                                : underLazyRows(given, lazyRows, budget, heap)));
        return found.get();
    }

    /** Adds the rows that each optimum breaks, until one is accepted. The rows that are never seen do not bind. */
    private static @Nullable Prices underLazyRows(Solution given, LazyRows lazyRows, Budget budget, long heap) {
        Model known = given.model();
        while (!budget.exhausted()) {
            PriceSolve solve = new PriceSolve(known.solution(given.values()), budget, heap);
            Prices prices = solve.run(false);
            Prices candidate = solve.unbounded
                    ? new PriceSolve(LazyRounds.boxed(known).solution(given.values()), budget, heap).run(false)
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
        if (linear.objectives().get(0).isQuadratic()) {
            return quadratic();
        }
        Problem problem = FixedChoices.of(given.expanded(), formulation);
        if (!withRanges) {
            LinearSolve solve = new LinearSolve(problem, budget);
            Outcome outcome = solve.solve(true);
            unbounded = outcome == Outcome.UNBOUNDED;
            return outcome == Outcome.OPTIMAL
                    ? prices(
                            solve.values(),
                            formulation.modelDuals(solve.duals()),
                            formulation.modelCosts(solve.reducedCosts()),
                            List.of())
                    : null;
        }
        Simplex lp = new Simplex(problem, budget);
        if (lp.solveCarefully() != Outcome.OPTIMAL) {
            return null;
        }
        double[] values = new double[problem.columnCount];
        lp.values(values);
        double[] reducedCosts = formulation.modelCosts(lp.reducedCosts());
        double[] duals = formulation.modelDuals(lp.duals());
        Ranging ranging = Ranging.of(problem, lp, budget);
        return prices(values, duals, reducedCosts, ranging == null ? List.of() : ranges(ranging, problem, values));
    }

    /** With the integers fixed, their products are linear, so the rest is convex if the model can be solved at all. */
    private @Nullable Prices quadratic() {
        Problem fixed = FixedChoices.of(given.expanded(), formulation);
        ObjectiveTerms terms = ObjectiveTerms.of(linear);
        SparseMatrix hessian = terms.hessian();
        Arrays.setAll(hessian.value, k -> sign * hessian.value[k]);
        Problem problem = fixed.withObjective(
                Arrays.stream(terms.cost()).map(cost -> sign * cost).toArray(), sign * terms.constant());
        Certificate optimum = new QuadraticProgram(problem, hessian, budget).solve(heap, 1);
        return optimum == null || !optimum.isTight()
                ? null
                : prices(
                        optimum.values(), formulation.unscaledRows(optimum.duals()), optimum.reducedCosts(), List.of());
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
        return new Prices(asGood ? given : optimum, duals, reducedCosts, ranges);
    }
}
