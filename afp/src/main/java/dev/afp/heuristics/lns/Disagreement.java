package dev.afp.heuristics.lns;

import dev.afp.core.Search;
import dev.afp.core.structure.Ranking;
import dev.afp.numerics.Tolerances;
import java.util.Arrays;

/** Sub-MIPs around the columns on which a relaxed point and a whole one disagree. The others keep their common value. */
public final class Disagreement {

    private final SubMips subMips;
    private final Search search;
    private final FixingRate rate;

    public Disagreement(SubMips subMips, String name) {
        this.subMips = subMips;
        search = subMips.search;
        rate = subMips.rate(name);
    }

    /** How many integer columns the next sub-MIP will leave free. */
    public int room() {
        return (int) Math.max(2, (1 - rate.value()) * search.problem.integers.length);
    }

    /** The columns whose values differ, those that differ most first. */
    public int[] between(double[] relaxed, double[] whole) {
        int[] columns = new int[search.problem.integers.length];
        double[] key = new double[relaxed.length];
        int count = 0;
        for (int j : search.problem.integers) {
            key[j] = -Math.abs(relaxed[j] - whole[j]);
            if (-key[j] > Tolerances.INTEGRALITY) {
                columns[count++] = j;
            }
        }
        Ranking.sort(columns, count, key);
        search.budget.charge(3L * columns.length + 40L * count);
        return Arrays.copyOf(columns, count);
    }

    /** Frees the columns and their neighbours, and solves. */
    public SubSolver.Ending solve(int[] columns, double[] whole, String label, long allowance) {
        double before = search.objective();
        int[] fixed = new Region(search, whole).outside(columns, room());
        SubSolver.Ending ending = subMips.solve(subMips.around(fixed, whole), label, allowance);
        rate.update(ending, search.objective() < before);
        return ending;
    }
}
