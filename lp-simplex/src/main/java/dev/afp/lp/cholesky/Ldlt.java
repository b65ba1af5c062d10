package dev.afp.lp.cholesky;

import dev.afp.sparse.Budget;
import dev.afp.sparse.MatrixBuilder;
import dev.afp.sparse.SparseMatrix;
import dev.afp.sparse.Team;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The left-looking supernodal factorisation L·D·Lᵀ of a symmetric quasi-definite matrix (Ng and Peyton, 1993). Such a matrix
 * has one for every order of its pivots, whose signs are those of its diagonal (Vanderbei, 1995). Independent subtrees run on
 * threads. Each block is computed alike wherever it runs, so the result does not depend on their number.
 */
public final class Ldlt {
    /** So many columns of a block are finished together, after one update from those before them. */
    private static final int PANEL = 4;

    /** Less work is not worth starting threads for. */
    private static final long PARALLEL_WORK = 3_000_000;

    /** A pivot that is lost in rounding gets this size, which sets its unknown to zero. */
    private static final double DROPPED = 1e100;

    /** A pivot is lost if rounding has left no more than this share of its entry of the diagonal. */
    private static final double LOST = 1e-14;

    private final Supernodes structure;

    private final Budget budget;
    private final int[] blockStart;

    /** The matrix below its diagonal, by column. An entry's index is its row. */
    private final SparseMatrix below;

    /** Where each of those entries goes in the factor. */
    private final int[] entryPlace;

    private final double[] factor;
    private final double[] pivots;
    private final double[] permuted;
    private final double[] diagonal;
    private final boolean[] done;
    private final List<Worker> workers = new ArrayList<>();
    private int next;

    /** {@code matrix} is symmetric, and leaves out the diagonal. The factor may hold up to 2³¹ numbers. */
    public Ldlt(SparseMatrix matrix, Supernodes structure, int threads, Budget budget) {

        this.structure = structure;
        this.budget = budget;
        blockStart = new int[structure.count + 1];
        int mostHeight = 0;
        for (int s = 0; s < structure.count; s++) {
            blockStart[s + 1] = Math.addExact(blockStart[s], structure.width(s) * structure.height(s));
            mostHeight = Math.max(mostHeight, structure.height(s));
        }
        factor = new double[blockStart[structure.count]];
        pivots = new double[structure.size];
        permuted = new double[structure.size];
        diagonal = new double[structure.size];
        done = new boolean[structure.count];
        for (IntArrayList subtrees : Subtrees.deal(structure, structure.factorWork() < PARALLEL_WORK ? 1 : threads)) {
            workers.add(new Worker(subtrees, mostHeight));
        }
        below = belowDiagonal(matrix);
        entryPlace = new int[below.nonzeros()];
        for (int s = 0; s < structure.count; s++) {
            int[] placeOf = workers.get(0).placeRows(s);
            for (int j = structure.first[s]; j < structure.first[s + 1]; j++) {
                for (int k = below.start[j]; k < below.start[j + 1]; k++) {
                    entryPlace[k] = placeOf[below.index[k]] + j - structure.first[s];
                }
            }
        }
    }

    private SparseMatrix belowDiagonal(SparseMatrix matrix) {
        MatrixBuilder lower = new MatrixBuilder();
        for (int j = 0; j < structure.size; j++) {
            int node = structure.node[j];
            for (int k = matrix.start[node]; k < matrix.start[node + 1]; k++) {
                if (structure.column[matrix.index[k]] > j) {
                    lower.add(structure.column[matrix.index[k]], matrix.value[k]);
                }
            }
            lower.endLine();
        }
        return lower.build(structure.size);
    }

