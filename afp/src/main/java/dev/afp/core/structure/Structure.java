package dev.afp.core.structure;

import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import org.jspecify.annotations.Nullable;

/** What tasks want to know of one problem. Each part is worked out at its first use, and then shared. */
public final class Structure {
    private final Problem problem;
    private final Budget budget;
    private @Nullable Inequalities inequalities;
    private @Nullable Locks locks;
    private @Nullable Periods periods;

    public Structure(Problem problem, Budget budget) {
        this.problem = problem;
        this.budget = budget;
    }

    public Inequalities inequalities() {
        if (inequalities == null) {
            inequalities = new Inequalities(problem, budget);
        }
        return inequalities;
    }

    /** Frees the tables of a problem that has made way for its reduction. */
    public void release() {
        inequalities = null;
        locks = null;
    }

    public Periods periods() {
        periods = periods == null ? new Periods(problem, budget) : periods;
        return periods;
    }

    public Locks locks() {
        if (locks == null) {
            locks = new Locks(problem);
            budget.charge(2 * problem.size());
        }
        return locks;
    }
}
