package dev.afp.anneal;

import dev.afp.heuristics.dive.Dive;
import dev.afp.heuristics.dive.Rule;
import dev.afp.numerics.Tolerances;
import dev.afp.propagation.Domain;
import dev.afp.pump.Neighbourhood;
import dev.afp.pump.Pair;
import dev.afp.pump.Propagating;
import dev.afp.pump.Pump;
import dev.afp.pump.PumpSettings;
import dev.afp.pump.RandomizedRounding;
import dev.afp.pump.Stage;
import dev.afp.pump.Walk;
import dev.afp.sparse.Rng;
import dev.afp.structure.Ranking;
import org.jspecify.annotations.Nullable;

/**
 * A walk whose roundings last for the run. Each step rounds the fractional variables that are nearest to their next higher
 * value, makes that a bound, and propagates. So it cannot cycle, as a pump does where most rows are equations. At a
 * dead end it thaws the latest rounding and takes the other direction, a limited number of times.
 */
final class Freezing implements Walk, Rule {

    /** A step freezes at most this share of the fractional variables; each run draws its first share below it. */
    private static final double MOST_FROZEN = 0.2;

    /** The share grows by this factor at each step, so that a run can finish on a large model. */
    private static final double HASTE = 1.04;

    /** Added at random to the distances that rank the variables, so that no two runs are alike. */
    private static final double NOISE = 0.3;

    private static final int MOST_DEAD_ENDS = 20;
    private static final int LONGEST_RUN = 150;

    private final Pump pump;
    private final Domain domain;
    private final Rng random;
    private final Neighbourhood harvesting;
    private final int[] order;
    private final double[] key;

    private final Dive dive;

    /** The depth after the first rounding of the last batch; -1 if that was its only one. */
    private int depthAfterFirst;

    private double[] relaxed = new double[0];
    private int taken;

    /** A run that begins without a solution also rounds all the rest at each step, since its end may be far off. */
    private boolean harvests;

    /** Whether the last projection had no solution. */
    private boolean blocked;

    private int[] held = new int[0];

    private double share;

    Freezing(Pump pump) {
        this.pump = pump;
        domain = pump.domain();
        dive = new Dive(domain, pump.search.budget);
        random = pump.search.random;
        harvesting = new Propagating(new RandomizedRounding(), pump, true);
        order = new int[pump.integers.length];
        key = new double[pump.search.problem.columnCount];
    }

    /** Every step makes progress, so a run needs no patience. */
    static PumpSettings limits(PumpSettings settings, double cooling) {
        return settings.withRuns(LONGEST_RUN, LONGEST_RUN, cooling);
    }

    @Override
    public @Nullable String start(Pair pair, Stage stage, double alpha) {
        held = stage.held();
        dive.recoverBy(Dive.Recovery.BACKTRACK, MOST_DEAD_ENDS);
        share = MOST_FROZEN * random.nextDouble();

        harvests = !pump.search.hasIncumbent();

        blocked = false;
        return project(pair, stage, alpha) ? "initial" : null;
    }

    @Override
    public @Nullable String step(Pair pair, Stage stage, double alpha) {
        if (!blocked && harvests) {
            harvesting.propose(pair, stage, random, pair.target);
        }
        share = Math.min(MOST_FROZEN, share * HASTE);
        boolean advanced = !blocked;
        if (!(advanced ? freezeSome(pair.relaxed) : thaw())) {
            return null;
        }
        blocked = !project(pair, stage, alpha);
        return blocked ? "none" : advanced ? "freeze" : "thaw";
    }

    /** Returns false at a dead end with no way out. */
    private boolean freezeSome(double[] point) {
        relaxed = point;
        int batch = Math.max(1, (int) (share * rankFractional()));
        depthAfterFirst = -1;
        for (taken = 0; taken < batch; taken++) {
            if (step(dive) == Dive.State.DEAD_END && !dive.recover(this)) {
                return false;
            }
            depthAfterFirst = taken == 0 && batch > 1 ? dive.depth() : depthAfterFirst;
        }
        return true;
    }

    @Override
    public Dive.State step(Dive own) {
        int j = order[taken];
        boolean open = domain.lower[j] < relaxed[j] && relaxed[j] < domain.upper[j];
        return open ? own.decide(Domain.side(j, false), Math.ceil(relaxed[j])) : Dive.State.OPEN;
    }

    /** Takes back all but the first rounding of the last batch, or else turns the latest open rounding downwards. */
    private boolean thaw() {
        int kept = depthAfterFirst;
        depthAfterFirst = -1;
        if (kept < 0 || kept >= dive.depth()) {
            return dive.recover(this);
        }
        dive.retreat(kept, this);
        return true;
    }

    private int rankFractional() {
        int count = 0;
        for (int j : held) {
            if (!Tolerances.isIntegral(relaxed[j])) {
                key[j] = Math.ceil(relaxed[j]) - relaxed[j] + NOISE * random.nextDouble();
                order[count++] = j;
            }
        }
        Ranking.sort(order, count, key);
        pump.search.budget.charge(3L * held.length + 40L * count);
        return count;
    }

    private boolean project(Pair pair, Stage stage, double alpha) {
        for (int j : held) {
            pump.projection.lp.setBounds(j, domain.lower[j], domain.upper[j]);
            pair.target[j] = Tolerances.clamp(Math.rint(pair.relaxed[j]), domain.lower[j], domain.upper[j]);
        }
        return pump.projection.project(pair, stage, alpha);
    }

    @Override
    public void finished(boolean success) {
        dive.retreat(0, this);
        for (int j : held) {
            pump.projection.lp.setBounds(j, pump.search.problem.lower[j], pump.search.problem.upper[j]);
        }
        held = new int[0];
    }
}
