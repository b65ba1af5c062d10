package dev.afp.tree;

import dev.afp.core.propagation.Domain;
import dev.afp.lp.engine.Simplex;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Bounds;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseMatrix;
import dev.afp.sparse.SparseVector;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Sums the rows of an LP with the multipliers that show it to be infeasible, or with its objective and its duals. Any
 * multipliers give a valid inequality, so it does not depend on their accuracy. Terms that do not help are put at their
 * global bounds.
 */
final class ProofDerivation {
    /** A proof keeps all its integer terms if they are at most so many, and this share of the integer columns. */
    private static final int SHORT = 50;

    private static final double SHORT_SHARE = 0.1;

    /** Else it keeps those whose bound is local, and is dropped if they exceed this share. */
    private static final double LONGEST_SHARE = 0.3;

    private final Problem problem;
    private final Simplex lp;
    private final Domain domain;
    private final Budget budget;
    private final double largestSide;
    private final SparseVector sum;

    /** For each column of the sum, the summed sizes of the terms of its coefficient. */
    private final double[] termSizes;

    private double limit;

    ProofDerivation(Problem problem, Simplex lp, Domain domain, Budget budget) {
        this.problem = problem;
        this.lp = lp;
        this.domain = domain;
        this.budget = budget;
        largestSide = Math.max(1, problem.largestSide());
        sum = new SparseVector(problem.columnCount);
        termSizes = new double[problem.columnCount];
    }

    /**
     * The LP has just been found infeasible, or if {@code underCutoff} has proved a bound. The changes of the domain before
     * the mark hold for good. Null if the inequality would be too long, or needs a bound that is infinite.
     */
    @Nullable
    DualProof derive(boolean underCutoff, int globalMark) {
        for (int k = 0; k < sum.count; k++) {
            termSizes[sum.index[k]] = 0;
        }
        sum.clear();
        limit = 0;
        addRows(underCutoff);
        if (underCutoff) {
            addObjective();
        }
        budget.charge(3L * lp.rowCount() + 10L * sum.count);
        return collect(underCutoff, globalMark);
    }

    private double multiplier(int row, boolean underCutoff) {
        return underCutoff ? -lp.dual(row) : lp.farkas(row);
    }

    private void addRows(boolean underCutoff) {
        Problem.Rows rows = lp.rows();
        double largestMultiplier = 0;
        for (int i = 0; i < lp.rowCount(); i++) {
            largestMultiplier = Math.max(largestMultiplier, Math.abs(multiplier(i, underCutoff)));
        }
        for (int i = 0; i < lp.rowCount(); i++) {
            double y = multiplier(i, underCutoff);
            double side = y > 0 ? rows.upper()[i] : rows.lower()[i];
            if (Math.abs(y) > Tolerances.SUM_ROUNDING * largestMultiplier && Double.isFinite(side)) {
                addRow(rows.matrix(), i, y);
                limit += y * side + Math.abs(y) * (problem.sideError(i) + Tolerances.EPSILON * Math.abs(side));
            }
        }
        limit += Tolerances.SIMPLEX * largestMultiplier;
    }

    private void addRow(SparseMatrix rows, int row, double y) {
        for (int k = rows.start[row], end = rows.start[row + 1]; k < end; k++) {
            add(rows.index[k], y * rows.value[k]);
        }
        budget.charge(3L * rows.length(row));
    }

    private void addObjective() {
        for (int j = 0; j < problem.columnCount; j++) {
            if (problem.cost[j] != 0) {
                add(j, problem.cost[j]);
            }
        }
        limit += Tolerances.SOLVE_NOISE * Math.abs(problem.offset) - problem.offset;
        budget.charge(problem.columnCount);
    }

    private void add(int j, double term) {
        sum.add(j, term);
        termSizes[j] += Math.abs(term);
    }

    private boolean isNoise(int j) {
        return Math.abs(sum.value[j]) <= Tolerances.SOLVE_NOISE * termSizes[j];
    }

    private boolean isOpen(int j, int globalMark) {
        return problem.integer[j]
                && !isNoise(j)
                && domain.boundBefore(Domain.side(j, false), globalMark)
                        < domain.boundBefore(Domain.side(j, true), globalMark);
    }

    private @Nullable DualProof collect(boolean underCutoff, int globalMark) {
        int open = 0;
        for (int k = 0; k < sum.count; k++) {
            open += isOpen(sum.index[k], globalMark) ? 1 : 0;
        }
        boolean keepsAll = open <= SHORT + SHORT_SHARE * problem.integers.length;
        IntArrayList anchors = new IntArrayList();
        DoubleArrayList coefficients = new DoubleArrayList();
        double widest = 0;
        for (int k = 0; k < sum.count; k++) {
            int j = sum.index[k];
            double a = sum.value[j];
            int anchor = Domain.side(j, a < 0);
            double global = globalBound(anchor, globalMark);
            limit += 2 * Tolerances.SOLVE_NOISE * termSizes[j] * size(j);
            if (isOpen(j, globalMark) && (keepsAll || global != domain.bound(anchor))) {
                anchors.add(anchor);
                coefficients.add(a);
                widest = Math.max(widest, Math.abs(a * (globalBound(anchor ^ 1, globalMark) - global)));
            } else if (!isNoise(j)) {
                limit -= a * global;
            }
        }
        return Double.isFinite(limit) && anchors.size() <= SHORT + LONGEST_SHARE * problem.integers.length
                ? new DualProof(anchors.toIntArray(), coefficients.toDoubleArray(), limit, underCutoff, widest)
                : null;
    }

    /** What propagation has derived for a continuous column counts only in place of a missing bound, as in the LP. */
    private double globalBound(int side, int globalMark) {
        int j = side >> 1;
        double stated = (side & 1) == 0 ? problem.lower[j] : problem.upper[j];
        return problem.integer[j] || Double.isInfinite(stated) ? domain.boundBefore(side, globalMark) : stated;
    }

    /** How large a column can be expected to get: its bounds, or without them the problem's largest amount. */
    private double size(int j) {
        double bound = Math.max(Math.abs(problem.lower[j]), Math.abs(problem.upper[j]));
        if (bound < Double.POSITIVE_INFINITY) {
            return bound;
        }
        double amount = Math.max(largestSide, Math.abs(lp.value(j)));
        return Math.max(amount, Math.max(Bounds.finiteSize(problem.lower[j]), Bounds.finiteSize(problem.upper[j])));
    }
}
