package dev.afp.propagation;

import dev.afp.problem.Problem;
import dev.afp.problem.RowsBuilder;
import dev.afp.sparse.Budget;
import dev.afp.structure.Ranking;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Tries each binary variable at 0 and at 1, and propagates (Savelsbergh, 1994). A value that fails is ruled out, a bound
 * that both values imply holds anyway, and a binary that follows another in both cases is equivalent to it.
 */
public final class Probing {
    /** Probing gives up after so many variables in a row, plus a share of those that paid, have told it nothing. */
    private static final int PATIENCE = 300;

    /** It also gives up if this share of its work has told it nothing at all. */
    private static final double TRIAL_SHARE = 0.25;

    private final Problem problem;
    private final Budget budget;
    private final Domain domain;
    private final RowsBuilder equivalences = new RowsBuilder();
    private final boolean[] merged;
    private final double[] boundAtZero;
    private final int[] probedBy;
    private int findings;

    private Probing(Problem problem, Budget budget) {
        this.problem = problem;
        this.budget = budget;
        domain = new Domain(problem, budget);
        merged = new boolean[problem.columnCount];
        boundAtZero = new double[2 * problem.columnCount];
        probedBy = new int[2 * problem.columnCount];
        Arrays.fill(probedBy, -1);
    }

    /** The problem with what was found added, the same object if nothing was, or null if it is infeasible. */
    public static @Nullable Problem tighten(Problem problem, Budget budget) {
        Probing probing = new Probing(problem, budget);
        if (!probing.domain.propagate() || !probing.probeAll()) {
            return null;
        }
        if (probing.findings == 0) {
            return problem;
        }
        return probing.domain.restrict(problem).withRows(probing.equivalences.build(problem.columnCount));
    }

    private boolean probeAll() {
        int[] order = problem.integers.clone();
        double[] key = new double[problem.columnCount];
        for (int j : order) {
            key[j] = -problem.columns.length(j);
        }
        Ranking.sort(order, order.length, key);
        int fruitless = 0;
        long trialEnd = budget.work() + (long) (TRIAL_SHARE * budget.remaining());
        for (int k = 0; k < order.length && fruitless < PATIENCE + 10 * findings && !budget.exhausted(); k++) {
            if (findings == 0 && budget.work() > trialEnd) {
                break;
            }
            int j = order[k];
            if (domain.lower[j] == 0 && domain.upper[j] == 1 && !merged[j]) {
                int before = findings;
                if (!probe(j)) {
                    return false;
                }
                fruitless = findings > before ? 0 : fruitless + 1;
            }
        }
        return true;
    }

    private boolean probe(int column) {
        int mark = domain.mark();
        boolean zeroWorks = domain.fix(column, 0);
        for (int place = mark; place < domain.mark(); place++) {
            boundAtZero[domain.sideAt(place)] = domain.bound(domain.sideAt(place));
            probedBy[domain.sideAt(place)] = column;
        }
        domain.undo(mark);
        boolean oneWorks = domain.fix(column, 1);
        if (!zeroWorks || !oneWorks) {
            findings++;
            domain.undo(mark);
            return (zeroWorks || oneWorks) && domain.fix(column, oneWorks ? 1 : 0);
        }
        IntArrayList sides = new IntArrayList();
        DoubleArrayList values = new DoubleArrayList();
        for (int place = mark; place < domain.mark(); place++) {
            int side = domain.sideAt(place);
            int other = side >> 1;
            if (other != column && problem.integer[other] && probedBy[side] == column) {
                sides.add(side);
                double atOne = domain.bound(side);
                values.add((side & 1) == 0 ? Math.min(atOne, boundAtZero[side]) : Math.max(atOne, boundAtZero[side]));
            } else if (other != column && problem.isBinary(other) && probedBy[side ^ 1] == column && !merged[other]) {
                equate(other, column, (side & 1) == 0);
            }
        }
        domain.undo(mark);
        for (int k = 0; k < sides.size(); k++) {
            domain.tighten(sides.getInt(k), values.getDouble(k));
            findings++;
        }
        return domain.propagate();
    }

    private void equate(int follower, int leader, boolean same) {
        merged[follower] = true;
        equivalences.term(follower, 1);
        equivalences.term(leader, same ? -1 : 1);
        equivalences.endRow(same ? 0 : 1, same ? 0 : 1);
        findings++;
    }
}
