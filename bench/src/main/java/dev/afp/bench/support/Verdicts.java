package dev.afp.bench.support;

import dev.afp.Result;
import dev.afp.model.Constraint;
import dev.afp.model.Model;
import dev.afp.model.OrderedSet;
import dev.afp.model.Variable;
import java.math.BigDecimal;
import java.util.List;

/** Judges results against known values. */
public final class Verdicts {
    private Verdicts() {}

    /** Whether a result on a minimisation says nothing that the best known objective disproves. */
    public static boolean fits(Result result, double best) {
        double tolerance = 1e-6 * Math.max(1, Math.abs(best));
        boolean honest = switch (result.status()) {
            case OPTIMAL -> Math.abs(result.objective().orElseThrow() - best) <= 1.01e-4 * Math.abs(best) + tolerance;
            case FEASIBLE -> result.objective().orElseThrow() >= best - 10 * tolerance;
            case NO_SOLUTION -> true;
            default -> false;
        };
        return honest && result.bound().orElse(best) <= best + tolerance;
    }

    /**
     * The largest violation of a bound, a row or a set once integers are rounded, in exact arithmetic. That of a row is in units of its
     * largest coefficient if that is below 1, and is less the given share of the summed sizes of its terms.
     */
    public static double exactViolation(Model model, double[] values, double forgiven) {
        BigDecimal[] x = new BigDecimal[values.length];
        double worst = 0;
        for (Variable variable : model.variables()) {
            double value = values[variable.index()];
            x[variable.index()] = new BigDecimal(variable.isInteger() ? Math.rint(value) : value);
            double outside = excess(x[variable.index()], variable.lower(), variable.upper());
            worst = Math.max(worst, variable.isSemiContinuous() ? Math.min(outside, Math.abs(value)) : outside);
        }
        for (Constraint row : model.constraints()) {
            List<BigDecimal> terms = model.terms(row).stream()
                    .map(term -> new BigDecimal(term.coefficient())
                            .multiply(x[term.variable().index()]))
                    .toList();
            double sizes = terms.stream()
                    .mapToDouble(term -> Math.abs(term.doubleValue()))
                    .sum();
            double largest = model.terms(row).stream()
                    .mapToDouble(term -> Math.abs(term.coefficient()))
                    .max()
                    .orElse(1);
            if (row.indicator()
                    .map(on -> (x[on.variable().index()].signum() != 0) == on.whenOne())
                    .orElse(true)) {
                worst = Math.max(
                        worst,
                        (excess(terms.stream().reduce(BigDecimal.ZERO, BigDecimal::add), row.lower(), row.upper())
                                        - 1.000001 * forgiven * sizes)
                                / Math.min(1, largest));
            }
        }
        for (OrderedSet set : model.orderedSets()) {
            List<Variable> members = set.members();
            for (int a = 0; a < members.size(); a++) {
                for (int b = a + set.type(); b < members.size(); b++) {
                    worst = Math.max(
                            worst,
                            x[members.get(a).index()]
                                    .abs()
                                    .min(x[members.get(b).index()].abs())
                                    .doubleValue());
                }
            }
        }
        return worst;
    }

    private static double excess(BigDecimal value, double lower, double upper) {
        double below =
                Double.isFinite(lower) ? new BigDecimal(lower).subtract(value).doubleValue() : 0;
        double above =
                Double.isFinite(upper) ? value.subtract(new BigDecimal(upper)).doubleValue() : 0;
        return Math.max(below, above);
    }

    /** Whether a point is feasible as the documentation defines it, in exact arithmetic. */
    public static boolean isFeasibleExactly(Model model, double[] values) {
        return exactViolation(model, values, 0x1p-51) <= 1.000001e-6;
    }
}
