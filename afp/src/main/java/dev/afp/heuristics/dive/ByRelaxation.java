package dev.afp.heuristics.dive;

import dev.afp.core.Search;
import dev.afp.core.propagation.Domain;
import dev.afp.core.propagation.SwitchedBounds;
import dev.afp.core.structure.Locks;
import dev.afp.core.structure.Ranking;
import dev.afp.lp.state.Outcome;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Rounds fractional variables of an LP's optimum, and solves again (Berthold, 2006). It rounds several at a time when one at
 * a time would not finish within its room.
 */
final class ByRelaxation implements Rule {
    /** Which variable goes first, and which way. */
    enum Choice {
        /** The variable nearest to its next higher value goes up. */
        UPWARD,

        /** The rounding that endangers the fewest rows. */
        LOCKS,

        /** The least cost for each row that the variable is in. */
        VECTOR_LENGTH,

        /** Towards the incumbent; to the nearest value without one, or at first where the LP is the better guide. */
        GUIDED,

        /** The rounding whose pseudo-cost is lowest beside the other's. */
        PSEUDO_COST
    }

    /** LPs in a row that may fail, with an incumbent and without. */
    private static final int FEW_FAILURES = 3;

    private static final int MANY_FAILURES = 40;

    /** The last optimum. */
    final double[] x;

    private final Search search;
    private final Problem problem;
    private final ExactRelaxation relaxation;
    private final Choice choice;
    private final double noise;
    private final long room;
    private final double[] key;
    private final boolean[] up;
    private final int[] order;
    private int batch;
    private int taken;
    private int depthAtSolve;
    private int failures;
    private long spent;
    private long spentAtSolve = -1;
    private long stepWork;
    private int solves;

    ByRelaxation(Search search, ExactRelaxation relaxation, Choice choice, double noise, long room) {
        this.search = search;
        this.relaxation = relaxation;
        this.choice = choice;
        this.noise = noise;
        this.room = room;
        problem = search.problem;
        x = new double[problem.columnCount];
        key = new double[x.length];
        up = new boolean[x.length];
        order = new int[problem.integers.length];
    }

    boolean isOverdue() {
        return spent > (search.hasIncumbent() ? 2 : 20) * room;
    }

    boolean hasPoint() {
        return solves > 0;
    }

    @Override
    public Dive.State step(Dive dive) {
        long before = search.budget.work();
        Dive.State state = taken < batch ? roundNext(dive) : solve(dive);
        spent += search.budget.work() - before;
        return state;
    }

    private Dive.State roundNext(Dive dive) {
        int j = order[taken++];
        double value = up[j] ? Math.ceil(x[j]) : Math.floor(x[j]);
        boolean open = dive.domain.lower[j] < x[j] && x[j] < dive.domain.upper[j];
        return open ? dive.decide(Domain.side(j, !up[j]), value) : Dive.State.OPEN;
    }

    @Override
    public void leaving(int depth, int mark) {
        batch = depth <= depthAtSolve ? 0 : batch;
        depthAtSolve = Math.min(depthAtSolve, depth);
    }

    private Dive.State solve(Dive dive) {
        Outcome outcome = relaxation.solve(dive.domain, x);
        if (outcome == Outcome.LIMIT) {
            return Dive.State.OPEN;
        }
        if (outcome != Outcome.OPTIMAL) {
            return fail(dive);
        }
        failures = 0;
        solves++;
        stepWork = spentAtSolve < 0 ? 0 : (3 * stepWork + spent - spentAtSolve) / (stepWork == 0 ? 1 : 4);
        spentAtSolve = spent;
        int count = rank(dive.domain);
        double stepsLeft = Math.max(1, (double) (room - spent) / (stepWork + 1));
        batch = (int) Tolerances.clamp(2 * count / stepsLeft, 1, Math.max(1, count / 4.0));
        taken = 0;
        depthAtSolve = dive.depth();
        return count == 0 ? Dive.State.COMPLETE : Dive.State.OPEN;
    }

    /** A batch that fails is halved, down to a single decision, which is then the dead end. */
    private Dive.State fail(Dive dive) {
        int decisions = dive.depth() - depthAtSolve;
        batch = 0;
        if (decisions > 1) {
            dive.retreat(depthAtSolve + (decisions + 2) / 4, this);
            return Dive.State.OPEN;
        }
        if (++failures >= (search.hasIncumbent() ? FEW_FAILURES : MANY_FAILURES)) {
            dive.giveUp();
        }
        return Dive.State.DEAD_END;
    }

    /** Orders the fractional variables, and returns their number. */
    private int rank(Domain domain) {
        int count = 0;
        double[] incumbent = search.isMostlyLp() && noise == 0 ? null : search.incumbent();

        SwitchedBounds.expose(problem, domain, x);
        for (int j : problem.integers) {
            x[j] = Tolerances.clamp(x[j], domain.lower[j], domain.upper[j]);
            if (!Tolerances.isIntegral(x[j])) {
                key[j] = judge(j, incumbent) * (1 + noise * search.random.nextDouble());
                order[count++] = j;
            }
        }
        Ranking.sort(order, count, key);
        search.budget.charge(3L * order.length + 40L * count);
        return count;
    }

    /** Sets the variable's direction, and returns its key; the lowest is rounded first. */
    private double judge(int j, double @Nullable [] incumbent) {
        double fraction = x[j] - Math.floor(x[j]);
        if (choice == Choice.LOCKS) {
            Locks locks = search.structure.locks();
            up[j] = locks.up[j] == locks.down[j] ? fraction > 0.5 : locks.up[j] < locks.down[j];
            return up[j] ? locks.up[j] + 1 - fraction : locks.down[j] + fraction;
        }
        if (choice == Choice.PSEUDO_COST) {
            double downCost = search.pseudoCosts().expected(j, x[j], false) + 1e-9;
            double upCost = search.pseudoCosts().expected(j, x[j], true) + 1e-9;
            up[j] = fraction > 0.7 || (fraction >= 0.3 && upCost < downCost);
            return up[j] ? upCost / downCost : downCost / upCost;
        }
        boolean guided = incumbent == null ? fraction > 0.5 : incumbent[j] > x[j];
        up[j] = choice == Choice.GUIDED ? guided : choice == Choice.UPWARD || problem.cost[j] >= 0;
        double distance = up[j] ? 1 - fraction : fraction;
        return choice == Choice.VECTOR_LENGTH
                ? distance * (Math.abs(problem.cost[j]) + 1e-6) / (1 + problem.columns.length(j))
                : distance;
    }
}
