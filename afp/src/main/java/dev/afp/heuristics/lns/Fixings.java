package dev.afp.heuristics.lns;

import dev.afp.core.RelaxedPoint;
import dev.afp.core.Search;
import dev.afp.core.structure.Ranking;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Ways to choose the integer variables that keep the incumbent's value while the others are searched again. */
public final class Fixings {
    /** The ways. Each ranks the variables, and those ranked first are fixed. */
    public enum Kind {
        /** Where the incumbent and the relaxation agree (Danna, Rothberg and Le Pape, 2005). */
        RINS,
        /** At random (Rothberg, 2007). */
        MUTATION,
        /** Where the latest incumbents agree (Rothberg, 2007). */
        CROSSOVER,
        /** Furthest from a random variable, in the graph of variables that share rows. */
        REGION,
        /** Outside a random set of rows. */
        ROWS,
        /** Only variables off their lower bound, at random; propagation fixes what those exclude. */
        SUPPORT,

        /** The same, but those that stay free compete for the same rows. */
        RIVALS,

        /** Where the incumbent and the relaxation agree and reduced costs are large, which leaves the problem's core. */
        CORE;

        public boolean needsGuide() {
            return this == RINS || this == CORE;
        }

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Search search;
    private final Problem problem;

    public Fixings(Search search) {
        this.search = search;
        problem = search.problem;
    }

    /** About the given share of the candidates, ascending; never all integer variables. */
    public int[] choose(Kind kind, double share, double[] incumbent, double @Nullable [] relaxed) {
        int[] order = new int[problem.integers.length];
        int count = 0;
        for (int j : problem.integers) {
            if ((kind != Kind.SUPPORT && kind != Kind.RIVALS) || incumbent[j] > problem.lower[j]) {
                order[count++] = j;
            }
        }
        search.random.sample(order, count, count);
        int fixed = Math.max(0, Math.min((int) (share * count), count - 2));
        if (kind == Kind.REGION || kind == Kind.ROWS) {
            return new Region(search, incumbent).complement(order, count - fixed, kind == Kind.REGION);
        }
        if (kind == Kind.RIVALS) {
            return new Region(search, incumbent).withoutRivals(Arrays.copyOf(order, count), count - fixed);
        }
        if (kind == Kind.CORE) {
            costliestFirst(order);
        }
        if (kind.needsGuide() || kind == Kind.CROSSOVER) {
            double[] other = kind.needsGuide() ? relaxed : otherSolution();
            agreeingFirst(order, incumbent, other == null ? incumbent : other);
        }
        search.budget.charge(12L * order.length);
        return ascending(order, fixed);
    }

    private int[] ascending(int[] order, int count) {
        boolean[] chosen = new boolean[problem.columnCount];
        for (int k = 0; k < count; k++) {
            chosen[order[k]] = true;
        }
        int[] columns = new int[count];
        int found = 0;
        for (int j : problem.integers) {
            if (chosen[j]) {
                columns[found++] = j;
            }
        }
        return columns;
    }

    private double @Nullable [] otherSolution() {
        List<double[]> pool = search.pool.solutions();
        return pool.size() < 2 ? null : pool.get(1 + search.random.nextInt(pool.size() - 1));
    }

    private static void agreeingFirst(int[] order, double[] incumbent, double[] other) {
        int agreeing = 0;
        for (int k = 0; k < order.length; k++) {
            int j = order[k];
            if (Math.abs(incumbent[j] - other[j]) <= Tolerances.INTEGRALITY) {
                order[k] = order[agreeing];
                order[agreeing++] = j;
            }
        }
    }

    private void costliestFirst(int[] order) {
        RelaxedPoint guide = search.pool.guide();
        if (guide != null) {
            double[] key = new double[problem.columnCount];
            for (int j : order) {
                key[j] = -Math.abs(guide.reducedCosts()[j]) * (0.2 + search.random.nextDouble());
            }
            Ranking.sort(order, order.length, key);
            search.budget.charge(40L * order.length);
        }
    }
}
