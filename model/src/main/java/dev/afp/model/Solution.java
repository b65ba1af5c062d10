package dev.afp.model;

import dev.afp.numerics.CompensatedSum;
import dev.afp.numerics.Tolerances;
import dev.afp.serial.Unpacker;
import dev.afp.sparse.SparseMatrix;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** A value for each variable of a model. It is immutable. */
public final class Solution implements Serializable {
    private static final long serialVersionUID = 1;

    private final transient Model model;

    /** Those of the variables, then those of the functions. */
    private final transient double[] values;

    private final transient double objective;

    Solution(Model model, double[] values) {
        this.model = model;
        this.values = values;
        Objective first = model.objectives().get(0);
        double penalties = 0;
        for (Constraint row : model.softConstraints()) {
            penalties += row.price * missedBy(row);
        }
        objective = valueOf(first, first.sign() * penalties);
    }

    private double valueOf(Objective ranked, double penalties) {
        return CompensatedSum.dot(ranked.costs, values, ranked.constant + penalties + ranked.quadraticAt(this));
    }

    private double missedBy(Constraint row) {
        SparseMatrix rows = model.rows();
        boolean holds = !row.isActive(model, values)
                || rows.holdsInUnits(row.index(), values, row.lower(), row.upper(), Tolerances.EPSILON);
        return holds ? 0 : rows.excess(row.index(), values, row.lower(), row.upper());
    }

    /** {@return the model that this is a point of} */
    public Model model() {
        return model;
    }

    /** {@return the first objective's value, in its own sense, with its constant and the prices of broken soft constraints} */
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
        if (variable == null || !variable.isFunction() || model.columns.find(variable) >= 0) {
            return values[model.columnOf(Objects.requireNonNull(variable, "the variable is null"))];
        }
        FunctionTable unused = new FunctionTable();
        int place = unused.enter(variable, model::columnOf);
        double[] results = new double[unused.size()];
        unused.evaluate(this::value, results, 0);
        return results[place];
    }

    /**
     * Evaluates an expression, which need not be part of the model.
     *
     * @param expression an expression in the model's variables
     * @return its value
     */
    public double value(Expression expression) {
        return expression instanceof Variable variable
                ? value(variable)
                : expression.merged().valueAt(this::value);
    }

    /**
     * Evaluates quadratic terms, which need not be part of the model.
     *
     * @param terms terms in the model's variables
     * @return their value
     */
    public double value(Quadratic terms) {
        return terms.valueAt(this);
    }

    /**
     * Tells whether a condition holds.
     *
     * @param condition a binary variable or another {@linkplain Functions condition}
     * @return whether its value is nearer 1 than 0
     */
    public boolean isTrue(Expression condition) {
        return value(condition) > 0.5;
    }

    /**
     * Gives the values of indexed variables.
     *
     * @param <A> the type of the keys
     * @param variables variables of the model
     * @return a new map, in the order of the keys
     */
    public <A> Map<A, Double> valuesOf(Variables1<A> variables) {
        return mapOf(variables.keys(), key -> value(variables.get(key)));
    }

    /**
     * Gives the values of indexed variables.
     *
     * @param <A> the type of the first keys
     * @param <B> the type of the second keys
     * @param variables variables of the model
     * @return new maps, in the order of the keys
     */
    public <A, B> Map<A, Map<B, Double>> valuesOf(Variables2<A, B> variables) {
        return mapOf(variables.firstKeys(), key -> valuesOf(variables.slice(key)));
    }

    /**
     * Gives the values of indexed variables.
     *
     * @param <A> the type of the first keys
     * @param <B> the type of the second keys
     * @param <C> the type of the third keys
     * @param variables variables of the model
     * @return new maps, in the order of the keys
     */
    public <A, B, C> Map<A, Map<B, Map<C, Double>>> valuesOf(Variables3<A, B, C> variables) {
        return mapOf(variables.firstKeys(), key -> valuesOf(variables.slice(key)));
    }

    private static <K, V> Map<K, V> mapOf(Set<K> keys, Function<K, V> value) {
        Map<K, V> map = new LinkedHashMap<>();
        keys.forEach(key -> map.put(key, value.apply(key)));
        return map;
    }

    /** {@return the value of each of the model's ranked objectives; the first is {@link #objective()}} */
    public List<Double> objectives() {
        List<Double> all = new ArrayList<>(List.of(objective));
        for (Objective later : model.objectives().subList(1, model.objectives().size())) {
            all.add(valueOf(later, 0));
        }
        return List.copyOf(all);
    }

    /** {@return a new map from each soft constraint that is missed to the amount, in the order of the constraints} */
    public Map<Constraint, Double> brokenConstraints() {
        Map<Constraint, Double> broken = new LinkedHashMap<>();
        for (Constraint row : model.softConstraints()) {
            double amount = missedBy(row);
            if (amount > 0) {
                broken.put(row, amount);
            }
        }
        return broken;
    }

    /**
     * Breaks the first objective down into its named parts, {@code "missed cover"} for each family {@code cover} of soft
     * constraints, and {@code "other"} for any terms without a name.
     *
     * @return a new map, whose values add up to {@link #objective()}
     */
    public Map<String, Double> costByPart() {
        Objective first = model.objectives().get(0);
        Map<String, Double> parts = mapOf(
                first.parts().keySet(),
                name -> value(Objects.requireNonNull(first.parts().get(name))));
        first.quadratics.forEach((name, terms) -> parts.merge(name, value(terms), Double::sum));
        for (Constraint row : model.softConstraints()) {
            parts.merge(
                    "missed " + KeyText.family(row.name()),
                    first.sign() * row.price * missedBy(row) + 0.0,
                    Double::sum);
        }
        double rest = objective;
        double sizes = 0;
        for (double part : parts.values()) {
            rest -= part;
            sizes += Math.abs(part);
        }
        if (Math.abs(rest) > Tolerances.SOLVE_NOISE * sizes) {
            parts.merge("other", rest, Double::sum);
        }
        return parts;
    }

    /** {@return this point as one of {@link Model#expanded()}, with the values that its helper variables must have} */
    @SuppressWarnings("ReferenceEquality")
    public Solution expanded() {
        return model.expanded() == model ? this : model.expander().complete(values);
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
        return Arrays.copyOf(values, model.variables().size());
    }

    /**
     * Gives the value of a constraint's left side.
     *
     * @param constraint a constraint of the model
     * @return the sum of its terms
     */
    public double activity(Constraint constraint) {
        return model.rows().accurateDot(model.own(constraint).index(), values);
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

    /** {@return the compact serial form} */
    private Object writeReplace() {
        return new SerialForm(ModelCodec.pack(values()), model);
    }

    /**
     * Refuses a stream that passes by the serial form.
     *
     * @param in the stream
     * @throws InvalidObjectException always
     */
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw Unpacker.notPacked();
    }

    @Override
    public String toString() {
        return "solution with objective " + objective;
    }
}
