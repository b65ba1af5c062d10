package dev.afp.heuristics.lns;

import dev.afp.core.Search;
import dev.afp.core.Task;
import java.util.Objects;

/** One neighbourhood of adaptive large-neighbourhood search (Hendel, 2022): fix part of the incumbent, solve the rest. */
public final class FixingSearch implements Task {
    /** The work that a sub-MIP gets at first, in usual turns. */
    private static final long LEAST_EFFORT = 10;

    private final SubMips subMips;
    private final Search search;
    private final Fixings.Kind kind;
    private final Fixings fixings;

    private final FixingRate rate;

    public FixingSearch(SubMips subMips, Fixings.Kind kind) {
        this.subMips = subMips;
        this.kind = kind;

        search = subMips.search;
        fixings = new Fixings(search);
        rate = subMips.rate(kind.label());
    }

    @Override
    public boolean isReady() {
        return search.incumbent() != null
                && (!kind.needsGuide() || search.pool.guide() != null)
                && (kind != Fixings.Kind.CROSSOVER || search.pool.solutions().size() > 2);
    }

    @Override
    public void run(long allowance) {
        long end = search.budget.work() + allowance / 2;
        long effort;
        do {
            effort = rate.effort(LEAST_EFFORT * search.usualTurn(), allowance);
            solveOne(effort);
        } while (2 * effort < allowance && search.budget.work() < end && search.isOpen());
    }

    private void solveOne(long allowance) {
        double[] incumbent = Objects.requireNonNull(search.centre());
        double before = search.objective();
        int[] fixed = fixings.choose(kind, rate.value(), incumbent, kind.needsGuide() ? subMips.relaxedPoint() : null);
        SubSolver.Ending ending = subMips.solve(subMips.around(fixed, incumbent), kind.label(), allowance);
        rate.update(ending, search.objective() < before);
    }

    @Override
    public double claim() {
        return rate.claim() * subMips.claim();
    }
}
