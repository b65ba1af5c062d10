package dev.afp.tree;

import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.propagation.Domain;
import dev.afp.propagation.SwitchedBounds;
import dev.afp.search.Completion;
import dev.afp.search.Heuristic;
import dev.afp.search.Locks;
import dev.afp.search.Ranking;
import dev.afp.search.Search;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Dives from the root optimum on an LP of its own: round a variable, propagate, solve again, and back up once where that
 * fails (Berthold, 2006). Each turn takes the next rule. The first turn on each root optimum begins with {@link Rounding} and {@link SlopeScaling}.
 */
public final class Dive implements Heuristic {
    private enum Rule {
        /** The variable nearest to its next higher value goes up. */
        UPWARD,
        /** The rounding that endangers the fewest rows. */
        LOCKS,
        /** The least cost for each row that the variable is in. */
        VECTOR_LENGTH,
        /** Towards the incumbent, or else to the nearest value. */
        GUIDED,
        /** The rounding whose pseudo-cost is lowest beside the other's. */
        PSEUDO_COST
    }

    private final Search search;
    private final Problem problem;
    private final Root root;
    private final PseudoCosts costs;
    private final Locks locks;
    private final double[] x;
    private final double[] key;
    private final boolean[] up;
    private final int[] order;
    private final Domain domain;
    private final boolean descends;
    private @Nullable RootSolution start;
    private @Nullable Simplex lp;
    private boolean dead;
    private int turns;

    /** Unless it {@code descends} it only rounds, which needs no LP of its own. */
    public Dive(Root root, PseudoCosts costs, boolean descends) {
        this.descends = descends;
        this.root = root;
        this.costs = costs;
        search = root.search;
        problem = search.problem;
        locks = new Locks(problem);
        domain = Domain.withObjectiveRow(problem, search.budget);
        x = new double[problem.columnCount];
        key = new double[x.length];
        up = new boolean[x.length];
        order = new int[problem.integers.length];
    }

    @Override
    public boolean isReady() {
        return root.latest() != null && !dead && (descends || !isStart(root.latest()));
    }

    /** By identity: a record's equals takes a fresh JVM tens of milliseconds to link. */
    @SuppressWarnings("ReferenceEquality")
    private boolean isStart(RootSolution solution) {
        return solution == start;
    }

    @Override
    public void run(long allowance) {
        RootSolution solution = Objects.requireNonNull(root.latest());
        domain.setCutoff(search.cutoff());
        solution.restrict(domain, search.cutoff());
        dead = !domain.propagate();
        if (dead) {
            return;
        }
        if (!isStart(solution)) {
            start = solution;
            lp = null;
            round(solution.values(), allowance);
            if (!descends || problem.size() > Completion.LARGE) {
                return;
            }
        }
        if (lp == null) {
            lp = new Simplex(solution.problem(), search.budget);
            for (int j : problem.integers) {
                lp.setBounds(j, domain.lower[j], domain.upper[j]);
            }
        }
        lp.setBasis(solution.basis());
        int mark = domain.mark();
        long room = 4 * allowance + 2 * root.firstWork();
        long previous = search.budget.narrow(2 * room);
        boolean integral = descend(lp, Rule.values()[turns++ % Rule.values().length], room);
        search.budget.restore(previous);
        domain.undo(mark);
        if (integral && !search.offer(x, "dive")) {
            search.polish(x, "dive", allowance);
        }
    }

    private void round(double[] values, long allowance) {
        Rounding rounding = new Rounding(search, domain, locks);
        long effort = 4 * allowance + root.firstWork();
        rounding.offer(values, "rounding", effort);
        SlopeScaling scaling = new SlopeScaling(root, locks);
        if (scaling.suits(values)) {
            long previous = search.budget.narrow(4 * effort);
            scaling.run(values, rounding, effort);
            search.budget.restore(previous);
        }
    }

