package dev.afp.anneal;

import dev.afp.heuristics.dive.ApproximateRelaxation;
import dev.afp.heuristics.dive.Rounding;
import dev.afp.local.Mending;
import dev.afp.lp.firstorder.RoundingFlow;
import dev.afp.memory.Footprint;
import dev.afp.memory.Shelvable;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.pump.PumpSettings;
import dev.afp.schedule.Share;
import dev.afp.search.Search;
import dev.afp.search.Task;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import dev.afp.sparse.SparseMatrix;
import dev.afp.structure.Dependents;
import org.jspecify.annotations.Nullable;

/**
 * The annealed pump on the first-order method. It needs no simplex, and so starts as soon as presolve has ended. A run
 * freezes the relaxation's rough optimum, or partly melts and freezes again the last point or the incumbent. Propagation
 * and local search make a solution of the point that it lands on.
 */
public final class FlowPump implements Task, Shelvable {
    private static final String SOURCE = "first-order pump";

    /** The iterations towards the relaxation's optimum before the first run, and the rounds of that run. */
    private static final int ROOT_ITERATIONS = 256;

    private static final int FIRST_ROUNDS = 75;

    /** One run in so many starts from the optimum, and is longer by this factor. The others are half as long. */
    private static final int FRESH_TURN = 4;

    private static final double GROWTH = 1.5;

    /** The first run also lands on its way. */
    private static final int FIRST_LANDINGS = 3;

    /** The rows' weight in the first run, beside that of the relaxation; later runs vary it up to twofold. */
    private static final double WEIGHT = 0.6;

    /** The most that reheating melts. */
    private static final double MELT = 0.4;

    /** It is fully needed once the simplex has taken so many passes over the matrix; a third as many while that goes on. */
    private static final double SLOW_PASSES = 600;

    private static final double LEAST_NEED = 0.3;

    /** What it deserves on a problem that has many rows with unequal coefficients. Big-M rows and knapsacks suit it least. */
    private static final double LEAST_FITNESS = 0.25;

    private static final int SAMPLES = 200;

    /** The guarantee halves after this work. */
    private static final double QUICK_RUN = 5e8;

    /** A point that beats the incumbent but for so few rows is mended for so many turns more. */
    private static final int FEW_ROWS = 10;

    private static final int FURTHER_MENDING = 3;

    private final Search search;
    private final Problem problem;
    private final Rounding rounding;
    private final Mending mending;
    private final ApproximateRelaxation relaxation;
    private final boolean quenches;
    private final double fitness;
    private @Nullable Thermostat thermostat;
    private double length;
    private int roundsPerLanding;
    private int roundsLeft;
    private int runs;
    private int fruitlessRuns;
    private boolean gained = true;
    private long spent;

    /** A shorter run length than the paper's shortens its runs in proportion. */
    public FlowPump(
            Search search,
            Rounding rounding,
            Mending mending,
            ApproximateRelaxation relaxation,
            PumpSettings settings) {
        this.search = search;
        this.rounding = rounding;
        this.mending = mending;
        this.relaxation = relaxation;
        problem = search.problem;
        quenches = settings.acceptance() == 0;
        double even = evenShare(problem.rows);
        fitness = Math.max(LEAST_FITNESS, even * even * even * even);
        length = FIRST_ROUNDS * Math.min(1, (double) settings.runLength() / PumpSettings.PAPER.runLength());
    }

    /** Of a sample of the rows, the share whose coefficients are within a factor of two of each other. */
    private static double evenShare(SparseMatrix rows) {
        int stride = 1 + rows.lines() / SAMPLES;
        int seen = 0;
        int even = 0;
        for (int row = 0; row < rows.lines(); row += stride) {
            double least = 0.5 * rows.largest(row);
            int k = rows.start[row];
            while (k < rows.start[row + 1] && Math.abs(rows.value[k]) >= least) {
                k++;
            }
            even += k == rows.start[row + 1] ? 1 : 0;
            seen++;
        }
        return (even + 1.0) / (seen + 1);
    }

    @Override
    public boolean isReady() {
        return !rounding.isRefuted();
    }

