package dev.afp.anneal;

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
import dev.afp.search.Ranking;
import dev.afp.sparse.Rng;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A walk whose roundings last for the run. Each step rounds the fractional variables that are nearest to their next higher
 * value, makes that a bound, and propagates. So it cannot cycle, as a pump does where most rows are equations. At a
 * dead end it thaws the latest rounding and takes the other direction, a limited number of times.
 */
final class Freezing implements Walk {
    /** A column that was fractional, its next higher value, and the domain's mark before it was rounded. */
    private record Rounding(int column, double above, int mark) {}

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

    /** The roundings whose other direction has not been tried, oldest first. */
    private final List<Rounding> open = new ArrayList<>();

    /** The state after the first rounding of the last batch; -1 if that was its only one. */
    private int openAfterFirst;

    private int markAfterFirst;
    private int deadEnds;

    /** A run that begins without a solution also rounds all the rest at each step, since its end may be far off. */
    private boolean harvests;

    /** Whether the last projection had no solution. */
    private boolean blocked;

    private int[] held = new int[0];
    private int markAtStart = -1;
    private double share;

    Freezing(Pump pump) {
        this.pump = pump;
        domain = pump.domain();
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
        markAtStart = domain.mark();
        share = MOST_FROZEN * random.nextDouble();
        open.clear();
        harvests = !pump.search.hasIncumbent();
        deadEnds = 0;
        blocked = false;
        return project(pair, stage, alpha) ? "initial" : null;
    }

    @Override
    public @Nullable String step(Pair pair, Stage stage, double alpha) {
        if (!blocked && harvests) {
            harvesting.propose(pair, stage, random, pair.target);
        }
        share = Math.min(MOST_FROZEN, share * HASTE);
        boolean advanced = !blocked && freezeSome(pair.relaxed);
        if (!advanced && !thaw()) {
            return null;
        }
        blocked = !project(pair, stage, alpha);
        return blocked ? "none" : advanced ? "freeze" : "thaw";
    }

    /** Returns false if the first variable can go neither way. */
    private boolean freezeSome(double[] relaxed) {
        int batch = Math.max(1, (int) (share * rankFractional(relaxed)));
        openAfterFirst = -1;
        for (int k = 0; k < batch; k++) {
            Rounding rounding = new Rounding(order[k], Math.ceil(relaxed[order[k]]), domain.mark());
            if (bound(rounding, true)) {
                open.add(rounding);
            } else if (!bound(rounding, false)) {
                return k > 0;
            }
            if (k == 0 && batch > 1) {
                openAfterFirst = open.size();
                markAfterFirst = domain.mark();
            }
        }
        return true;
    }

    /** Takes back all but the first rounding of the last batch, or else turns the latest open rounding downwards. */
    private boolean thaw() {
        if (openAfterFirst >= 0) {
            domain.undo(markAfterFirst);
            open.subList(openAfterFirst, open.size()).clear();
            openAfterFirst = -1;
            return true;
        }
        while (!open.isEmpty() && deadEnds++ < MOST_DEAD_ENDS) {
            Rounding rounding = open.remove(open.size() - 1);
            domain.undo(rounding.mark());
            if (bound(rounding, false)) {
                return true;
            }
        }
        return false;
    }

    private int rankFractional(double[] relaxed) {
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

    /** Changes nothing if propagation refutes the bound. */
    private boolean bound(Rounding rounding, boolean upwards) {
        return domain.tryBound(
                Domain.side(rounding.column(), !upwards), upwards ? rounding.above() : rounding.above() - 1);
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
        if (markAtStart >= 0) {
            domain.undo(markAtStart);
            for (int j : held) {
                pump.projection.lp.setBounds(j, pump.search.problem.lower[j], pump.search.problem.upper[j]);
            }
        }
        markAtStart = -1;
    }
}
