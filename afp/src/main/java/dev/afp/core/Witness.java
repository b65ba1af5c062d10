package dev.afp.core;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * For debugging: a known solution that is followed through a search. As long as it beats the incumbent, no cut, bound or
 * verdict may rule it out. Only a choice among equally good solutions may, as symmetry and some reductions make.
 */
public final class Witness {
    /** A solution is itself feasible only within a tolerance, which cuts multiply. */
    private static final double SLACK = 10 * Tolerances.FEASIBILITY;

    /** Hears of each check, on any thread. */
    public interface Auditor {
        void checked(String step, boolean kept);

        /** A reduction has kept another solution in its place, so it is followed no further. */
        void replaced();
    }

    public final double[] point;

    private final Problem problem;
    private final double objective;
    private final Auditor auditor;

    public Witness(Problem problem, double[] point, Auditor auditor) {
        this.problem = problem;
        this.point = point;
        this.auditor = auditor;
        objective = problem.accurateObjective(point);
    }

    /** Its values on a reduction of the problem; null if they are no solution there, or a worse one. */
    @Nullable
    Witness on(Problem reduced, double[] values) {
        double[] whole = reduced.rounded(values);
        if (reduced.satisfies(whole) && !exceeds(reduced.accurateObjective(whole))) {
            return new Witness(reduced, whole, auditor);
        }
        auditor.replaced();
        return null;
    }

    public boolean isWanted(Search search) {
        return objective <= search.cutoff();
    }

    public void expect(boolean kept, String step) {
        auditor.checked(step, kept);
    }

    public void expectBound(double bound, String step) {
        expect(!exceeds(bound), step);
    }

    private boolean exceeds(double value) {
        return value > objective + SLACK * (1 + problem.objectiveTerms(point));
    }

    /** Only the integer columns are looked at. */
    public void expectWithin(double[] lower, double[] upper, String step) {
        boolean within = true;
        for (int j : problem.integers) {
            within &= lower[j] <= point[j] && point[j] <= upper[j];
        }
        expect(within, step);
    }

    public void expectRows(Problem.Rows rows, String step) {
        boolean hold = true;
        for (int row = 0; row < rows.lower().length; row++) {
            hold &= Bounds.excess(rows.matrix().dot(row, point), rows.lower()[row], rows.upper()[row])
                    <= SLACK * (1 + rows.matrix().termSizes(row, point));
        }
        expect(hold, step);
    }
}
