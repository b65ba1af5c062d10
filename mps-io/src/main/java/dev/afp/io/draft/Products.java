package dev.afp.io.draft;

import dev.afp.io.text.Limits;
import dev.afp.io.text.Lines;
import dev.afp.model.ObjectiveBuilder;
import dev.afp.model.Quadratic;
import dev.afp.model.Variable;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** The quadratic terms of a file's objective, until the model is built. */
public final class Products {
    private final IntArrayList left = new IntArrayList();
    private final IntArrayList right = new IntArrayList();
    private final DoubleArrayList coefficient = new DoubleArrayList();
    private final Lines lines;

    Products(Lines lines) {
        this.lines = lines;
    }

    /** Adds a multiple of the product of two columns. */
    public void add(int first, int second, double multiple) {
        if (left.size() >= Limits.PRODUCTS) {
            throw lines.error("the objective has more than the limit of " + Limits.PRODUCTS + " quadratic terms");
        }
        left.add(first);
        right.add(second);
        coefficient.add(multiple);
    }

    boolean uses(int column) {
        return left.contains(column) || right.contains(column);
    }

    void addTo(ObjectiveBuilder objective, Variable[] variables) {
        for (int k = 0; k < left.size(); k++) {
            objective.add(Quadratic.product(variables[left.getInt(k)], variables[right.getInt(k)])
                    .times(coefficient.getDouble(k)));
        }
    }
}
