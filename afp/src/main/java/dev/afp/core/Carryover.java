package dev.afp.core;

import dev.afp.numerics.CostRange;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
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

    private @Nullable ProblemBasis basis;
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
        presolved = isPresolved;
        basis = new ProblemBasis(problem, root.basis());
        pseudoCosts = search.pseudoCosts();
        solutions = List.copyOf(search.pool.solutions());
        costSize = CostRange.of(problem.cost).ordinary();
    }

    /** Gives a new search what fits its problem. */
    public void give(Search search) {
        if (basis == null || pseudoCosts == null) {
            return;
        }
        Problem problem = search.problem;
        int[] columns =
                Arrays.stream(search.steering.keys()).mapToInt(columnOf::get).toArray();
        search.pool.startBasis = basis.fitTo(problem, columns);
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
}
