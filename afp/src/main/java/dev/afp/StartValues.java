package dev.afp;

import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.model.Variable;
import dev.afp.numerics.Tolerances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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

    static StartValues of(Map<Variable, Double> start) {
        double[] given = new double[start.size()];
        int k = 0;
        for (double value : start.values()) {
            given[k++] = value;
        }
        return of(start.keySet(), given);
    }

    static StartValues of(Solution start) {
        return of(start.model().variables(), start.values());
    }

    /** The names that the model does not have. */
    List<String> unknownTo(Model model) {
        List<String> unknown = new ArrayList<>();
        for (int k = 0; k < values.length; k++) {
            if (find(model, k) == null) {
                unknown.add(names.get(k));
            }
        }
        return unknown;
    }

    private @Nullable Variable find(Model model, int k) {
        List<Variable> variables = model.variables();
        return k < variables.size() && variables.get(k).name().equals(names.get(k))
                ? variables.get(k)
                : model.variable(names.get(k)).orElse(null);
    }

    /** A value for each variable of the model, or NaN. */
    double[] on(Model model) {
        double[] point = new double[model.variables().size()];
        Arrays.fill(point, Double.NaN);
        for (int k = 0; k < values.length; k++) {
            Variable variable = find(model, k);
            if (variable != null) {
                point[variable.index()] = values[k];
            }
        }
        return point;
    }

    /** A whole start gets values for the helpers of the model's expansion too, which go with it once it is within the bounds. */
    @SuppressWarnings("ReferenceEquality")
    StartValues withHelpersOf(Model model) {
        if (model.expanded() == model) {
            return this;
        }
        double[] given = on(model);
        double[] within = new double[given.length];
        for (Variable variable : model.variables()) {
            double value = given[variable.index()];
            if (Double.isNaN(value)) {
                return this;
            }
            boolean isOff = value == 0 && variable.isSemiContinuous();
            within[variable.index()] = isOff ? 0 : Tolerances.clamp(value, variable.lower(), variable.upper());
        }
        double[] all = model.solution(within).expanded().values();
        System.arraycopy(given, 0, all, 0, given.length);
        return of(model.expanded().variables(), all);
    }
}
