package dev.afp;

import dev.afp.anneal.PumpSystem;
import dev.afp.lns.Start;
import dev.afp.numerics.Tolerances;
import dev.afp.portfolio.Opening;
import dev.afp.portfolio.Part;
import dev.afp.portfolio.Plan;
import dev.afp.portfolio.Portfolio;
import dev.afp.portfolio.Workers;
import dev.afp.presolve.Presolve;
import dev.afp.presolve.Reduction;
import dev.afp.problem.Problem;
import dev.afp.pump.PumpObserver;
import dev.afp.search.Search;
import dev.afp.search.Verdict;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes a problem with integer variables through its start, presolve, and the algorithm that the options name. */
final class MixedSolve {
    private final Options options;
    private final PumpObserver observer;
    private final Plan plan;

    MixedSolve(Options options, PumpObserver observer) {
        this.options = options;
        this.observer = observer;
        Set<Part> off = EnumSet.noneOf(Part.class);
        for (Component component : options.off()) {
            off.add(Part.valueOf(component.name()));
        }
        plan = new Plan(off, 0, 1, Runtime.getRuntime().maxMemory() / 4, options.pump(), observer);
    }

    Verdict solve(Search original, double @Nullable [] start) {
        Problem whole = original.problem.withWholeBounds(Tolerances.INTEGRALITY);
        if (whole.hasCrossedBounds()) {
            return Verdict.CLOSED;
        }
        Search search = Reduction.none(whole).searchUnder(original, null);
        if (start != null) {
            Start.use(start, new Portfolio(plan).subMips(search));
        }
        if (options.algorithm() == Algorithm.AUTO) {
            new Opening(search, plan).run();
        }
        if (search.isClosed() || search.budget.exhausted()) {
            return search.isClosed() ? Verdict.CLOSED : Verdict.OPEN;
        }
        Reduction reduction =
                options.presolves() ? Presolve.reduceAndProbe(whole, search.budget) : Reduction.none(whole);
        if (reduction == null) {
            // Only tolerances can make presolve disagree with a solution that has been checked.
            return search.hasIncumbent() ? run(Reduction.none(whole), search, original) : Verdict.CLOSED;
        }
        return search.budget.exhausted() ? Verdict.OPEN : run(reduction, search, original);
    }

    private Verdict run(Reduction reduction, Search before, Search original) {
        Search search = original.reducedTo(reduction.problem, reduction);
        double[] incumbent = before.incumbent();
        if (incumbent != null) {
            search.adopt(reduction.select(incumbent), before.objective());
        }
        Verdict verdict = options.algorithm() == Algorithm.AUTO
                ? Workers.run(search, plan, options.threads())
                : PumpSystem.valueOf(options.algorithm().name())
                        .solve(search, options.pump(), observer, options.threads());
        double[] best = search.incumbent();
        if (best != null && search.objective() < original.objective()) {
            original.adopt(reduction.expand(best), search.objective());
        }
        return verdict;
    }
}
