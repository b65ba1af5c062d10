package dev.afp.pump;

import dev.afp.core.InfeasiblePoint;
import dev.afp.core.RelaxedPoint;
import dev.afp.core.Search;
import dev.afp.core.Task;
import dev.afp.memory.Footprint;
import dev.afp.memory.Shelvable;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import org.jspecify.annotations.Nullable;

/** The task of one {@link Chain}: it chooses where each run starts, and offers what the runs find. */
public final class Annealer implements Task, Shelvable {
    private static final String SOURCE = "annealing";

    /** A run is so many iterations long, and this share of all that went before. */
    private static final int FIRST_LENGTH = 8;

    private static final double GROWTH = 0.15;
    /** One run in so many starts from a rounded relaxed point; half as many after each that meets no solution. */
    private static final int FRESH_TURN = 4;
    /** The claim on a problem whose columns are nearly all continuous. */
    private static final double LEAST_CLAIM = 0.15;
    /** Alone, it gets this work, and so many iterations to find a solution, each times its claim; and so many runs to beat one. */
    private static final double WORK_ALONE = 2e8;

    private static final int SEEKING_ALONE = 130;
    private static final int FRUITLESS_ALONE = 3;
    /** The LPs for the continuous values take at most this share of its work. */
    private static final double COMPLETING_SHARE = 0.3;

    @Nullable
    Chain chain;

    private final AnnealedPump pump;
    private final Search search;
    private final Problem problem;
    private final RunSettings settings;
    private @Nullable ChainRun run;
    private @Nullable RelaxedPoint rounded;
    private int runs;
    private int fruitlessRuns;
    private int freshTurn = FRESH_TURN;
    private boolean isFresh;
    /** Those of the runs that have ended. */
    private long iterations;

    private long completing;

    public Annealer(AnnealedPump pump) {
        this.pump = pump;
        search = pump.search;
        problem = search.problem;
        settings = new RunSettings(search);
    }

    @Override
    public boolean isReady() {
        return pump.mayIterate();
    }

    @Override
    public boolean isOpening() {
        return true;
    }

    /** Moves seldom get far where continuous columns decide, and they do not see lazy rows. */
    @Override
    public double claim() {
        double share = (double) problem.integers.length / Math.max(1, problem.columnCount);
        return search.lazy != null ? LEAST_CLAIM * LEAST_CLAIM : Math.max(LEAST_CLAIM, share * share);
    }

    private long iterations() {
        return iterations + (run == null ? 0 : run.iterations);
    }

    /** For a search that has no other task yet. */
    public void runWhileGaining() {
        double end = search.budget.work() + claim() * WORK_ALONE;
        while (isReady()
                && search.isOpen()
                && search.budget.work() < end
                && (search.hasIncumbent() ? fruitlessRuns < FRUITLESS_ALONE : iterations() < claim() * SEEKING_ALONE)) {
            search.room.hold(this);
            run(ChainRun.iterationWork(problem));
            search.room.release();
        }
    }

    @Override
    public void run(long allowance) {
        Budget budget = search.budget;
        long end = budget.work() + allowance;
        Chain own = chain == null ? pump.newChain() : chain;
        chain = own;
        ChainRun current = run == null || run.isOver() || (own.seeks && search.hasIncumbent()) ? begin(own) : run;
        run = current;
        own.cutoff = Math.min(own.cutoff, search.cutoff());
        do {
            current.sweep();
        } while (budget.work() < end
                && !budget.exhausted()
                && isReady()
                && !current.isOver()
                && !(own.hasSolution && own.seeks));
        long before = budget.work();
        if (own.hasSolution) {
            current.gained |= offer(own, allowance);
        } else if (current.isOver() && !search.hasIncumbent()) {
            double[] point = own.bestPoint();
            search.noteInfeasible(point);
            complete(point, allowance);
        }
        current.charge(budget.work() - before);
    }

    private ChainRun begin(Chain own) {
        ChainRun last = run;
        if (last != null) {
            iterations += last.iterations;
            fruitlessRuns = last.gained ? 0 : fruitlessRuns + 1;
            settings.advance(last.gained);
        }
        if (own.seeks && (search.hasIncumbent() || runs % 2 == 0)) {
            own.weights.reset();
        }
        boolean isLost = last == null || (search.hasIncumbent() && !last.hasMetSolution());
        freshTurn *= isLost && isFresh && freshTurn < Short.MAX_VALUE ? 2 : 1;
        boolean mayGoOn = last != null && !isLost && (last.gained || last.startObjective == search.objective());
        settings.load(own, start(mayGoOn ? own.state.x : null));
        runs++;
        return new ChainRun(pump, own, (int) (FIRST_LENGTH + GROWTH * iterations));
    }

    /** A new guide, and now and then an old one, is rounded at random. Otherwise every second run goes on where the last ended. */
    @SuppressWarnings("ReferenceEquality")
    private double[] start(double @Nullable [] lastPoint) {
        RelaxedPoint guide = search.pool.guide();
        isFresh = guide != null && ((guide != rounded && freshTurn == FRESH_TURN) || runs % freshTurn == 0);
        if (guide != null && isFresh) {
            rounded = guide;
            double[] point = guide.values().clone();
            for (int j : problem.integers) {
                point[j] =
                        Tolerances.isIntegral(point[j]) ? point[j] : Math.floor(point[j] + search.random.nextDouble());
            }
            return point;
        }
        if (runs % 2 == 1 && lastPoint != null) {
            return lastPoint;
        }
        double[] incumbent = search.incumbent();
        InfeasiblePoint miss = runs % 4 == 0 ? null : search.pool.latestMiss();
        return incumbent != null ? incumbent : miss != null ? miss.point() : new double[problem.columnCount];
    }

    /** Returns whether that gave a better solution. */
    private boolean offer(Chain own, long allowance) {
        double[] point = own.bestPoint();
        double before = search.objective();
        boolean holds = search.offer(point, SOURCE);
        double offered = search.objective();
        complete(point, allowance);
        // A refusal comes of switches, of lazy rows, or of rounding errors that have built up in the excesses.
        if (!holds || search.objective() < offered) {
            double[] incumbent = search.incumbent();
            settings.load(own, incumbent == null ? own.state.x : incumbent);
        }
        own.forgetBest();
        return search.objective() < before;
    }

    /** Moves seldom find the best continuous values. */
    private void complete(double[] point, long allowance) {
        if (problem.integers.length < problem.columnCount
                && completing <= COMPLETING_SHARE * iterations() * ChainRun.iterationWork(problem)) {
            long before = search.budget.work();
            search.polish(point, SOURCE, allowance);
            completing += search.budget.work() - before;
        }
    }

    @Override
    public long bytes() {
        return Footprint.chain(problem);
    }

    @Override
    public void shelve() {
        iterations = iterations();
        chain = null;
        run = null;
        pump.release();
    }
}
