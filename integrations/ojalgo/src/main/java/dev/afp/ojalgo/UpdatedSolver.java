package dev.afp.ojalgo;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.UpdatableSolver;

/** Keeps the bounds that ojAlgo updates between solves without telling its model. */
final class UpdatedSolver implements UpdatableSolver {
    private final AfpSolver solver;
    private final Map<Integer, Translation.Range> updates = new HashMap<>();
    private Optimisation.@Nullable Result last;

    UpdatedSolver(AfpSolver solver) {
        this.solver = solver;
    }

    @Override
    public Optimisation.Result solve(Optimisation.@Nullable Result candidate) {
        last = solver.solve(candidate, updates);
        return last;
    }

    @Override
    public boolean updateRange(int index, double lower, double upper) {
        if (!Translation.isOrdinary(lower) || !Translation.isOrdinary(upper)) {
            // Declining would make ojAlgo drop the update.
            throw new IllegalArgumentException("AFP cannot give variable " + index + " a finite bound of 1e20 or more");
        }
        updates.put(index, new Translation.Range(lower, upper));
        return true;
    }

    @Override
    public boolean fixVariable(int index, double value) {
        return updateRange(index, value, value);
    }

    /** NaN unless the last solve was of a continuous model, to its optimum. */
    @Override
    public double getDualMultiplier(int index) {
        return last == null || last.getDualValues().isEmpty()
                ? Double.NaN
                : last.getDualValues().get(index).doubleValue();
    }

    @Override
    public double getReducedGradient(int index) {
        return last == null
                ? Double.NaN
                : last.getReducedGradient()
                        .map(gradient -> gradient.get().doubleValue(index))
                        .orElse(Double.NaN);
    }
}
