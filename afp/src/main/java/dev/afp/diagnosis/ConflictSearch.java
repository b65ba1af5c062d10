package dev.afp.diagnosis;

import dev.afp.formulation.Formulation;
import dev.afp.model.Constraint;
import dev.afp.model.Model;
import dev.afp.naming.Family;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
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
    public static @Nullable Found find(Model model, Formulation formulation, Budget budget, long heap) {
        Problem plain = formulation.widestPlain();
        Problem flat = plain.withObjective(new double[plain.columnCount], 0);
        Found found = crossing(flat, false);
        if (found == null) {
            found = new LinearFilter(flat, budget).find(Family.of(model.constraints(), Constraint::name));
        }
        if (found == null && formulation.problem.integers.length > 0) {
            found = crossing(flat.withWholeBounds(Tolerances.INTEGRALITY), true);
            return found == null ? new IntegerFilter(model, formulation, budget, heap).find() : found;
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

    /**
     * A conflict of a model's expansion as one of the model. Helper rows and bounds are derived from the bounds of a
     * function's arguments, so those take their place, and the result may hold more than it needs.
     */
    public static Found withoutHelpers(Found found, Model model) {
        Problem linear = Problem.of(model.expanded());
        int columns = model.variables().size();
        int rows = model.constraints().size();
        BitSet reached = linear.columnsOf(found.rows().get(0, linear.rowCount));
        for (int i = found.rows().nextSetBit(0);
                i >= 0 && i < rows;
                i = found.rows().nextSetBit(i + 1)) {
            model.expanded()
                    .constraints()
                    .get(i)
                    .indicator()
                    .ifPresent(condition -> reached.set(condition.variable().index()));
        }
        reached.clear(0, columns);
        IntArrayList helpers = IntArrayList.wrap(reached.stream().toArray());
        Found own = new Found(found.irreducible() && helpers.isEmpty(), found.needsIntegrality());
        own.rows().or(found.rows().get(0, rows));
        found.rows().stream()
                .filter(k -> k >= linear.rowCount)
                .forEach(k -> own.rows().set(k - linear.rowCount + rows));
        own.lowerBounds().or(found.lowerBounds().get(0, columns));
        own.upperBounds().or(found.upperBounds().get(0, columns));
        for (int k = 0; k < helpers.size(); k++) {
            BitSet defining = new BitSet();
            int helper = helpers.getInt(k);
            for (int at = linear.columns.start[helper]; at < linear.columns.start[helper + 1]; at++) {
                defining.set(linear.columns.index[at], linear.columns.index[at] >= rows);
            }
            linear.columnsOf(defining).stream().filter(j -> !reached.get(j)).forEach(j -> {
                reached.set(j);
                if (j >= columns) {
                    helpers.add(j);
                } else {
                    own.lowerBounds()
                            .set(j, Double.isFinite(model.variables().get(j).lower()));
                    own.upperBounds()
                            .set(j, Double.isFinite(model.variables().get(j).upper()));
                }
            });
        }
        return own;
    }
}
