package dev.afp.bench.exact;

import dev.afp.Result;
import dev.afp.Status;
import dev.afp.bench.support.Verdicts;
import dev.afp.model.Solution;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A result beside the exact answer.
 *
 * @param fault what the result says that is false; empty if nothing is
 * @param proved whether it has the exact answer's status and, if optimal, its value
 */
public record Judgement(String fault, boolean proved) {
    /** An objective may be off by this share of its terms, but by no more than a thousandth of the smallest cost, nor a whole last digit of any... */
    private static final double TIE = 1e-10;

    /** ...unless that is below this share of its terms, some ten units in their last place. */
    private static final double LAST_PLACES = 4e-15;

    /**
     * Doubles also change the data, which moves the optimum by its sensitivity, and each value in the last places of the
     * largest term in any row. That excuses only values that are off
     * zero, by at most this share of that term: a penalty that should be zero must be.
     */
    private static final double MOST_VALUE_ROUNDING = 1e-9;

    /** A point that owes more than this share of the objective's terms to the tolerance does not show the optimum. */
    private static final double TOO_GOOD = 1e-9;

    public static Judgement of(DecimalModel exact, Oracle.Truth truth, Result result) {
        Status status = result.status();
        Solution solution = result.solution().orElse(null);
        if (solution != null && !Verdicts.isFeasibleExactly(solution.model(), solution.values())) {
            return new Judgement("an infeasible solution", false);
        }
        boolean contradicts = switch (status) {
            case INFEASIBLE -> truth.status() == Status.OPTIMAL || truth.status() == Status.UNBOUNDED;
            case UNBOUNDED, INFEASIBLE_OR_UNBOUNDED -> truth.status() == Status.OPTIMAL;
            case OPTIMAL, FEASIBLE, NO_SOLUTION ->
                truth.status() == Status.UNBOUNDED && result.bound().isPresent();
        };
        if (contradicts || truth.status() != Status.OPTIMAL) {
            return new Judgement(
                    contradicts ? "the model is " + truth.status() : "", !contradicts && status == truth.status());
        }
        return ofOptimum(exact, truth, result, solution);
    }

    private static Judgement ofOptimum(
            DecimalModel exact, Oracle.Truth truth, Result result, @Nullable Solution solution) {
        double terms = 0;
        double smallestCost = Double.POSITIVE_INFINITY;
        double valueWorth = 0;
        double largestTerm = largestTerm(exact, truth.point());
        BigDecimal reached = BigDecimal.ZERO;
        for (int j = 0; j < exact.columns.size(); j++) {
            DecimalModel.Column column = exact.columns.get(j);
            double cost = Math.abs(column.cost().doubleValue());
            double value = Math.abs(truth.point().get(j).doubleValue());
            terms += cost * value;
            smallestCost = cost == 0 ? smallestCost : Math.min(smallestCost, cost);
            valueWorth += column.integer() || value == 0 ? 0 : cost * largestTerm;
            reached = solution == null
                    ? reached
                    : reached.add(column.cost().multiply(new BigDecimal(solution.values()[j])));
        }
        int places = exact.columns.stream()
                .filter(column -> column.cost().signum() != 0)
                .mapToInt(column -> column.cost().stripTrailingZeros().scale())
                .max()
                .orElse(0);
        double lastPlace = BigDecimal.ONE.movePointLeft(places).doubleValue();
        double tie =
                Math.min(TIE * Math.max(terms, 100 * smallestCost), Math.min(1e-3 * smallestCost, 0.9 * lastPlace));
        double allowed = Math.max(tie, LAST_PLACES * terms)
                + Math.min(
                        MOST_VALUE_ROUNDING * valueWorth,
                        Math.max(LAST_PLACES * valueWorth, LAST_PLACES * truth.sensitivity()));
        double optimum = exact.plusConstant(truth.objective());
        double bound = exact.sign() * result.bound().orElse(Double.NaN);
        if (bound > optimum + allowed + 2 * Math.ulp(optimum) + Math.ulp(exact.constant.doubleValue())) {
            return new Judgement("the bound is beyond the optimum " + exact.sign() * optimum, false);
        }
        double excess = reached.subtract(truth.objective()).doubleValue();
        if (result.status() == Status.OPTIMAL && excess > allowed) {
            return new Judgement("the optimum " + exact.sign() * optimum + " is better by " + excess, false);
        }
        return new Judgement("", result.status() == Status.OPTIMAL && -excess <= allowed + TOO_GOOD * terms);
    }

    private static double largestTerm(DecimalModel exact, List<BigDecimal> point) {
        return exact.rows.stream()
                .flatMap(row -> row.terms().entrySet().stream())
                .mapToDouble(term -> Math.abs(
                        term.getValue().multiply(point.get(term.getKey())).doubleValue()))
                .max()
                .orElse(0);
    }
}
