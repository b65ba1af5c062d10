package dev.afp.heuristics.lns;

import dev.afp.local.LocalSearch;
import dev.afp.numerics.Tolerances;
import dev.afp.presolve.Reduction;
import dev.afp.problem.Problem;
import dev.afp.search.Search;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Makes a solution out of values that a user gives, which may be partial or infeasible. */
public final class Start {
    private static final String SOURCE = "start";

    private Start() {}

    /** Values that are not given are NaN. Tries them with zeros for those, then with the best values that a sub-MIP finds, then repaired. */
    public static void use(double[] given, SubMips subMips) {
        Search search = subMips.search;
        Problem problem = search.problem;
        double[] point = new double[given.length];
        IntArrayList known = new IntArrayList();
        boolean isPartial = false;
        for (int j = 0; j < point.length; j++) {
            isPartial |= Double.isNaN(given[j]);
            double value = Double.isNaN(given[j]) ? 0 : given[j];
            point[j] =
                    Tolerances.clamp(problem.integer[j] ? Math.rint(value) : value, problem.lower[j], problem.upper[j]);
            if (problem.integer[j] && !Double.isNaN(given[j])) {
                known.add(j);
            }
        }
        long allowance = 50_000_000 + 200 * problem.size();
        // Solution files leave their zeros out.
        search.offer(point, SOURCE);
        if (isPartial) {
            subMips.solve(subMips.fixing(known.toIntArray(), point), SOURCE, allowance);
        }
        search.polish(point, SOURCE, allowance);
        if (!search.hasIncumbent()) {
            subMips.solve(subMips.propagating(known.toIntArray(), point, Integer.MAX_VALUE), SOURCE, allowance);
        }
        if (!search.hasIncumbent()) {
            LocalSearch repair = new LocalSearch(Reduction.none(problem).searchUnder(search, SOURCE), false);
            repair.startFrom(point);
            repair.run(allowance / 10);
        }
    }
}