    @Override
    public boolean isMidway() {
        return roundsLeft > 0 || runs == 0;
    }

    @Override
    public double guarantee() {
        return runs <= 1 && isMidway() ? Share.FIRST_FLOW_RUN * need() / (1 + spent / QUICK_RUN) : 0;
    }

    @Override
    public double claim() {
        return need() / (1 + fruitlessRuns / 2.0);
    }

    /** Where the simplex is quick, its own pump and dives go first. */
    private double need() {
        double slowness =
                (search.pool.root() == null ? 3 : 1) * search.pool.rootWork() / (SLOW_PASSES * problem.size());
        return fitness
                * Tolerances.clamp(slowness * slowness, LEAST_NEED, 1)
                * (thermostat == null ? 1 : Math.max(0.3, thermostat.roundingShare()));
    }

    @Override
    public void run(long allowance) {
        Budget budget = search.budget;
        long start = budget.work();
        if (thermostat == null && relaxation.lp().iterations() < ROOT_ITERATIONS) {
            long previous = budget.narrow(allowance);
            relaxation.lp().solve(0, ROOT_ITERATIONS);
            budget.restore(previous);
            if (relaxation.lp().iterations() >= ROOT_ITERATIONS && search.pool.root() == null) {
                relaxation.prove();
            }
        } else {
            boolean isNew = thermostat == null;
            Thermostat own = thermostat == null
                    ? new Thermostat(
                            new RoundingFlow(relaxation.lp()), new Dependents(problem).independent, quenches, budget)
                    : thermostat;
            thermostat = own;
            if (roundsLeft == 0) {
                begin(own, isNew);
            }
            while (roundsLeft > 0 && budget.work() - start < allowance && !budget.exhausted()) {
                step(own, allowance);
            }
        }
        spent += budget.work() - start;
    }

    private void begin(Thermostat own, boolean isNew) {
        fruitlessRuns = gained ? 0 : fruitlessRuns + 1;
        gained = false;
        boolean first = runs == 0;
        boolean fresh = runs++ % FRESH_TURN == 0 || isNew;
        length *= fresh && !isNew ? GROWTH : 1;
        int landings = first ? FIRST_LANDINGS : 1;
        roundsPerLanding = (int) Math.max(1, (fresh ? length : length / 2) / landings);
        roundsLeft = landings * roundsPerLanding;
        Rng random = search.random;
        if (fresh) {
            own.start(first ? WEIGHT : WEIGHT * StrictMath.pow(2, 2 * random.nextDouble() - 1), roundsLeft, random);
        } else {
            own.reheat(
                    runs % 2 == 1 ? search.incumbent() : null,
                    MELT * (0.25 + 0.75 * random.nextDouble()),
                    roundsLeft,
                    random);
        }
    }

    private void step(Thermostat own, long allowance) {
        boolean counts = !own.isMelting();
        own.round();
        roundsLeft = own.isSettled() ? 0 : counts ? roundsLeft - 1 : roundsLeft;
        if (counts && roundsLeft % roundsPerLanding == 0 && own.hasNearest()) {
            double before = search.objective();
            land(own.nearest, allowance);
            own.forgetNearest();
            gained |= search.objective() < before;
        }
    }

    private void land(double[] relaxed, long allowance) {
        search.pool.addRecent(relaxed.clone());
        if (problem.objective(relaxed) > search.cutoff()) {
            return;
        }
        rounding.offer(relaxed, 0, SOURCE, allowance);
        double[] point = problem.rounded(relaxed);
        int violated = mending.mend(point, allowance);
        if (violated > 0
                && violated <= FEW_ROWS
                && roundsLeft == 0
                && search.hasIncumbent()
                && problem.objective(point) < search.cutoff()) {
            violated = mending.mend(point, FURTHER_MENDING * allowance);
        }
        if (violated == 0) {
            search.polish(point, SOURCE, allowance);
        }
        search.noteInfeasible(point);
    }

    @Override
    public long bytes() {
        return Footprint.firstOrder(problem) + Footprint.points(problem, 6);
    }

    @Override
    public void shelve() {
        thermostat = null;
        roundsLeft = 0;
    }
}
