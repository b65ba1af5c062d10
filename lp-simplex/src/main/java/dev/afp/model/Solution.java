package dev.afp.model;

/** A value for each variable of a model. It is immutable. */
public final class Solution {
    private final Model model;
    private final double[] values;
    private final double objective;

    Solution(Model model, double[] values, double objective) {
        this.model = model;
        this.values = values;
        this.objective = objective;
    }

    /** {@return the model that this is a point of} */
    public Model model() {
        return model;
    }

    /** {@return the objective value, in the model's own sense and with its constant} */
    public double objective() {
        return objective;
    }

    /**
     * Gives a variable's value.
     *
     * @param variable a variable of the model
     * @return its value
     */
    public double value(Variable variable) {
        return values[variable.indexIn(model.variables())];
    }

    /**
     * Gives a variable's value by name.
     *
     * @param name the name of a variable of the model
     * @return its value
     * @throws IllegalArgumentException if there is no such variable
     */
    public double value(String name) {
        return value(model.variable(name)
                .orElseThrow(() -> new IllegalArgumentException("there is no variable named '" + name + "'")));
    }

    /** {@return a copy of the values, in the order of {@link Model#variables()}} */
    public double[] values() {
        return values.clone();
    }

    /**
     * Gives the value of a constraint's left side.
     *
     * @param constraint a constraint of the model
     * @return the sum of its terms
     */
    public double activity(Constraint constraint) {
        return model.rows().accurateDot(model.indexOf(constraint), values);
    }

    /** {@return the verdict on integrality, and on bounds, rows and sets once the integer variables are rounded} */
    public Feasibility check() {
        return new Feasibility(model, values.clone(), true);
    }

    /**
     * Checks the point against the linear relaxation, with nothing rounded. That leaves out indicator constraints and
     * sets, and lets a semi-continuous variable lie between zero and its bounds.
     *
     * @return the verdict
     */
    public Feasibility checkRelaxation() {
        return new Feasibility(model, values.clone(), false);
    }

    @Override
    public String toString() {
        return "solution with objective " + objective;
    }
}
