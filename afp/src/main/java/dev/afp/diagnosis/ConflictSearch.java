package dev.afp.diagnosis;

import dev.afp.formulation.Formulation;
import dev.afp.formulation.Leeway;
import dev.afp.model.Model;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Shrinks an infeasible model to a conflict by the deletion filter (Chinneck and Dravnieks, 1991). It holds even with the tolerance of the final check. */
public final class ConflictSearch {
    /** A conflict, by index. The sets are numbered on from the rows. */
    public record Found(
            BitSet rows, BitSet lowerBounds, BitSet upperBounds, boolean irreducible, boolean needsIntegrality) {
        Found(boolean irreducible, boolean needsIntegrality) {
            this(new BitSet(), new BitSet(), new BitSet(), irreducible, needsIntegrality);
        }
    }

    private ConflictSearch() {}

    /** Returns null unless the problem is proved infeasible. When the budget ends, the conflict is only less small. */
    public static @Nullable Found find(Model model, Formulation formulation, Budget budget) {
        Problem plain = Leeway.widen(formulation.plain(), Tolerances.FEASIBILITY);
        Problem flat = plain.withObjective(new double[plain.columnCount], 0);
        Found found = crossing(flat, false);
        if (found == null) {
            found = new LinearFilter(flat, budget).find();
        }
        if (found == null && formulation.problem.integers.length > 0) {
            found = crossing(flat.withWholeBounds(Tolerances.INTEGRALITY), true);
            return found == null ? new IntegerFilter(model, formulation, budget).find() : found;
        }
        return found;
    }

    private static @Nullable Found crossing(Problem problem, boolean needsIntegrality) {
        Found found = new Found(true, needsIntegrality);
        for (int j = 0; j < problem.columnCount; j++) {
            if (problem.lower[j] > problem.upper[j]) {
                found.lowerBounds().set(j);
                found.upperBounds().set(j);
                return found;
            }
        }
        for (int i = 0; i < problem.rowCount; i++) {
            if (problem.rowLower[i] > problem.rowUpper[i]) {
                found.rows().set(i);
                return found;
            }
        }
        return null;
    }
}
