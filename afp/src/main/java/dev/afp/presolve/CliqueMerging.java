package dev.afp.presolve;

import dev.afp.core.structure.Inequalities;
import dev.afp.problem.Problem;
import dev.afp.problem.RowsBuilder;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/**
 * Replaces rows that each allow one of a few literals by one row that allows one of many (Achterberg and others, 2020). The
 * integer points stay the same, the matrix shrinks, and the relaxation gets tighter. A literal is a binary at one of its
 * values, numbered as the side that it tightens.
 */
final class CliqueMerging {
    /** Longer cliques seldom grow, and are expensive to try. */
    private static final int LONGEST_SEED = 30;

    /** It gives up if this share of its work has merged nothing. */
    private static final double TRIAL_SHARE = 0.25;

    private final Problem problem;
    private final SparseMatrix cliques;
    private final Budget budget;
    private final boolean[] replaced;
    private final RowsBuilder merged = new RowsBuilder();
    private final IntArrayList members = new IntArrayList();
    private final IntArrayList candidates = new IntArrayList();

    /** For each literal: the last member that it was seen to conflict with, by a running number. */
    private final int[] conflictsWith;

    /** For each candidate: the rows that join it to a member and could still be replaced. */
    private final int[] usefulness;

    private final int[] membersInRow;
    private int memberNumber;

    private CliqueMerging(Problem problem, Budget budget) {
        this.problem = problem;
        this.budget = budget;
        cliques = new Inequalities(problem, budget).cliques;
        replaced = new boolean[problem.rowCount];
        conflictsWith = new int[2 * problem.columnCount];
        usefulness = new int[conflictsWith.length];
        membersInRow = new int[problem.rowCount];
    }

    /** The problem with the same columns and merged rows; the same object if nothing merges within the budget. */
    static Problem apply(Problem problem, Budget budget) {
        CliqueMerging merging = new CliqueMerging(problem, budget);
        BitSet seeds = new BitSet();
        for (int clique : merging.cliques.index) {
            seeds.set(clique);
        }
        long trialEnd = budget.work() + (long) (TRIAL_SHARE * budget.remaining());
        for (int clique = seeds.nextSetBit(0);
                clique >= 0 && !budget.exhausted() && (budget.work() <= trialEnd || merging.merged.size() > 0);
                clique = seeds.nextSetBit(clique + 1)) {
            if (merging.isReplaceable(clique >> 1) && problem.rows.length(clique >> 1) <= LONGEST_SEED) {
                merging.grow(clique);
            }
        }
        return merging.merged.size() == 0 ? problem : merging.result();
    }

    private boolean isReplaceable(int row) {
        return !replaced[row]
                && (problem.rowLower[row] == Double.NEGATIVE_INFINITY
                        || problem.rowUpper[row] == Double.POSITIVE_INFINITY);
    }

    private void grow(int seed) {
        members.clear();
        candidates.clear();
        SparseMatrix rows = problem.rows;
        for (int k = rows.start[seed >> 1];
                k < rows.start[(seed >> 1) + 1] && (members.isEmpty() || !candidates.isEmpty());
                k++) {
            admit(Inequalities.anchor(seed, rows.index[k], rows.value[k]));
        }
        for (int next = mostUseful(); next >= 0; next = mostUseful()) {
            admit(next);
        }
        if (members.size() > rows.length(seed >> 1)) {
            replaceCovered();
        }
    }

    /** Keeps the candidates that conflict with the new member too. */
    private void admit(int literal) {
        memberNumber++;
        for (int k = cliques.start[literal]; k < cliques.start[literal + 1]; k++) {
            meet(cliques.index[k], literal);
        }
        members.add(literal);
        int kept = 0;
        for (int k = 0; k < candidates.size(); k++) {
            if (conflictsWith[candidates.getInt(k)] == memberNumber) {
                candidates.set(kept++, candidates.getInt(k));
            }
        }
        budget.charge(4L * candidates.size());
        candidates.size(kept);
    }

    private void meet(int clique, int literal) {
        SparseMatrix rows = problem.rows;
        int useful = isReplaceable(clique >> 1) ? 1 : 0;
        for (int k = rows.start[clique >> 1], end = rows.start[(clique >> 1) + 1]; k < end; k++) {
            int other = Inequalities.anchor(clique, rows.index[k], rows.value[k]);
            if (other != literal) {
                if (members.isEmpty() && conflictsWith[other] != memberNumber) {
                    candidates.add(other);
                    usefulness[other] = 0;
                }
                conflictsWith[other] = memberNumber;
                usefulness[other] += useful;
            }
        }
        budget.charge(6 + 2L * rows.length(clique >> 1));
    }

    private int mostUseful() {
        int best = -1;
        for (int k = 0; k < candidates.size(); k++) {
            int literal = candidates.getInt(k);
            best = usefulness[literal] > (best < 0 ? 0 : usefulness[best]) ? literal : best;
        }
        return best;
    }

    /** The new clique is kept if it has no more nonzeros than the rows that it contains. */
    private void replaceCovered() {
        IntArrayList covered = new IntArrayList();
        int saved = 0;
        for (int change = 1; change >= -1; change -= 2) {
            for (int m = 0; m < members.size(); m++) {
                saved += countRows(members.getInt(m), change, covered);
            }
        }
        if (saved < members.size()) {
            return;
        }
        for (int k = 0; k < covered.size(); k++) {
            replaced[covered.getInt(k)] = true;
        }
        int side = 1;
        for (int m = 0; m < members.size(); m++) {
            merged.term(members.getInt(m) >> 1, (members.getInt(m) & 1) == 0 ? 1 : -1);
            side -= members.getInt(m) & 1;
        }
        merged.endRow(Double.NEGATIVE_INFINITY, side);
    }

    /** Returns the nonzeros of the rows that this literal completes. */
    private int countRows(int literal, int change, IntArrayList covered) {
        int nonzeros = 0;
        for (int k = cliques.start[literal]; k < cliques.start[literal + 1]; k++) {
            int row = cliques.index[k] >> 1;
            membersInRow[row] += change;
            if (change > 0 && membersInRow[row] == problem.rows.length(row) && isReplaceable(row)) {
                covered.add(row);
                nonzeros += membersInRow[row];
            }
        }
        budget.charge(3L * cliques.length(literal));
        return nonzeros;
    }

    private Problem result() {
        RowsBuilder rows = new RowsBuilder();
        DoubleArrayList errors = new DoubleArrayList();
        Problem.Rows own = problem.constraints();
        for (int row = 0; row < replaced.length; row++) {
            if (!replaced[row]) {
                rows.add(own, row);
                errors.add(problem.sideError(row));
            }
        }
        rows.addAll(merged.build(problem.columnCount));
        budget.charge(8 * problem.size());
        return new Problem(rows.build(problem.columnCount), problem.variables(), problem.cost, problem.offset)
                .withSideErrors(errors.toDoubleArray())
                .withSwitches(problem.switches);
    }
}
