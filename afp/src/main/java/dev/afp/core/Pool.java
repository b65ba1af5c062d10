package dev.afp.core;

import dev.afp.lp.engine.BasisSnapshot;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the tasks on one problem have found, for each other to use. Its arrays are never changed. */
public final class Pool {
    private static final int MOST_SOLUTIONS = 8;

    /** A pool of long solutions keeps fewer, down to two. */
    private static final int MOST_VALUES = 1_000_000;

    public final ConflictPool conflicts = new ConflictPool();

    /** A basis for the root to start from. */
    public @Nullable BasisSnapshot startBasis;

    /** The cuts that bind at the finished root; until then, those that did before a restart. */
    public List<Cut> rootCuts = List.of();

    /** Whether the interior-point method gives the root its start, so that the first-order method is not needed. */
    public boolean rootHasStart;

    /** A point that meets the relaxation and is nearly optimal, from before the root is solved. */
    public double @Nullable [] interiorPoint;

    private final int[] integers;
    private final List<double[]> solutions = new ArrayList<>();

    /** For each solution, the number of integer values in which it differs from the next better one. */
    private final IntArrayList novelty = new IntArrayList();

    private @Nullable InfeasiblePoint nearest;
    private @Nullable InfeasiblePoint latestMiss;
    private @Nullable RelaxedPoint guide;
    private double @Nullable [] recent;
    private @Nullable RootSolution firstRoot;
    private @Nullable RootSolution root;
    private long rootWork;
    private int mostSolutions = MOST_SOLUTIONS;

    Pool(int[] integers) {
        this.integers = integers;
    }

    /** Several solutions that differ. The best is first. */
    public List<double[]> solutions() {
        return solutions;
    }

    /** Takes a new best solution. In a full pool the one that adds least to the others makes way. */
    void addSolution(double[] point) {
        if (!solutions.isEmpty()) {
            novelty.set(0, differences(point, solutions.get(0)));
        }
        solutions.add(0, point);
        novelty.add(0, Integer.MAX_VALUE);
        int room = room(point);
        if (solutions.size() > room) {
            // Age counts against a solution, since the older are the worse.
            int least = room;
            for (int k = 1; k < room; k++) {
                least = 4L * novelty.getInt(k) < novelty.getInt(least) ? k : least;
            }
            solutions.remove(least);
            novelty.removeInt(least);
        }
    }

    /** Takes a solution that is no better than the best, in place of the oldest if the pool is full. */
    void addAlternative(double[] point) {
        int differences = solutions.isEmpty() ? 0 : differences(point, solutions.get(0));
        if (differences > 0) {
            solutions.add(1, point);
            novelty.add(1, differences);
            if (solutions.size() > room(point)) {
                solutions.remove(solutions.size() - 1);
                novelty.popInt();
            }
        }
    }

    private int room(double[] point) {
        return Math.max(2, Math.min(mostSolutions, MOST_VALUES / Math.max(1, point.length)));
    }

    void keepFewest() {
        mostSolutions = 0;
    }

    private int differences(double[] a, double[] b) {
        int count = 0;
        for (int j : integers) {
            count += a[j] == b[j] ? 0 : 1;
        }
        return count;
    }

    /** The point that violates the fewest rows. */
    public @Nullable InfeasiblePoint nearest() {
        return nearest;
    }

    public @Nullable InfeasiblePoint latestMiss() {
        return latestMiss;
    }

    /** Returns whether it is the nearest so far. */
    boolean addMiss(InfeasiblePoint miss) {
        latestMiss = miss;
        boolean nearer = nearest == null || miss.violatedRows() < nearest.violatedRows();
        nearest = nearer ? miss : nearest;
        return nearer;
    }

    /** The best that is known of the relaxation's optimum. */
    public @Nullable RelaxedPoint guide() {
        return guide;
    }

    /** An approximate optimum counts only until there is an exact one. */
    public void addApproximation(RelaxedPoint point) {
        guide = root == null ? point : guide;
    }

    /** The relaxed point of a recent node or dive. */
    public double @Nullable [] recent() {
        return recent;
    }

    public void addRecent(double[] point) {
        recent = point;
    }

    /** The optimum before any cuts. */
    public @Nullable RootSolution firstRoot() {
        return firstRoot;
    }

    /** The optimum with cuts once cutting has finished, else {@link #firstRoot}. */
    public @Nullable RootSolution root() {
        return root;
    }

    @SuppressWarnings("ReferenceEquality")
    public void addRoot(RootSolution solution) {
        if (solution != root && solution != firstRoot) {
            firstRoot = firstRoot == null ? solution : firstRoot;
            root = solution;
            guide = new RelaxedPoint(solution.values(), solution.reducedCosts(), null);
        }
    }

    /** The bytes that cuts and fill add to an LP that starts from the root. */
    public long rootGrowth() {
        return root == null ? 0 : root.growth();
    }

    /** The work that the simplex has put into the first optimum, found or not. */
    public long rootWork() {
        return rootWork;
    }

    public void noteRootWork(long work) {
        rootWork = work;
    }
}
