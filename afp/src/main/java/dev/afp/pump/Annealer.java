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
import dev.afp.sparse.Rng;
import org.jspecify.annotations.Nullable;

/**
 * Runs of a {@link Chain}, each of which cools once. A run that gains passes its rung, its moves and its core on to the next; any
 * other leaves two of them to chance. Moves do not see switches, so those stay as the incumbent has them.
 */
public final class Annealer implements Task, Shelvable {
    private static final String SOURCE = "annealing";

    /** The repairs in a move and the samples for each, by shape. */
    private static final int[] LINKS = {4, 2, 8, 4};

    private static final int[] SAMPLES = {6, 4, 6, 20};
    /** A core of this level holds the columns whose reduced cost is above this share of the gap. */
    private static final double[] CORES = {Double.POSITIVE_INFINITY, 0.5, 0.06, 0.008};

    /** A run is at least so many iterations long, and grows by this share of all that went before. */
    private static final int FIRST_LENGTH = 8;

    private static final double GROWTH = 0.15;
    /** One run in so many starts from a rounded relaxed point. */
    private static final int FRESH_TURN = 4;
    /** The claim on a problem whose columns are nearly all continuous. */
    private static final double LEAST_CLAIM = 0.15;
    /** Alone, it makes at most so many iterations, and stops after so many fruitless runs with a solution. Both go by its claim. */
    private static final int MOST_ALONE = 130;

    private static final int FRUITLESS_ALONE = 3;
    /** The LPs for the continuous values take at most this share of its work. */
    private static final double COMPLETING_SHARE = 0.3;

    private final AnnealedPump pump;
    private final Search search;
    private final Problem problem;
    private final Rng random;
    private final long iterationWork;
    private final int[] choices = {Rung.LADDER.length, LINKS.length, CORES.length};
    /** The rung, shape and core of this run, and of the last that gained. */
    private final int[] setting = new int[choices.length];

    private int[] proven = setting.clone();

    @Nullable
    Chain chain;

    private @Nullable RelaxedPoint rounded;
    private double[] sum = new double[0];
    /** The best solution that a sweep has ended on in the run's second half. */
    private double @Nullable [] cooled;

    private double cooledObjective;
    private double startObjective;
    private long number;
    private int runs;
    private int length;
    private int index;
    private long iterations;
    /** The work of the iteration under way, and the chain's counts when that began. */
    private long begun;

    private long movesBefore;
    private long acceptedBefore;
    private long feasibleBefore;
    private long completing;

    private int lastGainingRun;

    public Annealer(AnnealedPump pump) {
        this.pump = pump;
        search = pump.search;
        problem = search.problem;
        random = search.random;
        iterationWork = Math.min(400_000, 300 * problem.size()) + 6 * problem.size();
    }

    @Override
    public boolean isReady() {
        return pump.mayIterate();
    }

    @Override
    public boolean isOpening() {
        return true;
    }

    /** Moves seldom get far where continuous columns decide. */
    @Override
    public double claim() {
        double share = (double) problem.integers.length / problem.columnCount;
        return Math.max(LEAST_CLAIM, share * share);
    }

    /** For a search that has no other task yet. */
    public void runWhileGaining() {
        while (isReady()
                && search.isOpen()
                && iterations < claim() * MOST_ALONE
                && !(search.hasIncumbent() && runs - lastGainingRun > FRUITLESS_ALONE)) {
            search.room.hold(this);
            run(iterationWork);
            search.room.release();
        }
    }

    @Override
    public void run(long allowance) {
        Budget budget = search.budget;
        Chain own = chain == null ? pump.newChain() : chain;
        chain = own;
        long end = budget.work() + allowance;
        while (budget.work() < end
                && !budget.exhausted()
                && isReady()
                && !(own.hasSolution && (own.seeks || index == length))) {
            if (index == length || (search.hasIncumbent() && own.seeks)) {
                begin(own);
            }
            own.cutoff = Math.min(own.cutoff, search.cutoff());
            long before = budget.work();
            own.sweep((index + (double) begun / iterationWork) / length, pump.plan.anneals());
            if (2 * index >= length && own.state.violated.size == 0 && own.state.objective() < cooledObjective) {
                cooled = own.state.x.clone();
                cooledObjective = own.state.objective();
                budget.charge(cooled.length);
            }
            begun += budget.work() - before;
            if (begun >= iterationWork) {
                endIteration(own, allowance);
            }
        }
        if (own.hasSolution) {
            offer(own, allowance);
        }
    }

    private boolean gained() {
        return lastGainingRun == runs;
    }

