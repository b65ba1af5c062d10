package dev.afp.bench.lp;

import dev.afp.bench.peers.Highs;
import dev.afp.bench.peers.OjAlgo;
import dev.afp.core.CheckingSink;
import dev.afp.core.Counters;
import dev.afp.core.Gap;
import dev.afp.core.Search;
import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;
import dev.afp.paper.PumpSettings;
import dev.afp.paper.PumpSystem;
import dev.afp.problem.Problem;
import dev.afp.pump.PumpObserver;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The first projections of {@code afp} on a model, recorded, to be solved again by each solver from its own warm start.
 * The relaxation is solved before the clock starts. A timing's objective is the mean over the sequence.
 */
public final class Replay implements PumpObserver {
    private static final int MOST_PROJECTIONS = 500;

    /** Recording ends after this much work beyond the relaxation, so that large models stay affordable. */
    private static final long MOST_WORK = (long) (8 * Budget.WORK_PER_SECOND);

    /** New costs, scaled to a largest of 1, and the bounds that changed. */
    private record Change(double[] costs, int[] columns, double[] lower, double[] upper) {}

    private final List<Change> changes = new ArrayList<>();
    private final Budget budget = new Budget(work -> isComplete());
    private final Problem problem;
    private final double[] lower;
    private final double[] upper;
    private long firstWork = Long.MAX_VALUE / 2;

    /** The model's integer variables must all be binary. */
    public Replay(Problem whole) {
        problem = whole.relaxed().withObjective(whole.cost, 0);
        lower = whole.lower.clone();
        upper = whole.upper.clone();
        Search search = new Search(whole, budget, new Rng(0), new Counters(), Gap.NONE, new CheckingSink(whole));
        PumpSystem.AFP.solve(search, PumpSettings.PAPER, this);
        changes.remove(0);
        changes.remove(changes.size() - 1);
    }

    private boolean isComplete() {
        return changes.size() > MOST_PROJECTIONS + 1 || (changes.size() > 3 && budget.work() > firstWork + MOST_WORK);
    }

    @Override
    public void projecting(Simplex lp, double[] costs) {
        firstWork = changes.size() == 1 ? budget.work() : firstWork;
        double largest = Arrays.stream(costs).map(Math::abs).max().orElse(1);
        int[] columns = IntStream.range(0, lower.length)
                .filter(j -> lp.lower(j) != lower[j] || lp.upper(j) != upper[j])
                .toArray();
        for (int j : columns) {
            lower[j] = lp.lower(j);
            upper[j] = lp.upper(j);
        }
        changes.add(new Change(
                Arrays.stream(costs).map(cost -> cost / largest).toArray(),
                columns,
                Arrays.stream(columns).mapToDouble(j -> lower[j]).toArray(),
                Arrays.stream(columns).mapToDouble(j -> upper[j]).toArray()));
    }

    public int length() {
        return changes.size();
    }

    public Timing afp() {
        Budget spent = Budget.unlimited();
        Simplex lp = new Simplex(problem, spent);
        lp.solve();
        long pivots = spent.pivots();
        long began = System.nanoTime();
        double sum = 0;
        for (Change change : changes) {
            for (int k = 0; k < change.columns().length; k++) {
                lp.setBounds(change.columns()[k], change.lower()[k], change.upper()[k]);
            }
            lp.setCosts(change.costs());
            sum += lp.solve() == Outcome.OPTIMAL ? lp.objective() : Double.NaN;
        }
        return new Timing(Timing.since(began), spent.pivots() - pivots, sum / changes.size());
    }

    /** The faster of HiGHS's primal and dual simplex. */
    public Timing highs() {
        Timing primal = highs(Highs.PRIMAL_SIMPLEX, 120);
        Timing dual = highs(Highs.DUAL_SIMPLEX, Math.min(120, primal.seconds()));
        return dual.seconds() < primal.seconds() ? dual : primal;
    }

    private Timing highs(int strategy, double limit) {
        try (Highs highs = ColdSolves.simplex(problem, Highs.DUAL_SIMPLEX)) {
            long first = System.nanoTime();
            highs.run();
            // HiGHS's limit counts all runs of an instance.
            highs.set("simplex_strategy", strategy).set("time_limit", Timing.since(first) + limit);
            double seconds = 0;
            long pivots = 0;
            double sum = 0;
            for (Change change : changes) {
                if (change.columns().length > 0) {
                    highs.setBounds(change.columns(), change.lower(), change.upper());
                }
                highs.setCosts(change.costs());
                long began = System.nanoTime();
                if (!highs.run().equals("optimal")) {
                    return Timing.FAILED;
                }
                seconds += Timing.since(began);
                pivots += highs.iterations();
                sum += highs.objective();
            }
            return new Timing(seconds, pivots, sum / changes.size());
        }
    }

    /** ojAlgo's modelling layer has no warm start, so it solves each LP from scratch. */
    public Timing ojAlgo(double limit) {
        double[] currentLower = problem.lower.clone();
        double[] currentUpper = problem.upper.clone();
        double seconds = 0;
        double sum = 0;
        for (Change change : changes) {
            for (int k = 0; k < change.columns().length; k++) {
                currentLower[change.columns()[k]] = change.lower()[k];
                currentUpper[change.columns()[k]] = change.upper()[k];
            }
            OjAlgo solver = new OjAlgo(
                    problem.withBounds(currentLower, currentUpper).withObjective(change.costs(), 0), limit - seconds);
            long began = System.nanoTime();
            boolean optimal = solver.run().equals("optimal");
            seconds += Timing.since(began);
            sum += solver.objective();
            if (!optimal || seconds > limit) {
                return Timing.FAILED;
            }
        }
        return new Timing(seconds, 0, sum / changes.size());
    }
}
