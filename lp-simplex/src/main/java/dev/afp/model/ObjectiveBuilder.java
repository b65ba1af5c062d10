package dev.afp.model;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.List;

/** The objective while it is being written. It needs no closing call. */
public final class ObjectiveBuilder extends LinearSum<ObjectiveBuilder> {
    private final DoubleArrayList costs = new DoubleArrayList();

    ObjectiveBuilder(List<Variable> known) {
        super(known);
    }

    @Override
    ObjectiveBuilder self() {
        return this;
    }

    @Override
    void record(int variable, double coefficient) {
        while (costs.size() <= variable) {
            costs.add(0);
        }
        costs.set(variable, costs.getDouble(variable) + coefficient);
    }

    double[] costs(int variables) {
        return Arrays.copyOf(costs.toDoubleArray(), variables);
    }
}
