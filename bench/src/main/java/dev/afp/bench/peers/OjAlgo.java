package dev.afp.bench.peers;

import dev.afp.problem.Problem;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.integer.IntegerSolver;
import org.ojalgo.optimisation.integer.IntegerStrategy;

/** ojAlgo on one thread. */
public final class OjAlgo {
    private final ExpressionsBasedModel model = new ExpressionsBasedModel();
    private final double offset;
    private double objective = Double.NaN;

    public OjAlgo(Problem problem, double seconds) {
        offset = problem.offset;
        for (int j = 0; j < problem.columnCount; j++) {
            model.addVariable()
                    .lower(finiteOrNull(problem.lower[j]))
                    .upper(finiteOrNull(problem.upper[j]))
                    .integer(problem.integer[j])
                    .weight(problem.cost[j]);
        }
        for (int i = 0; i < problem.rowCount; i++) {
            Expression row = model.addExpression()
                    .lower(finiteOrNull(problem.rowLower[i]))
                    .upper(finiteOrNull(problem.rowUpper[i]));
            for (int k = problem.rows.start[i]; k < problem.rows.start[i + 1]; k++) {
                row.set(problem.rows.index[k], problem.rows.value[k]);
            }
        }
        model.options.time_abort = (long) (1000 * seconds);
        model.options.time_suffice = model.options.time_abort;
        model.options.integer(IntegerStrategy.DEFAULT.withParallelism(() -> 1));
    }

    private static @Nullable BigDecimal finiteOrNull(double value) {
        return Double.isFinite(value) ? BigDecimal.valueOf(value) : null;
    }

    /** Makes it log its search to standard output, which is the only way to hear of its incumbents. */
    public OjAlgo logging() {
        model.options.progress(IntegerSolver.class);
        return this;
    }

    /** Solves, and returns the status in AFP's words. */
    public String run() {
        Optimisation.Result result = model.minimise();
        objective = result.getState().isFeasible() ? result.getValue() + offset : Double.NaN;
        return result.getState().isOptimal()
                ? "optimal"
                : result.getState() == Optimisation.State.INFEASIBLE ? "infeasible" : "limit";
    }

    /** NaN without a solution. */
    public double objective() {
        return objective;
    }
}
