package dev.afp;

import dev.afp.core.Search;
import dev.afp.core.Verdict;
import dev.afp.engine.Part;
import dev.afp.engine.Plan;
import dev.afp.engine.Shortage;
import dev.afp.engine.Workers;
import dev.afp.numerics.Tolerances;
import dev.afp.paper.PumpSettings;
import dev.afp.paper.PumpSystem;
import dev.afp.presolve.PresolveTask;
import dev.afp.presolve.Reduction;
import dev.afp.problem.Problem;
import dev.afp.pump.PumpObserver;
import dev.afp.pump.PumpPlan;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes a problem with integer variables through its start, presolve, and the algorithm that the options name. */
final class MixedSolve {
    private static final int REPLICAS = 4;

    private final Options options;
    private final PumpObserver observer;
    private final Plan plan;

    /** {@code heap} is the bytes that it may count on. */
    MixedSolve(Options options, PumpObserver observer, Shortage shortage, long heap) {
        this.options = options;
        this.observer = observer;
        Set<Part> off = EnumSet.noneOf(Part.class);
        for (Component component : options.values.off) {
            off.add(Part.valueOf(component.name()));
        }
        Algorithm algorithm = options.values.algorithm;
        boolean alone = algorithm != Algorithm.AUTO;
        if (alone && algorithm != Algorithm.AFP_CUTS) {
            off.add(Part.CUTS);
        }
        PumpSettings given = options.values.pumpSettings();
        PumpPlan pump = new PumpPlan(
                given.acceptance() > 0,
                alone ? given.iterations() : Long.MAX_VALUE,
                algorithm == Algorithm.AFP_REPLICA ? REPLICAS : 1,
                given.runLength(),
                given.patience(),
                observer);
        plan = new Plan(off, options.values.presolves(), options.values.lpMethod, heap, pump, alone, shortage);
    }

    Verdict solve(Search original, @Nullable GivenPoints start) {
        Problem whole = original.problem.withWholeBounds(Tolerances.INTEGRALITY);
        if (whole.hasCrossedBounds()) {
            return Verdict.CLOSED;
        }
        // Threads will share its sink, so that must not be another search.
        Search search = original.reducedTo(whole, Reduction.none(whole));
        search.lazy = original.lazy;
        search.steering = original.steering;
        if (start != null) {
            start.tryStart(search, plan);
        }
        Verdict verdict = switch (options.values.algorithm) {
            case AUTO, AFP_REPLICA -> Workers.run(search, plan, options.values.threads);
            case AFP_PROP, AFP_CUTS -> Workers.run(search, plan, 1);
            default -> pump(search, original);
        };
        original.adopt(search);
        return verdict;
    }

    private Verdict pump(Search whole, Search original) {
        Reduction reduction = options.values.presolves()
                ? new PresolveTask(whole.problem, whole.budget).finish()
                : Reduction.none(whole.problem);
        if (reduction == null && !whole.hasIncumbent()) {
            return Verdict.CLOSED;
        }
        if (whole.budget.exhausted()) {
            return Verdict.OPEN;
        }
        // Only tolerances can make presolve disagree with a solution that has been checked.
        reduction = reduction == null ? Reduction.none(whole.problem) : reduction;
        Search search = original.reducedTo(reduction.problem, reduction);
        double[] incumbent = whole.incumbent();
        if (incumbent != null) {
            search.adopt(reduction.select(incumbent), whole.objective());
        }
        return PumpSystem.valueOf(options.values.algorithm.name())
                .solve(search, options.values.pumpSettings(), observer);
    }
}
