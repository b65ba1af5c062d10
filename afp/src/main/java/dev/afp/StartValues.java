package dev.afp;

import dev.afp.model.Model;
import dev.afp.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;

/** Values to start from, by the names of their variables, so that they fit an edited or rebuilt model. Immutable. */
record StartValues(List<String> names, double[] values) {
    StartValues {
        Options.require(names.size() == values.length, "a start needs a value for each name");
        for (int k = 0; k < values.length; k++) {
            if (!Double.isFinite(values[k])) {
                throw new IllegalArgumentException("the start value of '" + names.get(k) + "' is not finite");
            }
        }
    }

    static StartValues of(Collection<Variable> variables, double[] values) {
        List<String> names = new ArrayList<>(values.length);
        for (Variable variable : variables) {
            names.add(variable.name());
        }
        return new StartValues(names, values);
    }

    /** A value for each variable of the model, or NaN. {@code warnings} hears of names that the model does not have. */
    double[] on(Model model, Consumer<String> warnings) {
        List<Variable> variables = model.variables();
        double[] point = new double[variables.size()];
        Arrays.fill(point, Double.NaN);
        List<String> unknown = new ArrayList<>();
        for (int k = 0; k < values.length; k++) {
            String name = names.get(k);
            Variable variable = k < point.length && variables.get(k).name().equals(name)
                    ? variables.get(k)
                    : model.variable(name).orElse(null);
            if (variable == null) {
                unknown.add(name);
            } else {
                point[variable.index()] = values[k];
            }
        }
        if (!unknown.isEmpty()) {
            Options.require(
                    unknown.size() < values.length,
                    "the start's variable '" + unknown.get(0) + "' belongs to another model");
            warnings.accept("the start has " + unknown.size() + " variable(s) that the model does not, such as '"
                    + unknown.get(0) + "'; they are ignored");
        }
        return point;
    }
}
