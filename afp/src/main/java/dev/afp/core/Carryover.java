package dev.afp.core;

import dev.afp.lp.engine.BasisSnapshot;
import dev.afp.numerics.CostRange;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Rng;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a search leaves to the next on a similar problem: the root's basis, the pseudo-costs and the solutions. A column is
 * known by its {@linkplain Steering#keys key}, and a row by its terms, so the two may be presolved differently. All of it only
 * guides. Cuts and clauses stay behind: they rest on reductions and on a cutoff that an edit can make false.
 */
public final class Carryover {
    private Long2IntOpenHashMap columnOf = places(0);
    private Long2IntOpenHashMap logicalOf = places(0);
    private @Nullable BasisSnapshot basis;
    private @Nullable PseudoCosts pseudoCosts;
    private List<double[]> solutions = List.of();
    private double costSize = 1;
    private boolean presolved;

    private static Long2IntOpenHashMap places(int expected) {
        Long2IntOpenHashMap places = new Long2IntOpenHashMap(expected);
        places.defaultReturnValue(-1);
        return places;
    }

    /** Whether its basis is that of a presolved problem. If so it fits the next one far better after presolve than before. */
    public boolean isPresolved() {
        return presolved;
    }

    /** Keeps what a search has learned, if it has solved its root. */
    public void keep(Search search, boolean isPresolved) {
        RootSolution root = search.pool.firstRoot();
        if (root == null) {
            return;
        }
        Problem problem = search.problem;
        long[] keys = search.steering.keys();
        columnOf = places(keys.length);
        for (int j = 0; j < keys.length; j++) {
            columnOf.put(keys[j], j);
        }
        logicalOf = places(problem.rowCount);
        for (int row = 0; row < problem.rowCount; row++) {
            logicalOf.put(fingerprint(problem.rows, row, keys), keys.length + row);
        }
        presolved = isPresolved;
        basis = root.basis();
        pseudoCosts = search.pseudoCosts();
        solutions = List.copyOf(search.pool.solutions());
        costSize = CostRange.of(problem.cost).ordinary();
    }

    private static long fingerprint(SparseMatrix rows, int row, long[] keys) {
        long hash = 0;
        for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
            hash += Rng.mix(keys[rows.index[k]] + Float.floatToIntBits((float) rows.value[k]));
        }
        return hash;
    }

    /** Gives a new search what fits its problem. */
    public void give(Search search) {
        if (basis == null || pseudoCosts == null) {
            return;
        }
        Problem problem = search.problem;
        int[] columns =
                Arrays.stream(search.steering.keys()).mapToInt(columnOf::get).toArray();
        search.pool.startBasis = basisFor(search, basis, columns);
        search.pseudoCosts()
                .absorb(pseudoCosts.select(columns, CostRange.of(problem.cost).ordinary() / costSize));
        double[] incumbent = search.incumbent();
        for (double[] old : solutions) {
            double[] point = new double[columns.length];
            for (int j = 0; j < point.length; j++) {
                double value = columns[j] >= 0 ? old[columns[j]] : incumbent == null ? 0 : incumbent[j];
                point[j] = Tolerances.clamp(value, problem.lower[j], problem.upper[j]);
            }
            if (problem.satisfies(point) && !search.offer(point, "earlier search") && search.lazy == null) {
                search.noteAlternative(point, problem.objective(point));
            }
        }
        search.budget.charge((4 + solutions.size()) * problem.size());
    }

    /** New columns rest at a bound, and new rows are slack. The simplex mends what does not add up to a basis. */
    private BasisSnapshot basisFor(Search search, BasisSnapshot old, int[] columns) {
        Problem problem = search.problem;
        BasisSnapshot fitted = new BasisSnapshot(problem.columnCount + problem.rowCount);
        for (int j = 0; j < fitted.variables(); j++) {
            boolean isRow = j >= columns.length;
            int before = isRow
                    ? logicalOf.get(fingerprint(problem.rows, j - columns.length, search.steering.keys()))
                    : columns[j];
            fitted.set(j, before < 0 ? isRow : old.isBasic(before), before >= 0 && old.isAtUpper(before));
        }
        return fitted;
    }
}
