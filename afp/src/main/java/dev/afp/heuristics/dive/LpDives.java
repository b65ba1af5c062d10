package dev.afp.heuristics.dive;

import dev.afp.memory.Footprint;
import dev.afp.memory.Shelvable;
import dev.afp.problem.Problem;
import dev.afp.propagation.Domain;
import dev.afp.schedule.Share;
import dev.afp.search.RootSolution;
import dev.afp.search.Search;
import dev.afp.search.Task;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One dive after another from the root, each by the next choice. */
public final class LpDives implements Task, Shelvable {
    private static final int PATIENCE = 200;
    private static final double FIRST_DIVES_CLAIM = 8;

    /** The guarantee halves after this work. */
    private static final double QUICK_DIVE = 3e7;

    private final Search search;
    private final Rounding rounding;

    private @Nullable ExactRelaxation exact;
    private @Nullable Dive dive;
    private @Nullable ByRelaxation rule;
    private int dives;

    /** The root of the last dive that has ended, and the work since another has taken its place. */
    private @Nullable RootSolution dived;

    private long spentOnFirst;

    public LpDives(Search search, Rounding rounding) {
        this.search = search;
        this.rounding = rounding;
    }

    @Override
    public boolean isReady() {
        return (dive == null || !dive.isRefuted()) && search.pool.root() != null;
    }

    /** The first dive is the most likely to gain. */
    @Override
    public double claim() {
        int ended = isMidway() ? dives - 1 : dives;
        return ended == 0 ? FIRST_DIVES_CLAIM : 1;
    }

    /**
     * The first dive from each new root is guaranteed: without a solution, since it often gives a good one at once; else only
     * under the root's cuts, where it often finds an optimum if they have closed the gap.
     */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public double guarantee() {
        if (search.awaitsRelaxation() && dived == null) {
            return Share.AWAITED_RELAXATION;
        }
        RootSolution root = search.pool.root();
        double share = !search.hasIncumbent()
                ? Share.DIVE_BEFORE_SOLUTION
                : root != search.pool.firstRoot() ? Share.FIRST_DIVE : 0;
        return root != dived ? share / (1 + spentOnFirst / QUICK_DIVE) : 0;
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
        spentOnFirst += guarantee() > 0 ? allowance : 0;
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
        ByRelaxation.Choice choice = choices[dives % choices.length];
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