    private void begin(Chain own) {
        if (gained()) {
            proven = setting.clone();
        } else if (runs > 0) {
            System.arraycopy(proven, 0, setting, 0, setting.length);
            for (int k = 0; k < 2; k++) {
                int which = random.nextInt(setting.length);
                setting[which] = random.nextInt(choices[which]);
            }
        }
        own.rung = Rung.LADDER[setting[0]];
        boolean wasSeeking = own.seeks;
        own.seeks = !search.hasIncumbent();
        own.links = (own.seeks ? 2 : 1) * LINKS[setting[1]];
        own.samples = (own.seeks ? 2 : 1) * SAMPLES[setting[1]];
        if (wasSeeking && (!own.seeks || runs % 2 == 0)) {
            own.weights.reset();
        }
        load(own, start(own));
        sum = new double[problem.columnCount];
        cooled = null;
        cooledObjective = Double.POSITIVE_INFINITY;
        startObjective = search.objective();

        index = 0;
        length = (int) (FIRST_LENGTH + GROWTH * iterations);
        runs++;
    }

    /** A new guide, and now and then an old one, is rounded at random. Otherwise every second run goes on where the last ended. */
    @SuppressWarnings("ReferenceEquality")
    private double[] start(Chain own) {
        RelaxedPoint guide = search.pool.guide();
        if (guide != null && (guide != rounded || runs % FRESH_TURN == 0)) {
            rounded = guide;
            double[] point = guide.values().clone();
            for (int j : problem.integers) {
                point[j] = Tolerances.isIntegral(point[j]) ? point[j] : Math.floor(point[j] + random.nextDouble());
            }
            return point;
        }
        double[] incumbent = search.incumbent();
        if (runs % 2 == 1 && (search.objective() == startObjective || gained()) && own.moves > 0) {
            return own.state.x;
        }
        InfeasiblePoint miss = runs % 4 == 0 ? null : search.pool.latestMiss();
        return incumbent != null ? incumbent : miss != null ? miss.point() : new double[problem.columnCount];
    }

    private void load(Chain own, double[] point) {
        double[] incumbent = search.incumbent();
        Problem within = incumbent == null ? problem : problem.withControlsAs(incumbent);
        double[] lower = within.lower.clone();
        double[] upper = within.upper.clone();
        RelaxedPoint guide = search.pool.guide();
        if (guide != null && incumbent != null) {
            double limit = CORES[setting[2]] * (search.objective() - problem.objective(guide.values()));
            for (int j : problem.integers) {
                if (Math.abs(guide.reducedCosts()[j]) > limit && Math.abs(guide.values()[j] - point[j]) < 0.01) {
                    lower[j] = Tolerances.clamp(Math.rint(point[j]), lower[j], upper[j]);
                    upper[j] = lower[j];
                }
            }
        }
        own.cutoff = search.cutoff();
        own.load(point, lower, upper);
    }

    private void endIteration(Chain own, long allowance) {
        ChainState state = own.state;
        for (int j = 0; j < sum.length; j++) {
            sum[j] += state.x[j];
        }
        search.budget.charge(sum.length);
        number = index == 0 ? ++search.counters.runs : number;
        feasibleBefore = index == 0 ? own.feasible : feasibleBefore;
        index++;
        iterations++;
        double acceptance = (double) (own.accepted - acceptedBefore) / Math.max(1, own.moves - movesBefore);
        pump.count(new PumpObserver.Iteration(
                number,
                0,
                index,
                1 - (double) index / length,
                state.violated.size,
                state.objective(),
                Double.NaN,
                Double.NaN,
                "chain",
                new PumpObserver.ChainSample(state.energy(), own.temperature, acceptance)));

        movesBefore = own.moves;
        acceptedBefore = own.accepted;
        begun = 0;
        if (index == length) {
            conclude(own, allowance);
        }
    }

    private void conclude(Chain own, long allowance) {
        if (cooled != null && !gained()) {
            own.state.hinges.slacks.fill(cooled);
            search.noteAlternative(cooled, cooledObjective);
        }
        if (own.feasible > feasibleBefore) {
            search.counters.successfulRuns++;
            for (int j = 0; j < sum.length; j++) {
                sum[j] /= length;
            }
            own.state.hinges.slacks.fill(sum);
            pump.mean = sum;
        }
        if (!own.hasSolution && !search.hasIncumbent()) {
            double[] point = own.bestPoint();
            search.noteInfeasible(point);
            complete(point, allowance);
        }
    }

    private void offer(Chain own, long allowance) {
        double[] point = own.bestPoint();
        double before = search.objective();
        boolean holds = search.offer(point, SOURCE);
        double objective = search.objective();
        complete(point, allowance);
        lastGainingRun = search.objective() < before ? runs : lastGainingRun;
        double[] incumbent = search.incumbent();
        // A refusal comes of switches, of lazy rows, or of rounding errors that have built up in the excesses.
        if (!holds || search.objective() < objective) {

            load(own, incumbent == null ? own.state.x : incumbent);
        }
        own.forgetBest();
    }

    /** Moves seldom find the best continuous values. */
    private void complete(double[] point, long allowance) {
        if (problem.integers.length < problem.columnCount
                && completing <= COMPLETING_SHARE * iterations * iterationWork) {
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
        chain = null;
        cooled = null;
        sum = new double[0];
        index = length;
        movesBefore = 0;
        acceptedBefore = 0;
        pump.release();
    }
}
