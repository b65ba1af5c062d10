package dev.afp.heuristics.dive;

import dev.afp.core.Search;
import dev.afp.core.Task;
import dev.afp.core.propagation.Domain;
import dev.afp.core.structure.Locks;
import dev.afp.core.structure.Ranking;
import dev.afp.heuristics.routing.Pricing;
import dev.afp.heuristics.routing.Routing;
import dev.afp.memory.Footprint;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Builds points with no relaxation to go by. Each turn takes the next strategy. A point with conflicts is an infeasible point. */
public final class Construction implements Task {
    private enum Strategy {
        /** The bound that endangers fewer rows, else the one that fits the earliest continuous values; in the model's order. */
        SAFE,

        /** The cheaper bound, costliest variables first. */
        THRIFTY,

        /** The upper bound, cheapest variables first. */
        GREEDY,

        /** The safe bound, in random order. */
        SHUFFLED
    }

    private static final String SOURCE = "propagation";

    /** Only its first tries are likely to gain. */
    private static final double CLAIM = 0.2;

    /** A bound this large stands for none. */
    private static final double FAR = 1e6;

    private final Search search;
    private final Problem problem;
    private final Rounding rounding;
    private final boolean mixed;

    private boolean begun;
    private int turns;

    public Construction(Search search, Rounding rounding) {
        this.search = search;
        this.rounding = rounding;
        problem = search.problem;
        mixed = problem.integers.length < problem.columnCount;
    }

    @Override
    public boolean isReady() {
        return !rounding.isRefuted()
                && ((turns < Strategy.values().length
                                && search.room.couldHold(Footprint.dive(problem) + Footprint.problem(problem)))
                        || !search.hasIncumbent());
    }

    /** Each strategy's first try is cheap, and may be far better than all that can be made of another's point. */
    @Override
    public boolean isOpening() {
        return turns < Strategy.values().length;
    }

    @Override
    public double claim() {
        return CLAIM;
    }

    @Override
    public void run(long allowance) {
        if (!begun) {
            begun = true;
            boolean isFirst = !search.hasIncumbent();
            boolean resting = isFirst && offer(corner(false));
            boolean cornered = resting || (!search.hasIncumbent() && offer(corner(true)));
            boolean routed = !resting && route(isFirst ? Pricing.USUAL : Pricing.LIGHT, allowance);
            if (routed && mixed) {
                return;
            }
            turns += (cornered || routed) && !mixed ? 1 : 0;
        }
        build(allowance);
    }

    /** All columns nearest to zero, or the integer ones at their upper bounds. */
    private double[] corner(boolean up) {
        double[] point = new double[problem.columnCount];
        for (int j = 0; j < point.length; j++) {
            boolean raised = problem.lower[j] > 0;
            point[j] = (up && problem.integer[j] && problem.upper[j] < FAR) || problem.upper[j] < 0
                    ? problem.upper[j]
                    : raised ? problem.lower[j] : 0;
        }
        return point;
    }

    /** It needs no tables, and mostly fails at once. */
    private boolean offer(double[] point) {
        search.budget.charge(problem.size());
        return problem.satisfies(point) && search.offer(point, SOURCE);
    }

    /** Returns whether that gave a better solution. */
    private boolean route(Pricing pricing, long allowance) {
        double before = search.objective();
        double[] point = corner(false);
        Routing routing = new Routing(problem, point, pricing, search.budget);
        if (routing.run()) {
            search.polish(point, Routing.SOURCE, allowance);
            if (routing.hasPaidCharges() && before == Double.POSITIVE_INFINITY) {
                routeByUse(allowance);
            }
        }
        return search.objective() < before;
    }

    /** This pricing is far better or far worse than the usual one, so only a better point is worth an LP. */
    private void routeByUse(long allowance) {
        double[] point = corner(false);
        if (new Routing(problem, point, Pricing.BY_USE, search.budget).run()
                && problem.objective(point) < search.cutoff()) {
            search.polish(point, Routing.SOURCE, allowance);
        }
    }

    private void build(long allowance) {
        Strategy strategy = Strategy.values()[turns % Strategy.values().length];
        double noise = turns++ < Strategy.values().length ? 0 : 1;
        double[] unlocked = strategy == Strategy.SAFE && mixed ? unlockedValues() : null;
        double[] point = unlocked == null ? preferredValues(strategy) : unlocked;
        if (rounding.isRefuted()) {
            return;
        }
        long previous = search.budget.narrow(allowance + 60 * problem.size());
        boolean holds = unlocked != null || rounding.round(order(strategy, noise), point, true);
        if (holds && mixed) {
            rounding.continuous().complete(point);
        }
        search.budget.restore(previous);
        if (holds) {
            search.polish(point, SOURCE, allowance);
        }
        search.noteInfeasible(point);
    }

    /**
     * If each integer column has a bound that no row is against, as a fixed charge has, there is nothing to propagate: any
     * solution stays one at those bounds. Else null.
     */
    private double @Nullable [] unlockedValues() {
        Locks locks = search.structure.locks();
        double[] point = new double[problem.columnCount];
        for (int j : problem.integers) {
            boolean up = prefersUp(Strategy.SAFE, j, locks);
            point[j] = up ? problem.upper[j] : problem.lower[j];
            if ((up ? locks.up : locks.down)[j] > 0 || Math.abs(point[j]) >= FAR) {
                return null;
            }
        }
        return point;
    }

    private double[] preferredValues(Strategy strategy) {
        Domain domain = rounding.dive().domain;
        Locks locks = search.structure.locks();
        double[] point = new double[problem.columnCount];
        ValueFit fit = null;
        for (int j : problem.integers) {
            boolean up = prefersUp(strategy, j, locks);
            if (strategy == Strategy.SAFE && mixed && locks.up[j] == locks.down[j] && problem.isBinary(j)) {
                fit = fit == null ? fitToEarliestValues() : fit;
                up = fit.prefersUp(j, up);
            }
            double bound = up ? domain.upper[j] : domain.lower[j];
            point[j] = Math.abs(bound) < FAR ? bound : Tolerances.clamp(0, domain.lower[j], domain.upper[j]);
        }
        return point;
    }

    private ValueFit fitToEarliestValues() {
        double[] reference = new double[problem.columnCount];
        rounding.continuous().relax(reference);
        return new ValueFit(problem, reference, search.budget);
    }

    private int[] order(Strategy strategy, double noise) {
        int[] order = problem.integers.clone();
        if (strategy == Strategy.SHUFFLED || noise > 0) {
            search.random.shuffle(order);
        }
        if (strategy == Strategy.THRIFTY || strategy == Strategy.GREEDY) {
            double[] key = new double[problem.columnCount];
            for (int j : order) {
                double price =
                        problem.cost[j] / (1 + problem.columns.length(j)) * (1 + noise * search.random.nextDouble());
                key[j] = strategy == Strategy.THRIFTY ? -Math.abs(price) : price;
            }
            Ranking.sort(order, order.length, key);
        }
        search.budget.charge(30L * order.length);
        return order;
    }

    private boolean prefersUp(Strategy strategy, int j, Locks locks) {
        boolean safer = locks.up[j] == locks.down[j] ? problem.cost[j] < 0 : locks.up[j] < locks.down[j];
        if (strategy == Strategy.GREEDY) {
            return problem.upper[j] - problem.lower[j] <= 1 || safer;
        }
        boolean ignoresCost = strategy == Strategy.SAFE || strategy == Strategy.SHUFFLED || problem.cost[j] == 0;
        return ignoresCost ? safer : problem.cost[j] < 0;
    }
}
