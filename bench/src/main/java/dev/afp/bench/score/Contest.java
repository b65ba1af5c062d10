package dev.afp.bench.score;

import dev.afp.bench.support.Means;
import java.util.List;

/**
 * The runs of all solvers on one model.
 *
 * @param sign -1 if the model is maximised, else 1
 * @param reference the best objective known beforehand, or NaN
 * @param infeasible whether the model is known to have no solution
 * @param gap the gap at which the solvers were to stop
 */
public record Contest(String model, double sign, double reference, boolean infeasible, double gap, List<History> runs) {
    /** Solvers define the gap in slightly different ways. */
    private static final double LEEWAY = 1.01;

    /** What gaps are measured from: the reference, or else the best that any solver found. NaN without either. */
    public double best() {
        if (!Double.isNaN(reference) || infeasible) {
            return reference;
        }
        return sign
                * runs.stream()
                        .flatMap(run -> run.points().stream())
                        .mapToDouble(point -> sign * point[1])
                        .min()
                        .orElse(Double.NaN);
    }

    /** A verdict that the reference refutes is no proof. CP-SAT gives some, since it puts continuous values on a grid. */
    public boolean isProvedBy(int solver) {
        return runs.get(solver).isProved() && !contradicts(runs.get(solver));
    }

    /** Whether a run has crashed, or says something that the best objective or a known infeasibility refutes. */
    public boolean contradicts(History run) {
        if (run.status().equals("crashed") || infeasible) {
            return run.status().equals("crashed") || !run.points().isEmpty();
        }
        double best = best();
        boolean falseBound = sign * (run.bound() - best) > 0 && !Means.agree(run.bound(), best, 1e-6);
        boolean falseOptimum = run.status().equals("optimal")
                && run.points().stream()
                        .allMatch(point ->
                                sign * (point[1] - best) > 0 && History.primalGap(point[1], best) > LEEWAY * gap);
        return falseBound || falseOptimum || (run.status().equals("infeasible") && !Double.isNaN(best));
    }
}
