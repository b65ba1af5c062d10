package dev.afp.lp.interior;

import dev.afp.lp.cholesky.EliminationTree;
import dev.afp.lp.cholesky.Ldlt;
import dev.afp.lp.cholesky.Supernodes;
import dev.afp.sparse.Budget;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The quasi-definite system [−Q − Θ, Aᵀ; A, Θ⁻¹] of a Newton step, with its factor.
 */
final class NewtonSystem {
    /** The share of its terms that cancellation may cost a pivot. */
    private static final double CANCELLATION = 2e-15;

    /** An entry of the diagonal that holds its unknown at zero. */
    private static final double HELD = 1e40;

    final Supernodes structure;
    private final StandardForm form;
    private final Budget budget;
    private final double[] diagonal;

    private final int threads;
    private @Nullable Ldlt factor;

    private NewtonSystem(StandardForm form, EliminationTree tree, int threads, Budget budget) {
        this.form = form;
        this.threads = threads;
        this.budget = budget;
        structure = new Supernodes(form.system, tree, budget);
        diagonal = new double[form.size];
    }

    /** Null if the factor would hold more than so many numbers, or at the final stop. */
    static @Nullable NewtonSystem of(StandardForm form, double mostEntries, int threads, Budget budget) {
        EliminationTree best = Orderings.best(form, mostEntries, budget);
        NewtonSystem system = best == null ? null : new NewtonSystem(form, best, threads, budget);
        return system == null || system.structure.entries() > mostEntries ? null : system;
    }

    /**
     * Sets the matrix, which {@link #advance} then factorises.
     *
     * @param theta for each variable its barriers' multipliers over their slacks; infinity holds it where it is
     * @param regularisation what keeps the diagonal from zero (Altman and Gondzio, 1999)
     */
    void begin(double[] theta, double regularisation) {
        for (int j = 0; j < form.size; j++) {
            boolean isColumn = j < form.columns;
            double size = isColumn ? form.curvature[j] + theta[j] : form.isEquation(j) ? 0 : 1 / theta[j];
            diagonal[j] = (isColumn ? -1 : 1) * (Math.min(size, HELD) + regularisation);
        }
        factor = factor == null ? new Ldlt(form.system, structure, threads, budget) : factor;
        factor.begin(diagonal, CANCELLATION);
    }

    /** Goes on until the budget ends, or returns true once it can solve. */
    boolean advance() {
        return Objects.requireNonNull(factor).advance();
    }

    /** Replaces a right-hand side by the solution. Refining that saves no iterations, as each one corrects the errors of the last. */
    void solve(double[] vector) {
        Objects.requireNonNull(factor).solve(vector);
    }
}
