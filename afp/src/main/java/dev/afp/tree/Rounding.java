package dev.afp.tree;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.propagation.Domain;
import dev.afp.propagation.Rounder;
import dev.afp.search.Locks;
import dev.afp.search.Ranking;
import dev.afp.search.Search;

/** Rounds an LP's optimum by the locks where one direction is free of them, else to the nearest value, with propagation. */
final class Rounding {
    private final Search search;
    private final Problem problem;
    private final Domain domain;
    private final Locks locks;

    Rounding(Search search, Domain domain, Locks locks) {
        this.search = search;
        this.domain = domain;
        this.locks = locks;
        problem = search.problem;
    }

    /** Offers the rounded point; the allowance is for the LP that completes it. */
    void offer(double[] values, String source, long allowance) {
        double[] x = values.clone();
        double[] key = new double[x.length];
        int[] order = problem.integers.clone();
        for (int j : order) {
            boolean whole = Tolerances.isIntegral(x[j]);
            key[j] =
                    whole && x[j] <= problem.lower[j] + Tolerances.INTEGRALITY ? 2 : whole ? 0 : Math.ceil(x[j]) - x[j];
            x[j] = whole
                    ? Math.rint(x[j])
                    : locks.up[j] == 0 ? Math.ceil(x[j]) : locks.down[j] == 0 ? Math.floor(x[j]) : Math.rint(x[j]);
        }
        Ranking.sort(order, order.length, key);
        if (new Rounder(domain, search.budget).round(order, order.length, x, 0) == 0) {
            locks.slacks.absorb(x);
            search.polish(x, source, allowance);
        }
    }
}
