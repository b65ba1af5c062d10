package dev.afp.bench;

import dev.afp.core.Search;
import dev.afp.core.Verdict;
import dev.afp.engine.Plan;
import dev.afp.engine.Workers;
import dev.afp.formulation.Formulation;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;

/** The engine without the solver around it, for figures in units of work. */
final class BareSolve {
    /** The plan depends on the heap, which must not differ between runs. */
    private static final long HEAP = 1L << 30;

    private BareSolve() {}

    /** Its objective is the model's, constant included, times a factor. */
    static Problem problem(Formulation formulation) {
        Problem problem = formulation.problem.withWholeBounds(Tolerances.INTEGRALITY);
        return problem.withObjective(problem.cost, formulation.scale.scaledConstant());
    }

    /** Runs one thread for so many units of work. */
    static Verdict run(Search search, double work) {
        search.budget.narrow((long) (work * Budget.WORK_PER_SECOND));
        return Workers.run(search, Plan.usual(HEAP), 1);
    }
}
