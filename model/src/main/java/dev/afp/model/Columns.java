package dev.afp.model;

import java.util.List;

/**
 * How a model numbers what its terms refer to: the variables, then from {@code firstFunction} on the results of functions.
 * In an expanded model, variables of its own stand in those places.
 */
record Columns(List<Variable> variables, FunctionTable functions, int firstFunction) {
    Variable get(int column) {
        return column < variables.size() ? variables.get(column) : functions.get(column - firstFunction);
    }

    /** Whether there are results whose values follow from their definitions. */
    boolean hasFunctions() {
        return firstFunction + functions.size() > variables.size();
    }

    int count() {
        return Math.max(variables.size(), firstFunction + functions.size());
    }

    /** The column, or -1. */
    int find(Variable variable) {
        if (variable.isIn(variables)) {
            return variable.index();
        }
        int place = functions.find(variable);
        return place < 0 ? -1 : firstFunction + place;
    }

    /** Gives the results their values at a point. */
    void evaluate(double[] values) {
        if (hasFunctions()) {
            functions.evaluate(variable -> values[variable.index()], values, firstFunction);
        }
    }
}
