package dev.afp.local;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.propagation.ContinuousValues;
import dev.afp.propagation.Domain;
import dev.afp.propagation.Rounder;
import dev.afp.search.Fit;
import dev.afp.search.Heuristic;
import dev.afp.search.Locks;
import dev.afp.search.Ranking;
import dev.afp.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * Builds a point by fixing the integer variables in some order, each to a preferred value, with propagation (Salvagnin,
 * Roberti and Fischetti, 2024). Each turn takes the next rule. A point with conflicts goes to local search for repair.
 */
public final class FixAndPropagate implements Heuristic {
    private enum Rule {
        /** The bound that endangers fewer rows, else the one that fits the earliest continuous values; in the model's order. */
        SAFE,
        /** The cheaper bound, but for what {@link Covering} has to move. */
        COVERING,
        /** The cheaper bound, dearest variables first. */
        THRIFTY,
        /** The upper bound, cheapest variables first. */
        GREEDY,
        /** The safe bound, in random order. */
        SHUFFLED
    }

    private static final int PATIENCE = 20;

    private final Search search;
    private final Problem problem;
    private final Domain domain;
    private final Locks locks;

    private final @Nullable ContinuousValues continuous;
    private final boolean consistent;
    private final boolean plainFirst;
    private double @Nullable [] failure;
    private @Nullable Covering covering;
    private int turns;

    /** If {@code plainFirst}, each rule has a turn without noise. */
    public FixAndPropagate(Search search, boolean plainFirst) {
        this.plainFirst = plainFirst;
        this.search = search;
        problem = search.problem;
        domain = new Domain(problem, search.budget);
        consistent = domain.propagate();
        locks = new Locks(problem);
        continuous =
                problem.integers.length < problem.columnCount ? new ContinuousValues(problem, search.budget) : null;
    }

    @Override
    public boolean isReady() {
        return consistent && (turns < Rule.values().length || !search.hasIncumbent());
    }

    @Override
    public void run(long allowance) {
        Rule rule = Rule.values()[turns % Rule.values().length];
        double noise = turns++ < Rule.values().length && plainFirst ? 0 : 1;
        double[] point = preferredValues(rule);
        int[] order = order(rule, noise);
        long previous = search.budget.narrow(4 * allowance + 60 * problem.size());
        boolean covered = rule == Rule.COVERING && cover(point);
        int conflicts = covered && continuous == null
                ? 0
                : new Rounder(domain, search.budget).round(order, order.length, point, PATIENCE);
        if (conflicts == 0 && continuous != null) {
            continuous.complete(point);
        }
        search.budget.restore(previous);
        if (conflicts == 0) {
            search.polish(point, "propagation", 4 * allowance);
        }
        failure = search.hasIncumbent() ? null : point;
    }

    /** The last point that was no solution, for repair; it is given once. */
    double @Nullable [] takeFailure() {
        double[] point = failure;
        failure = null;
        return point;
    }

    private boolean cover(double[] point) {
        for (int j : problem.integers) {
            point[j] = Tolerances.clamp(point[j], domain.lower[j], domain.upper[j]);
        }
        covering = covering == null ? new Covering(search, domain) : covering;
        return covering.mend(point);
    }

    private double[] preferredValues(Rule rule) {
        double[] point = new double[problem.columnCount];
        Fit fit = null;
        if (rule == Rule.SAFE && continuous != null) {
            continuous.relax(point);
            fit = new Fit(problem, point, search.budget);
        }
        for (int j : problem.integers) {
            boolean up = prefersUp(rule, j);
            if (fit != null && locks.up[j] == locks.down[j] && problem.isBinary(j)) {
                up = fit.prefersUp(j, up);
            }
            double bound = up ? domain.upper[j] : domain.lower[j];
            point[j] = Math.abs(bound) < 1e6 ? bound : 0;
        }
        return point;
    }

    private int[] order(Rule rule, double noise) {
        int[] order = problem.integers.clone();
        if (rule == Rule.SHUFFLED || noise > 0) {
            search.random.shuffle(order);
        }
        if (rule == Rule.THRIFTY || rule == Rule.GREEDY) {
            double[] key = new double[problem.columnCount];
            for (int j : order) {
                double price =
                        problem.cost[j] / (1 + problem.columns.length(j)) * (1 + noise * search.random.nextDouble());
                key[j] = rule == Rule.THRIFTY ? -Math.abs(price) : price;
            }
            Ranking.sort(order, order.length, key);
        }
        search.budget.charge(30L * order.length);
        return order;
    }

    private boolean prefersUp(Rule rule, int j) {
        boolean safer = locks.up[j] == locks.down[j] ? problem.cost[j] < 0 : locks.up[j] < locks.down[j];
        return switch (rule) {
            case SAFE, SHUFFLED -> safer;
            case THRIFTY, COVERING -> problem.cost[j] == 0 ? safer : problem.cost[j] < 0;
            case GREEDY -> domain.upper[j] - domain.lower[j] <= 1 || safer;
        };
    }
}
