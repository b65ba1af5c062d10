package dev.afp.lns;

import dev.afp.local.LocalSearch;
import dev.afp.numerics.Tolerances;
import dev.afp.presolve.Reduction;
import dev.afp.problem.Problem;
import dev.afp.propagation.Domain;
import dev.afp.search.Search;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Makes a solution out of values that a user gives, which may be partial or infeasible. */
public final class Start {
    private static final String SOURCE = "start";

    private Start() {}

    /** Values that are not given are NaN. Tries them as they are, then completed, then repaired. */
    public static void use(double[] given, SubMips subMips) {
        Search search = subMips.search;
        Problem problem = search.problem;
        double[] point = new double[given.length];
        IntArrayList known = new IntArrayList();
        for (int j = 0; j < point.length; j++) {
            double value = Double.isNaN(given[j]) ? 0 : given[j];
            point[j] =
                    Tolerances.clamp(problem.integer[j] ? Math.rint(value) : value, problem.lower[j], problem.upper[j]);
            if (problem.integer[j] && !Double.isNaN(given[j])) {
                known.add(j);
            }
        }
        long allowance = 50_000_000 + 200 * problem.size();
        search.offer(point, SOURCE);
        search.polish(point, SOURCE, allowance);
        if (!search.hasIncumbent() && known.size() < problem.integers.length) {
            subMips.solve(subMips.fixing(known.toIntArray(), point), SOURCE, allowance);
        }
        if (!search.hasIncumbent()) {
            subMips.solve(keepingWhatFits(search, known, point), SOURCE, allowance);
        }
        if (!search.hasIncumbent()) {
            LocalSearch repair = new LocalSearch(Reduction.none(problem).searchUnder(search, SOURCE), null);
            repair.startFrom(point);
            repair.run(allowance / 10);
        }
    }

    /** Fixes the given values one by one, and leaves out those that propagation shows to conflict. */
    private static Problem keepingWhatFits(Search search, IntArrayList known, double[] point) {
        Domain domain = new Domain(search.problem, search.budget);
        if (!domain.propagate()) {
            return search.problem;
        }
        for (int k = 0; k < known.size() && !search.budget.exhausted(); k++) {
            int mark = domain.mark();
            if (!domain.fix(known.getInt(k), point[known.getInt(k)])) {
                domain.undo(mark);
            }
        }
        return domain.restrict(search.problem);
    }
}
