package dev.afp.core.structure;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Bounds;
import dev.afp.sparse.Budget;
import dev.afp.sparse.MatrixBuilder;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The rows as propagation reads them: each side of each row as an inequality sign·aᵀx ≤ limit, and the objective as a last
 * one. Number {@code 2·row} is a lower side and {@code 2·row + 1} an upper. Immutable.
 *
 * <p>Bounds are numbered likewise, and <em>signed</em>: an upper bound is negated, so that every bound rises as it
 * tightens. The <em>anchor</em> of a term is the bound at which it is least, which is then |a| times the signed bound.
 */
public final class Inequalities {
    private static final int LONG_ROW = 50;

    /** Sums of whole numbers below this are exact. */
    private static final double EXACT = 0x1p50;

    public final Problem problem;
    public final int objective;
    public final double[] signedBounds;
    public final double[] limit;

    /** Whether all numbers are whole and small, so that the slack can be updated for ever without error. */
    public final boolean[] exact;

    /** The limit less the finite least terms; infinite for an inequality that is redundant or a clique. */
    public final double[] slack;

    /** The number of terms whose anchor is infinite. */
    public final int[] unbounded;

    /** The widest term, |a|·(u − l). A bound can follow only from a smaller slack. */
    public final double[] widest;

    /** For each bound, the inequalities that it anchors a term of, with |a|. */
    public final SparseMatrix byAnchor;

    /** The clique table: for each value of a binary, the inequalities that allow at most one term off its anchor. */
    public final SparseMatrix cliques;

    private final SparseMatrix costs;

    public Inequalities(Problem problem, Budget budget) {
        this.problem = problem;
        objective = 2 * problem.rowCount + 1;
        signedBounds = new double[2 * problem.columnCount];
        MatrixBuilder costRow = new MatrixBuilder();
        for (int j = 0; j < problem.columnCount; j++) {
            readColumn(j, costRow);
        }
        costRow.endLine();
        costs = costRow.build(problem.columnCount);
        limit = new double[objective + 1];
        exact = new boolean[limit.length];
        slack = new double[limit.length];
        unbounded = new int[limit.length];
        widest = new double[limit.length];
        Arrays.fill(limit, Double.POSITIVE_INFINITY);
        Arrays.fill(slack, Double.POSITIVE_INFINITY);
        IntArrayList general = IntArrayList.of(objective);
        IntArrayList atMostOne = new IntArrayList();
        SlackColumns slacks = new SlackColumns(problem);
        for (int inequality = 0; inequality < objective - 1; inequality++) {
            classify(inequality, slacks, general, atMostOne);
        }
        measure(objective);
        byAnchor = byAnchor(general);
        cliques = byAnchor(atMostOne);
        budget.charge(10 * problem.size());
    }

    public static int anchor(int inequality, int column, double coefficient) {
        return 2 * column + ((inequality & 1) ^ (coefficient > 0 ? 1 : 0));
    }

    /** The matrix that holds the inequality's terms, as its {@link #line}. */
    public SparseMatrix matrix(int inequality) {
        return inequality == objective ? costs : problem.rows;
    }

    public int line(int inequality) {
        return inequality == objective ? 0 : inequality >> 1;
    }

    /** A bound on the rounding error of a slack, given the summed sizes of its terms. */
    public double error(int inequality, double terms, double side) {
        return exact[inequality]
                ? 0
                : Tolerances.SUM_ROUNDING * terms
                        + Tolerances.TERM_ROUNDING * Bounds.finiteSize(side)
                        + problem.sideError(inequality >> 1);
    }

    private void readColumn(int j, MatrixBuilder costRow) {
        signedBounds[2 * j] = problem.lower[j];
        signedBounds[2 * j + 1] = -problem.upper[j];
        if (problem.cost[j] != 0) {
            costRow.add(j, problem.cost[j]);
        }
    }

    private void classify(int inequality, SlackColumns slacks, IntArrayList general, IntArrayList atMostOne) {
        int row = inequality >> 1;
        boolean isUpper = (inequality & 1) == 1;
        double side = isUpper ? problem.rowUpper[row] : -problem.rowLower[row];
        // A long row with a slack column would be read in full at each change, only to raise the bound of that column.
        if (side == Double.POSITIVE_INFINITY || (problem.rows.length(row) > LONG_ROW && slacks.softens(row, isUpper))) {
            return;
        }
        limit[inequality] = side;
        boolean clique = measure(inequality);
        (clique ? atMostOne : general).add(inequality);
        slack[inequality] = clique ? Double.POSITIVE_INFINITY : slack[inequality];
    }

    /** Fills in the inequality's figures, and returns whether it is a clique. */
    private boolean measure(int inequality) {
        SparseMatrix matrix = matrix(inequality);
        int line = line(inequality);
        double least = 0;
        double terms = Math.abs(limit[inequality]);
        double smallest = Double.POSITIVE_INFINITY;
        double wide = 0;
        boolean whole = true;
        boolean binary = true;
        for (int k = matrix.start[line], end = matrix.start[line + 1]; k < end; k++) {
            int anchor = anchor(inequality, matrix.index[k], matrix.value[k]);
            double size = Math.abs(matrix.value[k]);
            double near = signedBounds[anchor];
            double far = -signedBounds[anchor ^ 1];
            if (near == Double.NEGATIVE_INFINITY) {
                unbounded[inequality]++;
            } else {
                least += size * near;
            }
            terms += size * (Math.abs(near) + Math.abs(far));
            wide = size * (far - near) > wide ? size * (far - near) : wide;
            smallest = size < smallest ? size : smallest;
            whole &= problem.integer[anchor >> 1] && size == (long) size && near == (long) near && far == (long) far;
            binary &= near == -(anchor & 1) && far == near + 1;
        }
        if (whole && terms < EXACT) {
            limit[inequality] = Math.floor(
                    limit[inequality] + Tolerances.FEASIBILITY + error(inequality, terms, limit[inequality]));
            exact[inequality] = true;
        }
        slack[inequality] = limit[inequality] - least;
        widest[inequality] = wide;
        return exact[inequality] && binary && wide <= slack[inequality] && 2 * smallest > slack[inequality];
    }

    private SparseMatrix byAnchor(IntArrayList chosen) {
        int[] start = new int[signedBounds.length + 1];
        for (int k = 0; k < chosen.size(); k++) {
            count(chosen.getInt(k), start);
        }
        for (int side = 0; side < signedBounds.length; side++) {
            start[side + 1] += start[side];
        }
        int entries = start[signedBounds.length];
        SparseMatrix lists = new SparseMatrix(limit.length, start, new int[entries], new double[entries]);
        int[] next = start.clone();
        for (int k = 0; k < chosen.size(); k++) {
            spread(chosen.getInt(k), lists, next);
        }
        return lists;
    }

    private void count(int inequality, int[] start) {
        SparseMatrix matrix = matrix(inequality);
        for (int k = matrix.start[line(inequality)], end = matrix.start[line(inequality) + 1]; k < end; k++) {
            start[anchor(inequality, matrix.index[k], matrix.value[k]) + 1]++;
        }
    }

    private void spread(int inequality, SparseMatrix lists, int[] next) {
        SparseMatrix matrix = matrix(inequality);
        for (int k = matrix.start[line(inequality)], end = matrix.start[line(inequality) + 1]; k < end; k++) {
            int at = next[anchor(inequality, matrix.index[k], matrix.value[k])]++;
            lists.index[at] = inequality;
            lists.value[at] = Math.abs(matrix.value[k]);
        }
    }
}
