package dev.afp.engine;

import dev.afp.core.Search;
import dev.afp.core.StartUse;
import dev.afp.heuristics.lns.SubMips;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.pump.AnnealedPump;
import dev.afp.pump.AnnealedRounding;
import dev.afp.pump.PumpPlan;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Objects;

/** Makes a solution out of values that a user gives, which may be partial or infeasible. */
public final class Start {

    private Start() {}

    /** Tries the points that wait in the search's inbox. Those that are handed in meanwhile wait for the next call. */
    static void useHandedPoints(SubMips subMips) {
        Objects.requireNonNull(subMips.search.steering.inbox()).serve(point -> use(point, subMips, "suggestion"));
    }

    /** Values that are not given are NaN. Tries them with zeros for those, then with the best values that a sub-MIP finds, then repaired. */
    public static StartUse use(double[] given, SubMips subMips, String source) {
        Search search = subMips.search;
        Problem problem = search.problem;
        double[] point = new double[given.length];
        IntArrayList known = new IntArrayList();
        boolean isPartial = false;
        boolean isMoved = false;
        for (int j = 0; j < point.length; j++) {
            isPartial |= Double.isNaN(given[j]);
            double value = Double.isNaN(given[j]) ? 0 : given[j];
            point[j] =
                    Tolerances.clamp(problem.integer[j] ? Math.rint(value) : value, problem.lower[j], problem.upper[j]);
            isMoved |= Math.abs(point[j] - given[j]) > Tolerances.FEASIBILITY;
            if (problem.integer[j] && !Double.isNaN(given[j])) {
                known.add(j);
            }
        }
        long allowance = 50_000_000 + 200 * problem.size();
        double before = search.objective();
        boolean holds = problem.satisfies(point);
        search.budget.charge(problem.size());
        // Solution files leave their zeros out.
        boolean taken = search.offer(point, source) && holds;
        if (isPartial) {
            subMips.solve(subMips.fixing(known.toIntArray(), point), source, allowance);
        }
        search.polish(point, source, allowance);
        if (search.objective() < before) {
            return isMoved || !(taken || isPartial)
                    ? StartUse.REPAIRED
                    : isPartial ? StartUse.COMPLETED : StartUse.TAKEN;
        }
        if (!(holds && search.hasIncumbent())) {
            repair(point, known.toIntArray(), subMips, source, allowance);
        }
        return search.objective() < before ? StartUse.REPAIRED : StartUse.DROPPED;
    }

    private static void repair(double[] point, int[] known, SubMips subMips, String source, long allowance) {
        Search search = subMips.search;
        subMips.solve(subMips.propagating(known, point, Integer.MAX_VALUE), source, allowance);
        if (!search.hasIncumbent()
                && new AnnealedRounding(new AnnealedPump(search, PumpPlan.USUAL)).round(point, allowance / 10) == 0) {
            search.polish(point, source, allowance);
        }
    }
}
