package dev.afp.pump;

import dev.afp.core.Search;
import dev.afp.core.Task;
import dev.afp.heuristics.dive.Rounding;
import dev.afp.heuristics.lns.Disagreement;
import dev.afp.heuristics.lns.SubMips;
import dev.afp.heuristics.lns.SubSolver;
import dev.afp.memory.Footprint;
import dev.afp.memory.Shelvable;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Projects the chain's mean point, or the incumbent, onto the LP, or starts at the relaxation's optimum. A {@link CoolingRun} takes
 * that towards a whole point, and a short run of the chain rounds what is left. Unless that gives a better solution, a sub-MIP
 * frees the columns on which the point differs from the incumbent, or without one those that are fractional.
 */
public final class ProjectionTask implements Task, Shelvable {
    /** One run in so many starts from the relaxation's optimum although there is an incumbent. */
    private static final int FRESH_TURN = 4;
    /** Propagation suits problems with this share of integer columns. One run in three does the opposite of what suits. */
    private static final double MOSTLY_INTEGER = 0.9;
    /** A sub-MIP gets so many turns' work. */
    private static final int SUB_MIP_TURNS = 2;
    /** Without a solution, a sub-MIP that has none is widened so many times at once. */
    private static final int WIDENINGS = 2;
    /** The factor by which the tether tightens after a run that went too far, and else slackens. */
    private static final double TETHER_STEP = 1.4;

    /** A run's nearest point. Unlike the run, it does not keep the LP in the heap. */
    private record Landing(double[] nearest, boolean isWhole, boolean counts) {}

    private final AnnealedPump pump;
    private final Search search;
    private final Problem problem;
    private final Rounding rounding;
    private final AnnealedRounding annealing;
    private final Disagreement disagreement;
    private @Nullable Projections projections;
    private @Nullable CoolingRun run;
    private double @Nullable [] projected;
    /** The pull towards a run's first target, as a share of that at which the relaxation's optimum would be as good. */
    private double tether = 1;

    private boolean tethered;
    private int runs;

    public ProjectionTask(AnnealedPump pump, Rounding rounding, SubMips subMips) {
        this.pump = pump;
        this.rounding = rounding;
        search = pump.search;
        problem = search.problem;
        annealing = new AnnealedRounding(pump);
        disagreement = new Disagreement(subMips, "projection");
    }

    @Override
    public boolean isReady() {
        return search.pool.root() != null && !rounding.isRefuted() && pump.mayIterate();
    }

    @Override
    public boolean isOpening() {
        return runs == 0;
    }

    @Override
    public boolean isMidway() {
        return run != null;
    }

    @Override
    public void run(long allowance) {
        Landing landing = cool(allowance);
        if (landing != null) {
            search.room.release();
            conclude(landing, allowance);
            runs++;
        }
    }

    /** Null if the run has not ended. */
    private @Nullable Landing cool(long allowance) {
        CoolingRun current = run == null ? begin() : run;
        long previous = search.budget.narrow(allowance);
        while (!current.isOver() && !search.budget.exhausted() && pump.mayIterate()) {
            current.step();
        }
        search.budget.restore(previous);
        run = current.isOver() ? null : current;
        return run == null ? new Landing(current.nearest, current.hasSucceeded(), current.counts()) : null;
    }

    private CoolingRun begin() {
        projections = projections == null ? new Projections(pump, rounding) : projections;
        boolean propagates = (problem.integers.length > MOSTLY_INTEGER * problem.columnCount) == (runs % 3 != 1)
                && search.room.couldHold(bytes() + rounding.bytes());
        double[] start = runs % FRESH_TURN == 0 ? null : pump.mean != projected ? pump.mean : search.incumbent();
        tethered = start != null;
        if (start == null) {
            return CoolingRun.fromOptimum(projections, propagates);
        }
        projected = pump.mean;
        double[] optimum = projections.projection().root.values();
        double gain = problem.objective(start) - problem.objective(optimum);
        double tie = gain > 0
                ? gain / (1 + projections.distance(start, optimum))
                : CoolingRun.FIRST_PULL * projections.evenPull;
        return CoolingRun.from(projections, start, tether * tie, propagates);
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
            if (tethered) {
                boolean wentTooFar = 2 * differing.length > disagreement.room();
                tether = Tolerances.clamp(wentTooFar ? tether * TETHER_STEP : tether / TETHER_STEP, 1e-3, 1e3);
            }
            if (differing.length > 0 && differing.length < 2 * disagreement.room()) {
                disagreement.solve(differing, incumbent, Projections.SOURCE, SUB_MIP_TURNS * allowance);
            }
        }
    }

    /** Offers what can be made of the run's nearest point. Returns a point that meets the rows, better or not; or null. */
    private double @Nullable [] solutionOf(Landing ended, long allowance) {
        double[] point = problem.rounded(ended.nearest);
        boolean holds = ended.isWhole;
        if (!holds) {
            if (!tethered) {
                rounding.offer(ended.nearest, 0, Projections.SOURCE, allowance);
            }

            holds = annealing.round(point, tethered ? allowance / 4 : allowance) == 0;
        }
        // The continuous values of a whole projection are the best for its integer ones.
        boolean settled = ended.isWhole
                && (search.offer(point, Projections.SOURCE) || problem.objective(point) > search.cutoff());
        if (holds && !settled) {
            search.polish(point, Projections.SOURCE, allowance);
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
                    disagreement.solve(fractional, whole, Projections.SOURCE, allowance) == SubSolver.Ending.COMPLETE;
        }
    }

    @Override
    public long bytes() {
        return bytes(problem) + search.pool.rootGrowth();
    }

    @Override
    public void shelve() {
        projections = null;
        run = null;
    }

    public static long bytes(Problem problem) {
        return Footprint.simplex(problem) + Footprint.points(problem, 10);
    }
}
