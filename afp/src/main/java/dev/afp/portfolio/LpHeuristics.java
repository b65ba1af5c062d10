package dev.afp.portfolio;

import dev.afp.anneal.Improving;
import dev.afp.lp.state.Outcome;
import dev.afp.pump.Pump;
import dev.afp.pump.Staging;
import dev.afp.search.Heuristic;
import dev.afp.search.Search;
import dev.afp.tree.Dive;
import dev.afp.tree.Root;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The heuristics that start from the root LP. Each is built at its first turn, since that costs a pass over the matrix. */
final class LpHeuristics {
    private LpHeuristics() {}

    /** Dives. */
    static final class Diving implements Heuristic {
        private final Prover prover;
        private final boolean descends;
        private @Nullable Dive dive;

        Diving(Prover prover, boolean descends) {
            this.descends = descends;
            this.prover = prover;
        }

        @Override
        public boolean isReady() {
            return dive == null ? prover.root() != null : dive.isReady();
        }

        @Override
        public void run(long allowance) {
            if (dive == null) {
                dive = new Dive(prover.rootNode(), prover.costs, descends);
            }
            dive.run(allowance);
        }
    }

    /** The annealed pump with propagation: first for a solution, then under the incumbent's cutoff. */
    static final class Annealed implements Heuristic {
        private final Search search;
        private final Prover prover;
        private final Plan plan;
        private @Nullable Pump pump;
        private @Nullable Staging staging;
        private boolean failed;

        Annealed(Search search, Prover prover, Plan plan) {
            this.search = search;
            this.prover = prover;
            this.plan = plan;
        }

        @Override
        public boolean isReady() {
            boolean wanted = plan.depth() == 0 || !search.hasIncumbent();
            return wanted && !failed && prover.root() != null && (pump == null || pump.canGoOn());
        }

        @Override
        public void run(long allowance) {
            Root root = prover.rootNode();
            if (staging == null) {
                pump = new Pump(search, Improving.shortRuns(plan.pump()), plan.observer(), "pump", true);
                pump.projection.startFrom(Objects.requireNonNull(root.first()).basis());
                failed = pump.projection.solveRelaxation() != Outcome.OPTIMAL;
                staging = Improving.withinPortfolio(pump);
            }
            if (!failed) {
                long previous = search.budget.narrow(8 * allowance + root.firstWork() / 2);
                staging.attempt();
                search.budget.restore(previous);
            }
        }
    }
}