    /**
     * Sets the diagonal, none of which is zero, for the factorisation that {@link #advance} then makes.
     *
     * @param guard each pivot is enlarged by this share of what its neighbours add to it, since so much may be lost in cancellation
     */
    public void begin(double[] values, double guard) {
        Arrays.fill(permuted, 0);
        for (int j = 0; j < diagonal.length; j++) {
            double value = values[structure.node[j]];
            diagonal[j] = value + Math.copySign(guard * permuted[j], value);
            double inverse = 1 / (Math.abs(value) + permuted[j]);
            for (int k = below.start[j]; k < below.start[j + 1]; k++) {
                permuted[below.index[k]] += below.value[k] * below.value[k] * inverse;
            }
        }
        budget.charge(below.nonzeros() + 3L * diagonal.length);
        Arrays.fill(done, false);
        next = 0;
    }

    /** Goes on until the budget ends, or returns true once the factor is complete. */
    public boolean advance() {
        if (next == 0 && workers.size() > 1 && budget.remaining() > structure.factorWork()) {
            Team.run(List.copyOf(workers), workers.size());
        }
        for (; next < structure.count; next++) {
            if (budget.exhausted()) {
                return false;
            }
            if (!done[next]) {
                workers.get(0).factorise(next);
            }
            budget.charge(structure.work[next]);
        }
        return true;
    }

    /** One thread's subtrees and scratch space. */
    private final class Worker implements Runnable {
        private final IntArrayList supernodes;
        private final BlockUpdate kernel;

        /** For each row of the present block, where it begins in the factor. */
        private final int[] placeOf = new int[structure.size];

        Worker(IntArrayList supernodes, int mostHeight) {
            this.supernodes = supernodes;
            kernel = new BlockUpdate(factor, mostHeight);
        }

        @Override
        public void run() {
            Budget own = new Budget(work -> budget.watch().stops(0));
            for (int k = 0; k < supernodes.size() && !own.stopped(); k++) {
                factorise(supernodes.getInt(k));
                own.charge(structure.work[supernodes.getInt(k)]);
            }
        }

        void factorise(int s) {
            assemble(s);
            for (int u = structure.updateStart[s]; u < structure.updateStart[s + 1]; u++) {
                update(u, s);
            }
            for (int from = 0; from < structure.width(s); from += PANEL) {
                finishPanel(s, from, Math.min(PANEL, structure.width(s) - from));
            }
            done[s] = true;
        }

        int[] placeRows(int s) {
            int width = structure.width(s);
            for (int k = structure.rowStart[s], at = blockStart[s]; k < structure.rowStart[s + 1]; k++, at += width) {
                placeOf[structure.rows[k]] = at;
            }
            return placeOf;
        }

        private void assemble(int s) {
            int first = structure.first[s];
            int width = structure.width(s);
            Arrays.fill(factor, blockStart[s], blockStart[s + 1], 0);
            for (int b = 0; b < width; b++) {
                factor[blockStart[s] + b * width + b] = diagonal[first + b];
            }
            for (int k = below.start[first], end = below.start[first + width]; k < end; k++) {
                factor[entryPlace[k]] = below.value[k];
            }
            if (structure.updateStart[s] < structure.updateStart[s + 1]) {
                placeRows(s);
            }
        }

        private void update(int u, int target) {
            int source = structure.updater[u];
            int from = structure.updateRow[u];
            int rows = structure.rowStart[source + 1] - from;
            int columns = structure.updateColumns[u];
            for (int a = 0; a < rows; a++) {
                kernel.targetRow[a] = placeOf[structure.rows[from + a]];
            }
            for (int b = 0; b < columns; b++) {
                kernel.targetColumn[b] = structure.rows[from + b] - structure.first[target];
            }
            int width = structure.width(source);
            kernel.subtract(
                    blockStart[source] + (from - structure.rowStart[source]) * width,
                    width,
                    width,
                    rows,
                    columns,
                    pivots,
                    structure.first[source]);
        }

        /** Applies the block's earlier columns to a few more, and eliminates those. */
        private void finishPanel(int s, int from, int columns) {
            int width = structure.width(s);
            int top = blockStart[s] + from * width;
            if (from > 0) {
                int rows = structure.height(s) - from;
                for (int a = 0; a < rows; a++) {
                    kernel.targetRow[a] = top + a * width;
                }
                for (int b = 0; b < columns; b++) {
                    kernel.targetColumn[b] = from + b;
                }
                kernel.subtract(top, width, from, rows, columns, pivots, structure.first[s]);
            }
            for (int b = from; b < from + columns; b++) {
                eliminate(s, b, from);
            }
        }

