package dev.afp.heuristics.lns;

import dev.afp.core.Search;
import dev.afp.core.Task;
import dev.afp.core.structure.Periods;
import dev.afp.problem.Problem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Fix and optimise, for problems so large that even a pass over the matrix is expensive. It solves one small window
 * after another with all other columns fixed, continuous ones too, and offers the point once at the end of its turn.
 */
public final class WindowSearch implements Task {
    /** What a window is made of. */
    public enum Shape {
        /** A {@link Window} that takes one column from a long row. */
        CHAIN,
        /** One that takes all. */
        WHOLE_ROWS,
        /** Some consecutive {@link Periods}, of a problem that has them. */
        PERIODS
    }

    private static final long SMALLEST = 300;
    private static final long FIRST_SIZE = 1000;
    private static final long FIRST_PERIODS = 6000;

    /** A window's sub-MIP may take so much work for each nonzero; a large one no more than a turn, and one of periods twice as much. */
    private static final long EFFORT = 2500;

    private final SubMips subMips;
    private final Search search;
    private final Problem problem;
    private final Shape shape;
    private @Nullable Window window;
    private double nonzeros;

    /** Where the next window of periods begins. */
    private int place;

    /** The columns that a window has covered since the last sweep began. */
    private final BitSet covered = new BitSet();

    public WindowSearch(SubMips subMips, Shape shape) {
        this.subMips = subMips;
        this.shape = shape;
        search = subMips.search;
        problem = search.problem;
        nonzeros = shape == Shape.PERIODS ? FIRST_PERIODS : FIRST_SIZE;
    }

    @Override
    public boolean isReady() {
        return search.incumbent() != null
                && problem.size() > (shape == Shape.PERIODS ? 1.5 : 4) * nonzeros
                && search.lazy == null
                && (shape != Shape.PERIODS || search.isMostlyLp());
    }

    @Override
    public void run(long allowance) {

        WindowSolver solver = new WindowSolver(subMips, Objects.requireNonNull(search.incumbent()));
        long end = search.budget.work() + allowance;
        boolean improved = false;
        while (search.budget.work() < end && !search.budget.exhausted()) {
            long effort = shape == Shape.PERIODS
                    ? 2 * EFFORT * (long) nonzeros
                    : Math.min(EFFORT * (long) nonzeros, Math.max(EFFORT * FIRST_SIZE, allowance));
            if (solver.improve(shape == Shape.PERIODS ? nextPeriods() : nextNeighbours(solver.point), effort)) {
                improved = true;
            } else {
                nonzeros = Math.max(SMALLEST, nonzeros * (solver.ending() == SubSolver.Ending.COMPLETE ? 1.1 : 0.93));
            }
        }
        if (improved) {
            search.polish(solver.point, shape == Shape.PERIODS ? "periods" : "window", allowance);
        }
    }

    /** Windows sweep the horizon, and overlap by about half. */
    private int[] nextPeriods() {
        Periods periods = search.structure.periods();
        int from = place;
        int to = periods.endOf(from, (long) nonzeros + periods.reach / 2);
        place = to == periods.order.length
                ? 0
                : from + 1 + (int) ((0.3 + 0.4 * search.random.nextDouble()) * (to - from));
        return Arrays.copyOfRange(periods.order, from, to);
    }

    private int[] nextNeighbours(double[] point) {
        window = window == null ? new Window(search, shape == Shape.WHOLE_ROWS) : window;
        int[] free = window.around(nextSeed(point), (long) nonzeros, point);
        for (int j : free) {
            covered.set(j);
        }
        return free;
    }

    /** A column that the point pays for and that no window of this sweep has covered, if a short look finds one. */
    private int nextSeed(double[] point) {
        int seed = 0;
        for (int look = 0; look < 2000; look++) {
            seed = search.random.nextInt(point.length);
            double best = problem.cost[seed] > 0 ? problem.lower[seed] : problem.upper[seed];
            if (problem.cost[seed] != 0 && point[seed] != best && !covered.get(seed)) {
                return seed;
            }
            search.budget.charge(10);
        }
        covered.clear();
        return seed;
    }
}
