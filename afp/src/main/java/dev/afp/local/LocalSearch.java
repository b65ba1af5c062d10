package dev.afp.local;

import dev.afp.search.Heuristic;
import dev.afp.search.Search;
import org.jspecify.annotations.Nullable;

/** Turns of local search: jumps and tabu search in alternation until there is a solution, then tabu search from it. */
public final class LocalSearch implements Heuristic {
    private final Search search;
    private final @Nullable FixAndPropagate builder;
    private final Assignment state;
    private final FeasibilityJump jump;
    private final TabuSearch tabu;
    private double @Nullable [] loaded;
    private boolean started;
    private int turns;

    /** It repairs the points at which {@code builder} fails. */
    public LocalSearch(Search search, @Nullable FixAndPropagate builder) {
        this.search = search;
        this.builder = builder;
        state = new Assignment(search.problem, search.budget);
        jump = new FeasibilityJump(state, search.random);
        tabu = new TabuSearch(state, search.random);
    }

    /** Its moves do not see switches, so with those it only proposes integer values for a first solution. */
    @Override
    public boolean isReady() {
        return search.problem.switches.count() == 0 || !search.hasIncumbent();
    }

    /** Goes on from this point, which need not be feasible. */
    public void startFrom(double[] point) {
        state.load(point);
        started = true;
    }

    @Override
    public void run(long allowance) {
        double[] incumbent = search.incumbent();
        double[] failure = builder == null ? null : builder.takeFailure();
        if (incumbent != null && incumbent != loaded) {
            loaded = incumbent;
            startFrom(incumbent);
        } else if (incumbent == null && failure != null) {
            startFrom(failure);
        } else if (!started) {
            startFrom(new double[state.x.length]);
        }
        boolean jumping = incumbent == null && turns++ % 2 == 0;
        long previous = search.budget.narrow(allowance);
        if (jumping) {
            jump.run();
        }
        boolean found = tabu.run(search.cutoff(), incumbent == null);
        search.budget.restore(previous);
        if (!found) {
            search.noteNearMiss(state.x);
            return;
        }
        String source = jumping ? "jump" : "tabu";
        if (search.offer(tabu.best, source)) {
            loaded = search.incumbent();
            search.polish(tabu.best, source, allowance);
        } else if (search.problem.switches.count() > 0) {
            search.polish(tabu.best, source, allowance);
        } else {
            // Rounding errors have built up in the activities.
            state.load(state.x);
        }
    }
}
