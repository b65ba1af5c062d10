package dev.afp.heuristics.lns;

import dev.afp.core.RelaxedPoint;
import dev.afp.core.RootSolution;
import dev.afp.core.Search;
import dev.afp.core.Task;
import dev.afp.core.structure.Ranking;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * RENS (Berthold, 2014), with an adaptive size. Variables are fixed at their rounded relaxed values with propagation, whole
 * values before fractional ones and large reduced costs first, until the share is reached.
 */
public final class RelaxationSearch implements Task {
    private final SubMips subMips;
    private final Search search;
    private @Nullable FixingRate rate;
    private double @Nullable [] seen;

    public RelaxationSearch(SubMips subMips) {
        this.subMips = subMips;
        search = subMips.search;
    }

    @Override
    public boolean isReady() {
        return search.pool.guide() != null;
    }

    @Override
    public void run(long allowance) {
        RelaxedPoint guide = Objects.requireNonNull(search.pool.guide());
        boolean fresh = guide.values() != seen;
        boolean opening = isOpening();
        seen = guide.values();
        double[] x = fresh ? guide.values() : subMips.relaxedPoint();
        rate = rate == null || opening ? new FixingRate(fractionalShare(x), new SizeFactor()) : rate;
        int[] order = search.problem.integers.clone();
        search.random.shuffle(order);
        double[] key = new double[x.length];
        double[] rounded = new double[x.length];
        for (int j : order) {
            double pressure = Math.abs(guide.reducedCosts()[j]) * (1 + (fresh ? 0 : search.random.nextDouble()));
            key[j] = Tolerances.isIntegral(x[j]) ? -pressure : Tolerances.fractionality(x[j]);
            rounded[j] = Math.rint(x[j]);
        }
        Ranking.sort(order, order.length, key);
        search.budget.charge(40L * order.length);
        double before = search.objective();
        Problem restriction = subMips.propagating(order, rounded, (int) (rate.value() * order.length));
        long effort = opening
                ? Math.max(allowance, Objects.requireNonNull(search.pool.root()).work())
                : allowance;
        rate.update(subMips.solve(restriction, "rens", effort), search.objective() < before);
    }

    /** Where the LP is the hard part, each new optimum of the root under cuts deserves a sub-MIP with as much work as the first took. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean isOpening() {
        RootSolution root = search.pool.root();
        return root != search.pool.firstRoot() && root != null && root.values() != seen && search.isMostlyLp();
    }

    private double fractionalShare(double[] x) {
        int count = 0;
        for (int j : search.problem.integers) {
            count += Tolerances.isIntegral(x[j]) ? 0 : 1;
        }
        return Tolerances.clamp((1.5 * count + 10) / search.problem.integers.length, 1e-3, 0.5);
    }

    @Override
    public double claim() {
        return rate == null ? 1 : rate.claim();
    }
}