        private void eliminate(int s, int b, int panelStart) {
            int width = structure.width(s);
            int j = structure.first[s] + b;
            int own = blockStart[s] + b * width;
            int end = blockStart[s + 1];
            for (int k = panelStart; k < b; k++) {
                double multiple = factor[own + k] * pivots[structure.first[s] + k];
                for (int at = own; at < end; at += width) {
                    factor[at + b] -= factor[at + k] * multiple;
                }
            }
            pivots[j] = factor[own + b] / diagonal[j] > LOST ? factor[own + b] : Math.copySign(DROPPED, diagonal[j]);
            double inverse = 1 / pivots[j];
            for (int at = own + width + b; at < end; at += width) {
                factor[at] *= inverse;
            }
        }
    }

    /** Replaces a right-hand side by the solution. */
    public void solve(double[] vector) {
        for (int j = 0; j < permuted.length; j++) {
            permuted[j] = vector[structure.node[j]];
        }
        for (int s = 0; s < structure.count; s++) {
            forward(s);
        }
        for (int s = structure.count - 1; s >= 0; s--) {
            backward(s);
        }
        for (int j = 0; j < permuted.length; j++) {
            vector[structure.node[j]] = permuted[j];
        }
        budget.charge(structure.solveWork());
    }

    private void forward(int s) {
        int first = structure.first[s];
        int width = structure.width(s);
        int[] rows = structure.rows;
        int from = structure.rowStart[s];
        int height = structure.height(s);
        int at = blockStart[s];
        if (width == 1) {
            double value = permuted[first];
            for (int a = 1; a < height; a++) {
                permuted[rows[from + a]] -= factor[at + a] * value;
            }
            return;
        }
        for (int a = 1; a < height; a++) {
            at += width;
            double sum = 0;
            for (int k = Math.min(a, width) - 1; k >= 0; k--) {
                sum += factor[at + k] * permuted[first + k];
            }
            permuted[rows[from + a]] -= sum;
        }
    }

    private void backward(int s) {
        int first = structure.first[s];
        int width = structure.width(s);
        int[] rows = structure.rows;
        int from = structure.rowStart[s];
        int height = structure.height(s);
        int at = blockStart[s];
        if (width == 1) {
            double value = permuted[first] / pivots[first];
            for (int a = 1; a < height; a++) {
                value -= factor[at + a] * permuted[rows[from + a]];
            }
            permuted[first] = value;
            return;
        }
        for (int k = first; k < first + width; k++) {
            permuted[k] /= pivots[k];
        }
        for (int a = height - 1; a > 0; a--) {
            double value = permuted[rows[from + a]];
            for (int k = 0, end = Math.min(a, width); k < end; k++) {
                permuted[first + k] -= factor[at + a * width + k] * value;
            }
        }
    }

    /** For a positive definite matrix: lines rᵢ, indexed by node, with Σ (rᵢᵀx)² = xᵀMx. */
    public SparseMatrix squareRoot() {
        MatrixBuilder lines = new MatrixBuilder();
        for (int s = 0; s < structure.count; s++) {
            int width = structure.width(s);
            for (int b = 0; b < width; b++) {
                double root = Math.sqrt(pivots[structure.first[s] + b]);
                for (int a = b; a < structure.height(s); a++) {
                    double entry = a == b ? 1 : factor[blockStart[s] + a * width + b];
                    if (entry != 0) {
                        lines.add(structure.node[structure.rows[structure.rowStart[s] + a]], root * entry);
                    }
                }
                lines.endLine();
            }
        }
        return lines.build(structure.size);
    }

    /** The first node whose pivot was lost, or -1. For a positive diagonal, that tells whether the matrix is definite. */
    public int lostPivot() {
        for (int j = 0; j < pivots.length; j++) {
            if (Math.abs(pivots[j]) == DROPPED) {
                return structure.node[j];
            }
        }
        return -1;
    }
}
