package dev.afp.quadratic;

import dev.afp.lp.cholesky.EliminationTree;
import dev.afp.lp.cholesky.Ldlt;
import dev.afp.lp.cholesky.MinimumDegree;
import dev.afp.lp.cholesky.Supernodes;
import dev.afp.model.UnsupportedModelException;
import dev.afp.sparse.Abandoned;
import dev.afp.sparse.Budget;
import dev.afp.sparse.MatrixBuilder;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A connected block of a symmetric matrix Q, scaled to a diagonal of ones where that of Q is positive. */
final class Block {
    /** Rounding in the factorisation itself is below this share of the diagonal. */
    static final double NOISE = 1e-10;

    /** Its columns in Q, ascending. */
    final int[] columns;

    /** The root of each column's entry on the diagonal of Q; NaN or 0 where that is not positive. */
    final double[] scale;

    /** The scaled entries beside the diagonal, by places in {@link #columns}. */
    final SparseMatrix correlations;

    private @Nullable Ldlt factor;

    private Block(SparseMatrix hessian, int[] columns, int[] placeOf) {
        this.columns = columns;
        scale = new double[columns.length];
        for (int v = 0; v < columns.length; v++) {
            placeOf[columns[v]] = v;
            int at = Arrays.binarySearch(
                    hessian.index, hessian.start[columns[v]], hessian.start[columns[v] + 1], columns[v]);
            scale[v] = at < 0 ? 0 : Math.sqrt(hessian.value[at]);
        }
        MatrixBuilder lines = new MatrixBuilder();
        for (int v = 0; v < columns.length; v++) {
            for (int k = hessian.start[columns[v]]; k < hessian.start[columns[v] + 1]; k++) {
                int other = placeOf[hessian.index[k]];
                if (other != v) {
                    lines.add(other, hessian.value[k] / (scale[v] * scale[other]));
                }
            }
            lines.endLine();
        }
        correlations = lines.build(columns.length);
    }

    /** The blocks of a matrix whose lines are sorted. An empty line is in none. */
    static List<Block> of(SparseMatrix hessian) {
        List<Block> blocks = new ArrayList<>();
        boolean[] seen = new boolean[hessian.lines()];
        int[] placeOf = new int[hessian.lines()];
        for (int seed = 0; seed < seen.length; seed++) {
            if (!seen[seed] && hessian.length(seed) > 0) {
                IntArrayList found = IntArrayList.of(seed);
                seen[seed] = true;
                for (int next = 0; next < found.size(); next++) {
                    for (int k = hessian.start[found.getInt(next)]; k < hessian.start[found.getInt(next) + 1]; k++) {
                        if (!seen[hessian.index[k]]) {
                            seen[hessian.index[k]] = true;
                            found.add(hessian.index[k]);
                        }
                    }
                }
                int[] columns = found.toIntArray();
                Arrays.sort(columns);
                blocks.add(new Block(hessian, columns, placeOf));
            }
        }
        return blocks;
    }

    int size() {
        return columns.length;
    }

    /** A column of Q that shows the block to be indefinite once this share of its diagonal is added; -1 if it is definite. */
    int indefiniteAt(double shift, Budget budget) {
        boolean dominant = true;
        for (int v = 0; v < size(); v++) {
            if (!(scale[v] > 0)) {
                return columns[v];
            }
            double sum = 0;
            for (int k = correlations.start[v]; k < correlations.start[v + 1]; k++) {
                sum += Math.abs(correlations.value[k]);
            }
            dominant &= sum < 1 + shift;
        }
        int lost = dominant ? -1 : factorised(shift, budget).lostPivot();
        return lost < 0 ? -1 : columns[lost];
    }

    /** The factor of the scaled block, with this much added to its diagonal. */
    Ldlt factorised(double shift, Budget budget) {
        long previous = budget.widen();
        if (factor == null) {
            int[] order = MinimumDegree.of(
                    correlations, new boolean[size()], 100 + 4 * Math.sqrt(size()), Double.POSITIVE_INFINITY, budget);
            if (order == null) {
                throw new Abandoned();
            }
            EliminationTree tree = new EliminationTree(correlations, order, budget);
            if (tree.entries() > Integer.MAX_VALUE / 2.0) {
                throw new UnsupportedModelException(
                        "the factor of the objective's quadratic terms is beyond the limit of 1e9 entries");
            }
            factor = new Ldlt(correlations, new Supernodes(correlations, tree, budget), 1, budget);
        }
        double[] diagonal = new double[size()];
        Arrays.fill(diagonal, 1 + shift);
        factor.begin(diagonal, 0);
        if (!factor.advance()) {
            throw new Abandoned();
        }
        budget.restore(previous);
        return factor;
    }
}
