package dev.afp.pump;

import dev.afp.core.Search;
import dev.afp.lp.state.Outcome;
import dev.afp.numerics.Tolerances;

/**
 * One run of projections, in steps that the end of a turn may interrupt. It rounds and projects while α
 * falls, and with it the weight of the objective: slowly while the point comes nearer to a whole one, else fast. It ends
 * on a whole point, on a stall, or when its objective passes the cutoff.
 */
final class CoolingRun {
    /** The first pull of a run from the relaxation's optimum, beside the even one. */
    static final double FIRST_PULL = 0.02;

    /** The factors on the pull, which is proportional to (1 − α)/α. */
    private static final double SLOW = 1.2;

    private static final double FAST = 2;

    /** The distance from the nearest whole point must shrink to this share for an iteration to count as progress. */
    private static final double PROGRESS = 0.9;

    /** What a resisted weight grows by: after progress, and at most without. */
    private static final double STIFFENING = 0.1;

    private static final double SHAKE = 4;

    private static final int LONGEST = 50;

    /** So many iterations may leave more than this share of the fewest fractional columns. */
    private static final int PATIENCE = 8;

    private static final double FEWER = 0.95;

    /** Iterations of a stall before targets are propagated. */
    private static final int PROPAGATION_DELAY = 2;

    /** The point with the fewest fractional columns so far. */
    final double[] nearest;

    private final Search search;
    private final Projections shared;
    private final WeightedProjection projection;
    private final Pulls pulls;
    private final boolean propagates;
    private long number;
    private final double[] x;
    private double strength;
    private double distance = Double.POSITIVE_INFINITY;
    private int fewest = Integer.MAX_VALUE;
    private int iterations;
    private int lastGain;
    private String move = "initial";

    /** Propagation may take no more work than the projections. */
    private long propagationCredit;

    private boolean over;

    private CoolingRun(Projections shared, double[] start, double strength, boolean propagates) {
        this.shared = shared;
        this.strength = strength;
        this.propagates = propagates;
        search = shared.pump.search;
        pulls = shared.pulls;
        projection = shared.projection();
        x = start.clone();
        nearest = start.clone();
        pulls.reset(search.counters.runs == 0 ? 0.1 : 1);
    }

    /** Its first iterations are too hot to make columns whole, so they are no stall. */
    static CoolingRun fromOptimum(Projections shared, boolean propagates) {
        CoolingRun run =
                new CoolingRun(shared, shared.projection().root.values(), FIRST_PULL * shared.evenPull, propagates);
        run.projection.reset();
        run.lastGain = PATIENCE - 1;
        run.goOn();
        return run;
    }

    /** It begins with the projection of a point, which the objective draws away from that. */
    static CoolingRun from(Projections shared, double[] start, double strength, boolean propagates) {
        CoolingRun run = new CoolingRun(shared, start, strength, propagates);
        shared.pulls.aimAt(start, strength);
        run.projection.aim(shared.pulls.target, shared.pulls.pull);
        return run;
    }

    boolean isOver() {
        return over;
    }

    /** A run counts from its first iteration. */
    boolean counts() {
        return iterations > 0;
    }

    /** Whether its nearest point is whole. */
    boolean hasSucceeded() {
        return fewest == 0;
    }

    /** Works on the current projection, and if that ends, sets up the next. */
    void step() {
        long before = search.budget.work();
        Outcome outcome = projection.advance(x);
        propagationCredit += search.budget.work() - before;
        over = outcome != Outcome.LIMIT;
        if (outcome == Outcome.OPTIMAL) {
            number = iterations == 0 ? ++search.counters.runs : number;
            shared.count(number, ++iterations, strength, x, move);
            if (iterations == 1 || search.problem.objective(x) <= search.cutoff()) {
                goOn();
            }
        }
    }

    private void goOn() {
        double before = distance;
        measure();
        over = fewest == 0
                || iterations - lastGain > Math.min(PATIENCE, shared.pump.plan.patience())
                || iterations >= Math.min(LONGEST, shared.pump.plan.longestRun());
        if (!over) {
            if (before < Double.POSITIVE_INFINITY) {
                cool(distance < PROGRESS * before);
            }
            retarget();
        }
    }

    private void measure() {
        int fractional = 0;
        distance = 0;
        for (int j : shared.held) {
            if (!Tolerances.isIntegral(x[j])) {
                fractional++;
                distance += Tolerances.fractionality(x[j]);
            }
        }
        if (fractional < fewest) {
            lastGain = fractional < FEWER * fewest ? Math.max(lastGain, iterations) : lastGain;
            fewest = fractional;
            System.arraycopy(x, 0, nearest, 0, x.length);
        }
    }

    private void cool(boolean progress) {
        strength *= progress ? SLOW : FAST;
        pulls.stiffen(x, progress ? STIFFENING : 0, progress ? 0 : SHAKE);
    }

    private void retarget() {
        pulls.round(x);
        boolean propagated = propagates && iterations - lastGain >= PROPAGATION_DELAY && propagationCredit >= 0;
        if (propagated) {
            long before = search.budget.work();
            shared.propagate();
            propagationCredit -= search.budget.work() - before;
        }
        move = propagated ? "propagation" : "rounding";
        pulls.weigh(x, strength, propagated);
        projection.aim(pulls.target, pulls.pull);
        search.budget.charge(2L * x.length + 20L * shared.held.length);
    }
}
