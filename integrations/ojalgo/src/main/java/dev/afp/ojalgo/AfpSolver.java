package dev.afp.ojalgo;

import dev.afp.Listener;
import dev.afp.Options;
import dev.afp.Prices;
import dev.afp.Result;
import dev.afp.Solver;
import dev.afp.Status;
import dev.afp.model.Constraint;
import dev.afp.model.Model;
import dev.afp.model.Sense;
import dev.afp.model.Solution;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ojalgo.array.ArrayR064;
import org.ojalgo.optimisation.ConstraintsMetaData;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Optimisation.ConstraintType;
import org.ojalgo.optimisation.Optimisation.State;

/** One solve of an ojAlgo model, with ojAlgo's settings and in ojAlgo's terms. */
final class AfpSolver {
    private static final int MOST_THREADS = 8;

    private final ExpressionsBasedModel source;
    private final Options given;
    private final Listener listener;

    AfpSolver(ExpressionsBasedModel source, Options given, Listener listener) {
        this.source = source;
        this.given = given;
        this.listener = listener;
    }

    Optimisation.Result solve(Optimisation.@Nullable Result candidate, Map<Integer, Translation.Range> updates) {
        Translation translation = new Translation(source, updates);
        Model model = translation.model;
        int cores = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
        Options options = given.withTimeLimit(Duration.ofMillis(Math.max(0, source.options.time_abort)))
                .withGap(source.options.integer().getGapTolerance().getRelativeError())
                .withThreads(Math.max(
                        1,
                        Math.min(
                                cores,
                                source.options.integer().getWorkerPriorities().size())));
        if (candidate != null && candidate.size() == model.variables().size()) {
            model.variables()
                    .forEach(variable -> translation.start.put(variable, candidate.doubleValue(variable.index())));
        }
        Result result = Solver.solve(
                model,
                translation.start.isEmpty() ? options : options.withStart(translation.start),
                new Sufficing(source.options.time_suffice / 1e3, listener));
        if (result.leansOnTolerance()
                && result.solution().isPresent()
                && !source.validate(answer(State.APPROXIMATE, result))) {
            return answer(State.APPROXIMATE, result);
        }
        return switch (result.status()) {
            case OPTIMAL -> withPrices(answer(State.OPTIMAL, result), result, translation);
            case FEASIBLE -> answer(State.FEASIBLE, result);
            case NO_SOLUTION -> answer(State.FAILED, result);
            case INFEASIBLE -> answer(State.INFEASIBLE, result);
            case UNBOUNDED, INFEASIBLE_OR_UNBOUNDED ->
                unbounded(
                        model,
                        options.withTimeLimit(Duration.ofMillis(
                                Math.max(0, source.options.time_abort - (long) (1e3 * result.seconds())))));
        };
    }

    /** To ojAlgo, "unbounded" promises that the point is feasible. */
    private static Optimisation.Result unbounded(Model model, Options options) {
        Result any = Solver.solve(model.toBuilder().clearObjectives().build(), options);
        State state = any.solution().isPresent()
                ? State.UNBOUNDED
                : any.status() == Status.INFEASIBLE ? State.INFEASIBLE : State.FAILED;
        return answer(state, any).withValue(Double.NaN);
    }

    private static Optimisation.Result answer(State state, Result result) {
        return Optimisation.Result.of(
                result.objective().orElse(Double.NaN),
                state,
                result.solution()
                        .map(Solution::values)
                        .orElse(new double[result.model().variables().size()]));
    }

    /** ojAlgo gives the Lagrange multipliers of the minimisation, one for each side, and scales them by its row's factor. */
    private static Optimisation.Result withPrices(Optimisation.Result answer, Result result, Translation translation) {
        Model model = translation.model;
        Prices prices = result.prices().orElse(null);
        if (prices == null) {
            return answer;
        }
        double sign = model.sense() == Sense.MAXIMIZE ? -1 : 1;
        double[] multipliers = new double
                [model.constraints().stream().mapToInt(row -> sides(row).size()).sum()];
        ConstraintsMetaData meanings = ConstraintsMetaData.newEntityMap(multipliers.length);
        int place = 0;
        for (Constraint row : model.constraints()) {
            var expression = translation.rows.get(row.index());
            double price = sign * prices.dual(row) / expression.getAdjustmentFactor();
            for (ConstraintType side : sides(row)) {
                meanings.setEntry(place, expression, side);
                multipliers[place++] = side == ConstraintType.EQUALITY
                        ? 0.0 - price
                        : Math.max(0, side == ConstraintType.LOWER ? price : -price);
            }
        }
        double[] reducedCosts =
                model.variables().stream().mapToDouble(prices::reducedCost).toArray();
        return answer.withDualValues(meanings, () -> ArrayR064.wrap(multipliers))
                .withReducedGradient(() -> ArrayR064.wrap(reducedCosts));
    }

    private static List<ConstraintType> sides(Constraint row) {
        if (row.lower() == row.upper()) {
            return List.of(ConstraintType.EQUALITY);
        }
        return Stream.of(ConstraintType.UPPER, ConstraintType.LOWER)
                .filter(side -> Double.isFinite(side == ConstraintType.UPPER ? row.upper() : row.lower()))
                .toList();
    }
}
