package dev.afp.heuristics.dive;

import dev.afp.core.RootSolution;
import dev.afp.core.Search;
import dev.afp.core.Task;
import dev.afp.core.propagation.Domain;
import dev.afp.memory.Footprint;
import dev.afp.memory.Shelvable;
import dev.afp.problem.Problem;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One dive after another from the root, each by the next choice. */
public final class LpDives implements Task, Shelvable {
    private static final int PATIENCE = 200;
    private static final double GOOD_GAP = 0.05;
    private static final double FIRST_DIVE = 0.4;

    private final Search search;
    private final Rounding rounding;

    private @Nullable ExactRelaxation exact;
    private @Nullable Dive dive;
    private @Nullable ByRelaxation rule;

    private int dives;

    /** The root of the last dive that has ended. */
    private @Nullable RootSolution dived;

    public LpDives(Search search, Rounding rounding) {
        this.search = search;
        this.rounding = rounding;
    }

    /** Where the LP is the hard part, rounding to the nearest value keeps closest to its optimum. */
    private int firstChoice() {
        return search.isMostlyLp() ? ByRelaxation.Choice.GUIDED.ordinal() : 0;
    }

    @Override
    public boolean isReady() {
        return (dive == null || !dive.isRefuted()) && search.pool.root() != null;
    }

    /**
     * The first dive from each new root: without a solution, since it often gives a good one at once; else only
     * under the root's cuts, where it often finds an optimum if they have closed the gap.
     */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean isOpening() {
        RootSolution root = search.pool.root();
        return root != dived && (dived == null || !search.hasIncumbent() || root != search.pool.firstRoot());
    }

    /** There the first dive goes before the cuts, unless the incumbent is good already. */
    @Override
    public double progress() {
        boolean isGood =
                search.objective() - search.bound() < GOOD_GAP * Math.abs(search.bound() + search.gap.constant());
        return dived == null && search.isMostlyLp() && !isGood ? FIRST_DIVE : 0;
    }

    @Override
    public boolean isMidway() {
        return rule != null;
    }

    @Override
    public void run(long allowance) {
        Dive.State state = descend(allowance);
        if (state == null) {
            return;
        }
        double[] x = rule != null && (state == Dive.State.COMPLETE || rule.hasPoint()) ? rule.x : null;
        rule = null;
        search.room.release();
        if (x != null) {
            conclude(x, state == Dive.State.COMPLETE, allowance);
        }
    }

    /** Returns how the dive has ended; null if it has not. */
    private Dive.@Nullable State descend(long allowance) {
        dive = dive == null
                ? new Dive(new Domain(search.structure.inequalities(), search.budget), search.budget)
                : dive;
        rule = rule == null ? begin(dive, allowance) : rule;
        if (rule == null) {
            return null;
        }

        long previous = search.budget.narrow(allowance);
        Dive.State state = dive.run(rule);
        search.budget.restore(previous);
        if (state == Dive.State.OPEN && !rule.isOverdue()) {
            return null;
        }
        dived = exact == null ? null : exact.root;
        dive.retreat(0, rule);
        return state;
    }

    private @Nullable ByRelaxation begin(Dive own, long allowance) {
        RootSolution root = Objects.requireNonNull(search.pool.root());
        own.domain.setCutoff(search.cutoff());
        own.domain.limitByReducedCosts(root, search.cutoff());
        if (!own.settle()) {
            return null;
        }
        ExactRelaxation relaxation = exactAt(root, own.domain);
        relaxation.reset();
        own.recoverBy(Dive.Recovery.LEARN, PATIENCE);
        ByRelaxation.Choice[] choices = ByRelaxation.Choice.values();
        ByRelaxation.Choice choice = choices[(firstChoice() + dives) % choices.length];
        double noise = dives++ < choices.length ? 0 : 0.5;
        return new ByRelaxation(search, relaxation, choice, noise, allowance + relaxation.room());
    }

    /** A new root optimum is told by identity: a record's equals is slow to link. */
    @SuppressWarnings("ReferenceEquality")
    private ExactRelaxation exactAt(RootSolution root, Domain domain) {
        if (exact == null || exact.root != root) {
            exact = null;
            exact = new ExactRelaxation(search, root, domain);
        }
        return exact;
    }

    private void conclude(double[] x, boolean complete, long allowance) {
        if (!complete) {
            search.pool.addRecent(x);
            if (!search.hasIncumbent()) {
                rounding.offer(x, 0, "dive", allowance);
            }
        } else if (!search.offer(x, "dive")) {
            search.polish(x, "dive", allowance);
        }
    }

    @Override
    public long bytes() {
        return bytes(search.problem) + search.pool.rootGrowth();
    }

    @Override
    public void shelve() {
        exact = null;
        rule = null;
        dive = dive != null && dive.isRefuted() ? dive : null;
    }

    public static long bytes(Problem problem) {
        return Footprint.simplex(problem) + Footprint.dive(problem) + Footprint.points(problem, 2);
    }
}
