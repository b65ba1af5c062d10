package dev.afp.anneal;

import dev.afp.heuristics.dive.Rounding;
import dev.afp.heuristics.lns.Disagreement;
import dev.afp.heuristics.lns.SubMips;
import dev.afp.heuristics.lns.SubSolver;
import dev.afp.local.Mending;
import dev.afp.memory.Footprint;
import dev.afp.memory.Shelvable;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.pump.PumpObserver;
import dev.afp.pump.PumpSettings;
import dev.afp.schedule.Share;
import dev.afp.search.Search;
import dev.afp.search.Task;
import org.jspecify.annotations.Nullable;

/**
 * The pump of the default solver, which joins its other parts. A {@link CoolingRun} starts from the relaxation's optimum
 * or from the {@link Centre}. Local search mends the point that it ends on. Unless that gives a better solution, a sub-MIP
 * frees the columns on which the point differs from the incumbent, or without one those that are fractional.
 */
public final class PumpTask implements Task, Shelvable {
    /** One run in so many starts from the relaxation's optimum although there is a centre. */
    private static final int FRESH_TURN = 4;

    /** Propagation suits problems with this share of integer columns. One run in three does the opposite of what suits. */
    private static final double MOSTLY_INTEGER = 0.9;

    /** The guarantee for the first runs halves after this work; after twice as much while there is no solution. */
    private static final double QUICK_RUN = 5e7;

    /** A sub-MIP gets so many turns' work. */
    private static final int SUB_MIP_TURNS = 2;

    /** Without a solution, a sub-MIP that has none is widened so many times at once. */
    private static final int WIDENINGS = 2;

    /** A run's nearest point. Unlike the run, it does not keep the LP in the heap. */
    private record Landing(double[] nearest, boolean isWhole, boolean counts) {}

    private final Search search;
    private final Problem problem;
    private final Rounding rounding;
    private final Mending mending;
    private final Disagreement disagreement;
    private final PumpSettings settings;
    private final PumpObserver observer;
    private final Centre centre;
    private @Nullable WeightedPump pump;
    private @Nullable CoolingRun run;

    private boolean centred;
    private int runs;
    private long spent;
    private long lastIteration = Long.MAX_VALUE;

    public PumpTask(
            Search search,
            Rounding rounding,
            Mending mending,
            SubMips subMips,
            PumpSettings settings,
            PumpObserver observer) {
        this.mending = mending;
        this.search = search;
        this.rounding = rounding;
        this.settings = settings;
        this.observer = observer;
        problem = search.problem;
        disagreement = new Disagreement(subMips);
        centre = new Centre(problem, settings.acceptance());
    }

    /** It makes no iteration once the search has counted so many. */
    void stopAt(long iterations) {
        lastIteration = iterations;
    }

    @Override
    public boolean isReady() {
        return search.pool.root() != null && !rounding.isRefuted();
    }

    /** The first runs are the most likely to gain much. */
    @Override
    public double guarantee() {
        return runs < 2
                ? (search.hasIncumbent() ? Share.FIRST_PUMP_RUN : Share.PUMP_RUN_BEFORE_SOLUTION)
                        / (1 + 2 * runs)
                        / (1 + spent / (search.hasIncumbent() ? QUICK_RUN : 2 * QUICK_RUN))
                : 0;
    }

    @Override
    public boolean isMidway() {
        return run != null;
    }

    @Override
    public void run(long allowance) {
        long before = search.budget.work();
        Landing landing = cool(allowance);
        if (landing != null) {
            search.room.release();
            conclude(landing, allowance);
            runs++;
        }
        spent += search.budget.work() - before;
    }

    /** Null if the run has not ended. */
    private @Nullable Landing cool(long allowance) {
        CoolingRun current = run == null ? begin() : run;
        long previous = search.budget.narrow(allowance);
        while (!current.isOver() && !search.budget.exhausted() && search.counters.iterations < lastIteration) {
            current.step();
        }
        search.budget.restore(previous);
        run = current.isOver() ? null : current;
        return run == null ? new Landing(current.nearest, current.hasSucceeded(), current.counts()) : null;
    }

    private CoolingRun begin() {
        pump = pump == null ? new WeightedPump(search, rounding, settings, observer) : pump;
        boolean propagates = (problem.integers.length > MOSTLY_INTEGER * problem.columnCount) == (runs % 3 != 1)
                && search.room.couldHold(bytes() + rounding.bytes());
        double[] start = runs % FRESH_TURN == 0 ? null : centre.point(search.incumbent());
        centred = start != null;
        if (start == null) {
            return CoolingRun.fromOptimum(pump, propagates);
        }
        double[] optimum = pump.projection().root.values();
        double gain = problem.objective(start) - problem.objective(optimum);
        double tie = gain > 0 ? gain / (1 + pump.distance(start, optimum)) : CoolingRun.FIRST_PULL * pump.evenPull;
        return CoolingRun.fromCentre(pump, start, centre.tether() * tie, propagates);
    }

    private void conclude(Landing ended, long allowance) {
        double before = search.objective();
        double[] solution = solutionOf(ended, allowance);
        search.pool.addRecent(ended.nearest);
        double[] incumbent = search.incumbent();
        if (incumbent == null) {
            searchFractional(ended.nearest, SUB_MIP_TURNS * allowance);
        } else if (search.objective() == before) {
            int[] differing = disagreement.between(solution == null ? ended.nearest : solution, incumbent);
            if (centred) {
                centre.adjustTether(2 * differing.length > disagreement.room());
            }
            if (differing.length > 0 && differing.length < 2 * disagreement.room()) {
                disagreement.solve(differing, incumbent, WeightedPump.SOURCE, SUB_MIP_TURNS * allowance);
            }
            if (solution != null) {
                centre.consider(solution, centred, search.random);
            }
        }
    }

    /** Offers what can be made of the run's nearest point. Returns a point that meets the rows, better or not; or null. */
    private double @Nullable [] solutionOf(Landing ended, long allowance) {
        double[] point = problem.rounded(ended.nearest);
        boolean holds = ended.isWhole;
        if (!holds) {
            if (!centred) {
                rounding.offer(ended.nearest, 0, WeightedPump.SOURCE, allowance);
            }

            holds = mending.mend(point, centred ? allowance / 4 : allowance) == 0;
        }
        // The continuous values of a whole projection are the best for its integer ones.
        boolean settled = ended.isWhole
                && (search.offer(point, WeightedPump.SOURCE) || problem.objective(point) > search.cutoff());
        if (holds && !settled) {
            search.polish(point, WeightedPump.SOURCE, allowance);
        }
        search.noteInfeasible(point);
        holds &= problem.switches.holdAt(point, Tolerances.FEASIBILITY);
        search.counters.successfulRuns += holds && ended.counts ? 1 : 0;
        return holds ? point : null;
    }

    private void searchFractional(double[] relaxed, long allowance) {
        double[] whole = problem.rounded(relaxed);
        int[] fractional = disagreement.between(relaxed, whole);
        boolean exhausted = true;
        for (int tries = 0; tries <= WIDENINGS && exhausted && !search.hasIncumbent(); tries++) {
            exhausted =
                    disagreement.solve(fractional, whole, WeightedPump.SOURCE, allowance) == SubSolver.Ending.COMPLETE;
        }
    }

    @Override
    public long bytes() {
        return bytes(problem) + search.pool.rootGrowth();
    }

    @Override
    public void shelve() {
        pump = null;
        run = null;
    }

    public static long bytes(Problem problem) {
        return Footprint.simplex(problem) + Footprint.points(problem, 10);
    }
}