    /** Rounds more variables at a time when one at a time would not finish within the room. */
    private boolean descend(Simplex simplex, Rule rule, long room) {
        long begun = search.budget.work();
        if (!solve(simplex)) {
            return false;
        }
        long stepWork = 0;
        for (int count = rank(simplex, rule); count > 0; count = rank(simplex, rule)) {
            long before = search.budget.work();
            double stepsLeft = Math.max(1, (double) (room - (before - begun)) / (stepWork + 1));
            int batch = (int) Tolerances.clamp(2 * count / stepsLeft, 1, Math.max(1, count / 4.0));
            int mark = domain.mark();
            if (!(apply(batch, false) && solve(simplex)) && !retry(simplex, mark, batch)) {
                return false;
            }
            stepWork = (3 * stepWork + search.budget.work() - before) / (stepWork == 0 ? 1 : 4);
        }
        return true;
    }

    private boolean retry(Simplex simplex, int mark, int batch) {
        domain.undo(mark);
        if (batch > 1 && apply(1, false) && solve(simplex)) {
            return true;
        }
        domain.undo(mark);
        return apply(1, true) && solve(simplex);
    }

    private boolean apply(int batch, boolean opposite) {
        for (int k = 0; k < batch; k++) {
            int j = order[k];
            boolean goesUp = up[j] != opposite;
            boolean holds = domain.tryBound(Domain.side(j, !goesUp), goesUp ? Math.ceil(x[j]) : Math.floor(x[j]));
            if (!holds && k == 0) {
                return false;
            }
        }
        return true;
    }

    private boolean solve(Simplex simplex) {
        domain.flushTo(simplex);
        simplex.setCutoff(search.cutoff() - problem.offset);
        return simplex.solve() == Outcome.OPTIMAL && simplex.objective() + problem.offset <= search.cutoff();
    }

    /** Orders the fractional variables by the rule, and returns their number. */
    private int rank(Simplex simplex, Rule rule) {
        simplex.values(x);
        int count = 0;
        double noise = turns > Rule.values().length ? 0.5 : 0;
        double[] incumbent = search.incumbent();
        SwitchedBounds.expose(problem, domain, x);
        for (int j : problem.integers) {
            x[j] = Tolerances.clamp(x[j], domain.lower[j], domain.upper[j]);
            if (!Tolerances.isIntegral(x[j])) {
                key[j] = judge(rule, j, incumbent) * (1 + noise * search.random.nextDouble());
                order[count++] = j;
            }
        }
        Ranking.sort(order, count, key);
        search.budget.charge(3L * order.length + 40L * count);
        return count;
    }

    /** Sets the variable's direction, and returns its key; the lowest is rounded first. */
    private double judge(Rule rule, int j, double @Nullable [] incumbent) {
        double fraction = x[j] - Math.floor(x[j]);
        double downCost = costs.expected(j, x[j], false) + 1e-9;
        double upCost = costs.expected(j, x[j], true) + 1e-9;
        up[j] = switch (rule) {
            case UPWARD -> true;
            case LOCKS -> locks.up[j] == locks.down[j] ? fraction > 0.5 : locks.up[j] < locks.down[j];
            case VECTOR_LENGTH -> problem.cost[j] >= 0;
            case GUIDED -> incumbent == null ? fraction > 0.5 : incumbent[j] > x[j];
            case PSEUDO_COST -> fraction > 0.7 || (fraction >= 0.3 && upCost < downCost);
        };
        double distance = up[j] ? 1 - fraction : fraction;
        return switch (rule) {
            case UPWARD, GUIDED -> distance;
            case LOCKS -> (up[j] ? locks.up[j] : locks.down[j]) + distance;
            case VECTOR_LENGTH -> distance * (Math.abs(problem.cost[j]) + 1e-6) / (1 + problem.columns.length(j));
            case PSEUDO_COST -> up[j] ? upCost / downCost : downCost / upCost;
        };
    }
}
