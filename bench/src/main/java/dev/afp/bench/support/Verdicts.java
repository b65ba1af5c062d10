package dev.afp.bench.support;

import dev.afp.Result;
import dev.afp.model.Constraint;
import dev.afp.model.Model;
import dev.afp.model.Term;
import dev.afp.model.Variable;
import java.math.BigDecimal;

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

    /** The largest violation of a bound or a row once integers are rounded, in exact arithmetic. */
    public static double exactViolation(Model model, double[] values) {
        BigDecimal[] x = new BigDecimal[values.length];
        double worst = 0;
        for (Variable variable : model.variables()) {
            double value = values[variable.index()];
            x[variable.index()] = new BigDecimal(variable.isInteger() ? Math.rint(value) : value);
            worst = Math.max(worst, excess(x[variable.index()], variable.lower(), variable.upper()));
        }
        for (Constraint row : model.constraints()) {
            BigDecimal activity = BigDecimal.ZERO;
            for (Term term : model.terms(row)) {
                activity = activity.add(new BigDecimal(term.coefficient())
                        .multiply(x[term.variable().index()]));
            }
            worst = Math.max(worst, excess(activity, row.lower(), row.upper()));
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
}
