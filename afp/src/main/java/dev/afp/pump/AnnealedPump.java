package dev.afp.pump;

import dev.afp.core.Search;
import org.jspecify.annotations.Nullable;

/** What the tasks of one problem's pump share: its hinges, the chain's mean point, and the count of iterations. */
public final class AnnealedPump {
    final Search search;
    final PumpPlan plan;
    /** The mean point of the last run that has ended near a solution. Each run gives a new array. */
    double @Nullable [] mean;

    private @Nullable Hinges hinges;

    public AnnealedPump(Search search, PumpPlan plan) {
        this.search = search;
        this.plan = plan;
    }

    Chain newChain() {
        hinges = hinges == null ? new Hinges(search.problem, search.budget) : hinges;
        return new Chain(hinges, search.budget, search.random);
    }

    boolean mayIterate() {
        return search.counters.iterations < plan.iterations();
    }

    void count(PumpObserver.Iteration iteration) {
        search.counters.iterations++;
        plan.observer().iterated(iteration);
    }

    /** Chains that are still in use keep the hinges. */
    void release() {
        hinges = null;
    }
}
