package dev.afp.core.propagation;

import dev.afp.core.structure.Ranking;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.problem.RowsBuilder;
import dev.afp.sparse.Budget;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Tries each binary variable at 0 and at 1, and propagates (Savelsbergh, 1994). A value that fails is ruled out, a bound
 * that both values imply holds anyway, and a column that both values fix follows the binary.
 */
public final class Probing {
    /** Probing gives up after so many variables in a row, plus a share of those that paid, have told it nothing. */
    private static final int PATIENCE = 300;

    /** It also gives up if this share of its work has told it nothing at all. */
    private static final double TRIAL_SHARE = 0.25;

    /** A follower with a longer step would turn the integrality tolerance into a visible error. */
    private static final double LONGEST_STEP = 1e4;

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
            }
            if (other != column && !merged[other] && (probedBy[side] == column || probedBy[side ^ 1] == column)) {
                considerFollower(other, column, mark);
            }
        }
        domain.undo(mark);
        for (int k = 0; k < sides.size(); k++) {
            domain.tighten(sides.getInt(k), values.getDouble(k));
            findings++;
        }
        return domain.propagate();
    }

    /** The domain holds what the leader implies at 1, from this mark on. */
    private void considerFollower(int j, int leader, int mark) {
        double atOne = onlyValue(j, domain.lower[j], domain.upper[j]);
        if (Double.isNaN(atOne)) {
            return;
        }
        double atZero =
                onlyValue(j, atZero(Domain.side(j, false), leader, mark), atZero(Domain.side(j, true), leader, mark));
        double step = atOne - atZero;
        if (step == 0 ? !problem.integer[j] : Math.abs(step) <= LONGEST_STEP && Math.abs(step) >= 1 / LONGEST_STEP) {
            merged[j] = true;
            equivalences.term(j, 1);
            if (step != 0) {
                equivalences.term(leader, -step);
            }
            equivalences.endRow(atZero, atZero);
            findings++;
        }
    }

    private double atZero(int side, int leader, int mark) {
        return probedBy[side] == leader ? boundAtZero[side] : domain.boundBefore(side, mark);
    }

    /** The one value that the bounds leave, but for rounding errors that none of the column's rows can feel; else NaN. */
    private double onlyValue(int j, double lower, double upper) {
        if (problem.integer[j]) {
            return lower == upper ? lower : Double.NaN;
        }
        double size = Math.abs(lower);
        double doubt = upper - lower + Tolerances.TERM_ROUNDING * size;
        if (!(doubt <= Tolerances.SOLVE_NOISE * size) || doubt * problem.columns.largest(j) > Tolerances.EPSILON) {
            return Double.NaN;
        }
        double whole = Math.rint(lower);
        return lower <= whole && whole <= upper ? whole : (lower + upper) / 2;
    }
}
