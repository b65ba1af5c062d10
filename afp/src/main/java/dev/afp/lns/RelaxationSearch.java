package dev.afp.lns;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.propagation.Domain;
import dev.afp.search.Heuristic;
import dev.afp.search.Ranking;
import dev.afp.search.Search;
import dev.afp.tree.RootSolution;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * RENS (Berthold, 2014), with an adaptive size. Variables are fixed at their rounded LP values with propagation, whole
 * values before fractional ones and large reduced costs first, until the share is reached.
 */
public final class RelaxationSearch implements Heuristic {
    private final SubMips subMips;
    private final Search search;
    private final Guide guide;
    private @Nullable FixingRate rate;
    private @Nullable Domain domain;
    private int turns;

    public RelaxationSearch(SubMips subMips, Guide guide) {
        this.subMips = subMips;
        this.guide = guide;
        search = subMips.search;
    }

    @Override
    public boolean isReady() {
        return guide.root() != null;
    }

    @Override
    public void run(long allowance) {
        Problem problem = search.problem;
        RootSolution root = Objects.requireNonNull(guide.root());
        double[] x = turns++ < 2 ? root.values() : Objects.requireNonNull(guide.point());
        if (domain == null || rate == null) {
            domain = new Domain(problem, search.budget);
            rate = new FixingRate(fractionalShare(x));
        }
        int mark = domain.mark();
        fix(domain, x, root.reducedCosts(), (int) (rate.value() * problem.integers.length));
        Problem restriction = domain.restrict(problem);
        domain.undo(mark);
        double before = search.objective();
        rate.update(subMips.solve(restriction, "rens", allowance), search.objective() < before);
    }

    private double fractionalShare(double[] x) {
        int count = 0;
        for (int j : search.problem.integers) {
            count += Tolerances.isIntegral(x[j]) ? 0 : 1;
        }
        return Tolerances.clamp((1.5 * count + 10) / search.problem.integers.length, 1e-3, 0.5);
    }

    private void fix(Domain bounds, double[] x, double[] reducedCosts, int wanted) {
        Problem problem = search.problem;
        int[] order = problem.integers.clone();
        search.random.shuffle(order);
        double[] key = new double[x.length];
        for (int j : order) {
            double pressure = Math.abs(reducedCosts[j]) * (1 + (turns > 1 ? search.random.nextDouble() : 0));
            key[j] = Tolerances.isIntegral(x[j]) ? -pressure : Tolerances.fractionality(x[j]);
        }
        Ranking.sort(order, order.length, key);
        search.budget.charge(40L * order.length);
        int counted = bounds.mark();
        boolean[] isCounted = new boolean[x.length];
        for (int k = 0, fixed = 0; k < order.length && fixed < wanted && !search.budget.exhausted(); k++) {
            int j = order[k];
            if (!bounds.isFixed(j)
                    && !bounds.fix(j, Tolerances.clamp(Math.rint(x[j]), bounds.lower[j], bounds.upper[j]))) {
                bounds.undo(counted);
            }
            for (; counted < bounds.mark(); counted++) {
                int column = bounds.sideAt(counted) >> 1;
                if (problem.integer[column] && bounds.isFixed(column) && !isCounted[column]) {
                    isCounted[column] = true;
                    fixed++;
                }
            }
        }
    }
}
