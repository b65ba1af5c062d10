package dev.afp.tree;

import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.propagation.ConflictAnalysis;
import dev.afp.propagation.Domain;
import dev.afp.sparse.SparseVector;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Learns clauses from the nodes that end: by propagation, or by the LP's proof that a node is infeasible or beyond the
 * cutoff (Achterberg, 2007; Witzig, Berthold and Heinz, 2021). Most proofs of the last kind give long clauses, so it is
 * tried less often the less it has paid.
 */
final class Conflicts {
    private static final int MOST_LITERALS = 30;

    /** An LP's proof is used with this share of its terms to spare, for the errors of its multipliers. */
    private static final double SAFETY = 1e-7;

    private static final int TRIES_PER_CLAUSE = 10;
    private static final int RETRY_INTERVAL = 16;

    private final Root root;
    private final Problem problem;
    private final Domain domain;
    private final ConflictAnalysis analysis;
    private final IntArrayList decisions = new IntArrayList();
    private final IntArrayList sides = new IntArrayList();
    private final DoubleArrayList weights = new DoubleArrayList();
    private final SparseVector proof;

    /** Pairs of a side and a bound that holds everywhere. */
    private final IntArrayList units = new IntArrayList();

    private long proofs;
    private long credit = 10 * TRIES_PER_CLAUSE;

    Conflicts(Root root) {
        this.root = root;
        problem = root.search.problem;
        domain = root.domain;
        analysis = new ConflictAnalysis(domain);
        proof = new SparseVector(problem.columnCount);
    }

    /** Whether something waits for the domain to be back at the global bounds. */
    boolean needsRoot() {
        return !units.isEmpty() || analysis.isFull();
    }

    /** The domain must be at the global bounds, and is left to be propagated. */
    void settle() {
        analysis.tidy();
        for (int k = 0; k < units.size(); k += 2) {
            domain.tighten(units.getInt(k), units.getInt(k + 1));
        }
        units.clear();
    }

    /** {@code global} is the length of the trail that holds everywhere. */
    void fromPropagation(int global) {
        analysis.findDecisions(global, decisions);
        if (!decisions.isEmpty()) {
            keep(analysis.analyse(decisions));
        }
    }

    /** The LP must have just ended in this way, at the domain's bounds. Switched bounds are not on the trail as it knows them. */
    void fromLp(Outcome outcome, int global) {
        if (problem.switches.count() > 0 || (credit <= 0 && ++proofs % RETRY_INTERVAL != 0)) {
            return;
        }
        analysis.findDecisions(global, decisions);
        sides.clear();
        weights.clear();
        double spare = decisions.isEmpty() ? 0 : outcome == Outcome.INFEASIBLE ? infeasibility() : excessOverCutoff();
        boolean kept = spare > 0 && keep(analysis.analyse(decisions, sides, weights, spare));
        credit = Math.max(0, credit + (kept ? TRIES_PER_CLAUSE : -1));
    }

    private boolean keep(int verdict) {
        int[] unit = verdict < 0 ? null : analysis.unit();
        if (unit != null) {
            units.addElements(units.size(), unit);
        }
        return unit != null || (verdict >= 0 && analysis.keep(MOST_LITERALS));
    }

    private double excessOverCutoff() {
        double bound = root.lp.provenBound() + problem.offset;
        double cutoff = root.search.cutoff();
        for (int j : problem.integers) {
            note(j, root.lp.reducedCost(j));
        }
        root.search.budget.charge(3L * problem.integers.length);
        return bound - cutoff - SAFETY * (Math.abs(bound) + Math.abs(problem.offset));
    }

    /** By how much the least value of Σ y·row exceeds its sides, beyond what the tolerance on those rows could make up. */
    private double infeasibility() {
        Simplex lp = root.lp;
        Problem.Rows rows = lp.rows();
        double excess = 0;
        proof.clear();
        for (int i = 0; i < lp.rowCount(); i++) {
            double y = lp.farkas(i);
            if (y != 0) {
                double side = y > 0 ? rows.upper()[i] : rows.lower()[i];
                proof.add(rows.matrix(), i, y);
                excess -= y * side
                        + Math.abs(y) * (Tolerances.FEASIBILITY + problem.sideError(i) + SAFETY * Math.abs(side));
                root.search.budget.charge(3L * rows.matrix().length(i));
            }
        }
        for (int k = 0; k < proof.count; k++) {
            int j = proof.index[k];
            double a = proof.value[j];
            double bound = a > 0 ? lp.lower(j) : lp.upper(j);
            if (Math.abs(a) > SparseVector.CANCELLED) {
                excess += a * bound - SAFETY * Math.abs(a * bound);
            }
            if (problem.integer[j]) {
                note(j, a);
            }
        }
        root.search.budget.charge(lp.rowCount() + 6L * proof.count);
        return excess;
    }

    private void note(int column, double coefficient) {
        if (coefficient != 0) {
            sides.add(Domain.side(column, coefficient < 0));
            weights.add((1 + SAFETY) * Math.abs(coefficient));
        }
    }
}
