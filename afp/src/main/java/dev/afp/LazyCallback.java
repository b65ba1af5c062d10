package dev.afp;

import dev.afp.core.Cut;
import dev.afp.model.ConstraintBuilder;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Relation;
import dev.afp.model.Solution;
import dev.afp.model.Term;
import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Bounds;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;

/** Calls the user's lazy rows, and turns what they return into rows of a search. */
final class LazyCallback {
    private LazyCallback() {}

    /**
     * The rows with which the callback rejects a candidate. A callback that compares without a tolerance also objects to
     * points that miss its rows only by rounding. Those meet the rows as any other row is met, and so are accepted.
     */
    static List<Relation> rejecting(LazyRows lazyRows, Solution candidate) {
        List<Relation> rows = Objects.requireNonNull(
                lazyRows.violatedBy(candidate), "the lazy rows are null; an empty list accepts a candidate");
        if (rows.isEmpty() || !rows.stream().allMatch(row -> row.holdsAt(candidate))) {
            return rows;
        }
        if (rows.stream().noneMatch(row -> maySeemBroken(row, candidate))) {
            throw new IllegalStateException("a candidate was rejected with rows that it meets, such as " + rows.get(0));
        }
        return List.of();
    }

    /** Whether some order of summing its terms in doubles can put them beyond a side. */
    private static boolean maySeemBroken(Relation row, Solution point) {
        double rounded = 0;
        for (Term term : row.expression().terms()) {
            rounded += Tolerances.roundedSize(term.coefficient(), point.value(term.variable()));
        }
        return Bounds.excess(point.value(row.expression()), row.lower(), row.upper())
                > -Tolerances.SUM_ROUNDING * rounded;
    }

    /** An inequality for each side of each row, on the model's variables, and scaled up as the model's own rows are. */
    static List<Cut> inequalities(Model model, List<Relation> rows) {
        List<Cut> cuts = new ArrayList<>();
        for (Relation row : rows) {
            List<Term> terms = row.expression().terms();
            int[] index = new int[terms.size()];
            double[] value = new double[terms.size()];
            double largest = 0;
            for (int k = 0; k < index.length; k++) {
                Term term = terms.get(k);
                if (term.variable().index() < 0) {
                    throw new IllegalArgumentException("a lazy row must be linear, but one holds " + term.variable());
                }
                index[k] = model.own(term.variable()).index();
                value[k] = term.coefficient();
                largest = Math.max(largest, Math.abs(value[k]));
            }
            double factor = Tolerances.rowFactor(largest);
            if (row.upper() < Bounds.INFINITE) {
                cuts.add(sorted(index, value, row.upper(), factor));
            }
            if (row.lower() > -Bounds.INFINITE) {
                cuts.add(sorted(index, value, row.lower(), -factor));
            }
        }
        return cuts;
    }

    private static Cut sorted(int[] index, double[] value, double side, double factor) {
        int[] order = new int[index.length];
        Arrays.setAll(order, k -> k);
        IntArrays.quickSortIndirect(order, index);
        return Cut.of(
                Arrays.stream(order).map(k -> index[k]).toArray(),
                Arrays.stream(order).mapToDouble(k -> factor * value[k]).toArray(),
                factor * side + 0.0);
    }

    /** The model with these inequalities as further rows. */
    static Model withRows(Model model, Collection<Cut> rows) {
        ModelBuilder builder = model.toBuilder();
        for (Cut row : rows) {
            ConstraintBuilder constraint = builder.constraint();
            for (int k = 0; k < row.index.length; k++) {
                constraint.add(row.value[k], model.variables().get(row.index[k]));
            }
            constraint.atMost(row.side);
        }
        return builder.build();
    }
}
