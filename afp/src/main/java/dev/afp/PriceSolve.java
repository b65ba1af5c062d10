package dev.afp;

import dev.afp.diagnosis.Ranging;
import dev.afp.formulation.FixedChoices;
import dev.afp.formulation.Formulation;
import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.model.Variable;
import dev.afp.numerics.Tolerances;
import dev.afp.presolve.LinearSolve;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Solves the linear program that a solution's choices leave, for its prices. */
final class PriceSolve {
    private final Solution given;
    private final Model linear;
    private final Formulation formulation;
    private final Budget budget;
    private final double sign;

    PriceSolve(Solution given, Budget budget) {
        this.given = given;
        this.budget = budget;
        linear = given.model().expanded();
        formulation = Formulation.of(linear, true);
        sign = Problem.sign(linear);
    }

    Optional<Prices> run() {
        Problem problem = FixedChoices.of(given.expanded(), formulation.plain());
        if (!linear.isContinuous()) {
            LinearSolve solve = new LinearSolve(problem, budget);
            return solve.solve(true) == Outcome.OPTIMAL
                    ? prices(solve.values(), solve.duals(), solve.reducedCosts(), List.of())
                    : Optional.empty();
        }
        Simplex lp = new Simplex(problem, budget);
        if (lp.solveCarefully() != Outcome.OPTIMAL) {
            return Optional.empty();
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
            double side = upper ? problem.rowUpper[i] : problem.rowLower[i];
            ranges.add(
                    Double.isFinite(side)
                            ? new Prices.Range(
                                    side + ranging.down[values.length + i], side + ranging.up[values.length + i])
                            : new Prices.Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
        }
        return ranges;
    }

    private double unscaled(double price) {
        return sign * formulation.scale.price(price) + 0.0;
    }

    private Optional<Prices> prices(double[] values, double[] duals, double[] reducedCosts, List<Prices.Range> ranges) {
        Model model = given.model();
        Solution optimum = model.solution(
                Arrays.copyOf(formulation.cleaned(values), model.variables().size()));
        boolean asGood =
                sign * (given.objective() - optimum.objective()) <= Tolerances.EPSILON * Math.abs(optimum.objective())
                        && given.check().isFeasible()
                        && !linear.isContinuous();
        if (!asGood && !optimum.check().isFeasible()) {
            return Optional.empty();
        }
        return Optional.of(new Prices(
                asGood ? given : optimum,
                Arrays.stream(duals).map(this::unscaled).toArray(),
                Arrays.stream(reducedCosts).map(this::unscaled).toArray(),
                ranges));
    }
}
