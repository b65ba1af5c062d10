package dev.afp.heuristics.dive;

import dev.afp.core.Search;
import dev.afp.core.propagation.Domain;
import dev.afp.core.structure.Locks;
import dev.afp.core.structure.Ranking;
import dev.afp.heuristics.routing.ContinuousValues;
import dev.afp.memory.Footprint;
import dev.afp.memory.Shelvable;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Dives without an LP or a cutoff, on one domain that the tasks of a problem share, with all that it has learned. */
public final class Rounding implements Shelvable {
    /** Dead ends to learn from, and then columns to pass over on the way to an infeasible point. */
    private static final int LESSONS = 100;

    private static final int PATIENCE = 100;

    private final Search search;
    private final Problem problem;
    private @Nullable Dive dive;
    private @Nullable ContinuousValues continuous;

    public Rounding(Search search) {
        this.search = search;
        problem = search.problem;
    }

    /** Built at the first call. Whoever uses it leaves it without decisions. */
    Dive dive() {
        search.room.enter(this);
        if (dive == null) {
            dive = new Dive(new Domain(search.structure.inequalities(), search.budget), search.budget);
            dive.settle();
        }
        return dive;
    }

    public boolean isRefuted() {
        return dive != null && dive.isRefuted();
    }

    public ContinuousValues continuous() {
        continuous = continuous == null ? new ContinuousValues(problem, search.budget) : continuous;
        return continuous;
    }

    /** Gives the integer columns, in this order, values near the point's. Returns whether propagation found no fault.
     * Unless it {@code learns}, it passes over a column at the first dead end. */
    public boolean round(int[] order, double[] point, boolean learns) {
        InOrder rule = new InOrder(dive().domain, order, order.length, point);
        if (learns) {
            descend(rule);
        }
        return !isRefuted() && rule.round(dive(), PATIENCE);
    }

    private void descend(InOrder rule) {
        Dive own = dive();
        own.recoverBy(Dive.Recovery.LEARN, LESSONS);
        if (!own.isRefuted() && own.run(rule) == Dive.State.DEAD_END) {
            own.retreat(own.isRefuted() ? 0 : Math.max(0, own.depth() - 1), rule);
        }
    }

    /** The problem that is left once about {@code count} integer columns are fixed, in this order, near the point. */
    public Problem restrict(int[] order, double[] point, int count) {
        InOrder rule = new InOrder(dive().domain, order, order.length, point);
        rule.stopAt(count, problem.integer);
        descend(rule);
        Problem restriction = dive().domain.restrict(problem);
        dive().retreat(0, rule);
        return restriction;
    }

    /**
     * Rounds a relaxed point and offers the result: by the locks where one direction is free of them, else to the nearest
     * value, blurred by the noise. The allowance is for the LP that completes it.
     */
    public void offer(double[] relaxed, double noise, String source, long allowance) {
        Locks locks = search.structure.locks();
        double[] x = relaxed.clone();
        double[] key = new double[x.length];
        int[] order = problem.integers.clone();
        for (int j : order) {
            boolean whole = Tolerances.isIntegral(x[j]);
            double shift = whole || noise == 0 ? 0 : noise * (search.random.nextDouble() - 0.5);
            key[j] = whole && x[j] <= problem.lower[j] + Tolerances.INTEGRALITY
                    ? 2
                    : whole ? -1 : Math.ceil(x[j]) - x[j] - shift;
            x[j] = whole
                    ? Math.rint(x[j])
                    : locks.up[j] == 0
                            ? Math.ceil(x[j])
                            : locks.down[j] == 0 ? Math.floor(x[j]) : Math.rint(x[j] + shift);
        }
        Ranking.sort(order, order.length, key);
        search.budget.charge(30L * order.length);
        long previous = search.budget.narrow(allowance + 60 * problem.size());
        boolean holds = round(order, x, true);
        search.budget.restore(previous);
        locks.slacks.fill(x);
        if (holds) {
            search.polish(x, source, allowance);
        }
        search.noteInfeasible(x);
    }

    @Override
    public long bytes() {
        return Footprint.dive(problem);
    }

    @Override
    public void shelve() {
        dive = isRefuted() ? dive : null;
        if (!search.room.couldHold(2 * bytes())) {
            continuous = null;
            search.structure.release();
        }
    }
}
