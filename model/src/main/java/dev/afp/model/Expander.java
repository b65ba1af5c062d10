package dev.afp.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A model's expansion, and the way from its points to those of the expansion. */
final class Expander {
    final Model expanded;

    private final Columns columns;
    private final List<HelperRows.Filler> fillers;

    Expander(Model model) {
        columns = model.columns;
        HelperRows rows = new HelperRows(model);
        expanded = rows.build();
        fillers = rows.fillers;
    }

    /** The point of the expanded model for the values of the variables and functions. */
    Solution complete(double[] values) {
        double[] all = Arrays.copyOf(values, expanded.variables().size());
        ToDoubleFunction<Variable> point = variable -> values[columns.find(variable)];
        fillers.forEach(filler -> filler.fill(point, all));
        return new Solution(expanded, all);
    }
}
