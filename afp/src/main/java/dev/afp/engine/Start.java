package dev.afp.engine;

import dev.afp.core.Search;
import dev.afp.heuristics.lns.SubMips;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.pump.AnnealedPump;
import dev.afp.pump.AnnealedRounding;
import dev.afp.pump.PumpPlan;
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
        if (!search.hasIncumbent()
                && new AnnealedRounding(new AnnealedPump(search, PumpPlan.USUAL)).round(point, allowance / 10) == 0) {
            search.polish(point, SOURCE, allowance);
        }
    }
}
