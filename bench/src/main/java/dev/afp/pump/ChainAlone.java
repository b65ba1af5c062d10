package dev.afp.pump;

import dev.afp.core.CheckingSink;
import dev.afp.core.Counters;
import dev.afp.core.Gap;
import dev.afp.core.Search;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import java.util.Objects;

/**
 * How the chain does alone on a problem.
 *
 * @param objective the best that it found; infinite if none
 */
public record ChainAlone(double objective, double movesPerSecond) {
    public static ChainAlone run(Problem problem, boolean anneals, long seed, double work) {
        Budget budget = Budget.unlimited();
        budget.narrow((long) (work * Budget.WORK_PER_SECOND));
        Search search = new Search(problem, budget, new Rng(seed), new Counters(), Gap.NONE, new CheckingSink(problem));
        Annealer annealer = new Annealer(
                new AnnealedPump(search, new PumpPlan(anneals, Long.MAX_VALUE, 1, 1, 1, PumpObserver.NONE)));
        long start = System.nanoTime();
        while (!budget.exhausted()) {
            annealer.run(10 * search.usualTurn());
        }
        return new ChainAlone(
                search.objective(), 1e9 * Objects.requireNonNull(annealer.chain).moves / (System.nanoTime() - start));
    }
}
