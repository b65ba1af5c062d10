package dev.afp.model;

import dev.afp.serial.Unpacker;
import dev.afp.sparse.MatrixLine;
import dev.afp.sparse.SparseMatrix;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A mixed-integer model with linear rows, and a linear or quadratic objective. It is immutable and safe to share between threads. */
public final class Model implements Serializable {
    private static final long serialVersionUID = 1;

    final transient Columns columns;

    private final transient String name;
    private final transient List<Variable> variables;
    private final transient List<Constraint> constraints;
    private final transient List<OrderedSet> orderedSets;
    private final transient SparseMatrix rows;
    private final transient List<Objective> objectives;
    private final transient List<Constraint> softConstraints = new ArrayList<>();
    // Built when first asked for, which most solves never do. Two threads may each build a map.
    private transient volatile @Nullable Map<String, Variable> variablesByName;
    private transient volatile @Nullable Map<String, Constraint> constraintsByName;
    private transient @Nullable Expander expander;

    Model(
            String name,
            List<Constraint> constraints,
            List<OrderedSet> orderedSets,
            SparseMatrix rows,
            List<Objective> objectives) {
        this.name = name;
        columns = objectives.get(0).columns;
        variables = columns.variables();
        this.constraints = constraints;
        this.orderedSets = orderedSets;
        this.rows = rows;
        this.objectives = objectives;
        for (Constraint row : constraints) {
            if (row.price > 0) {
                softConstraints.add(row);
            }
        }
    }

    /** {@return a builder that starts from this model; its variables and constraints work there and on the models built there} */
    public ModelBuilder toBuilder() {
        return new ModelBuilder(this, false);
    }

    /**
     * Gives the model that is solved and written to files: helper variables and rows take the place of {@link Functions},
     * either-or and soft constraints. They come after this model's own, which keep their places and work there.
     *
     * @return a model with the same optimum; this one if it needs no helpers
     */
    public Model expanded() {
        return columns.hasFunctions() || !softConstraints.isEmpty() ? expander().expanded : this;
    }

    synchronized Expander expander() {
        if (expander == null) {
            expander = new Expander(this);
        }
        return expander;
    }

    /** {@return the objectives, the most important first; there is at least one} */
    public List<Objective> objectives() {
        return objectives;
    }

    /**
     * Finds this model's version of a variable, whose bounds an edit may have changed.
     *
     * @param variable a variable of this model, or of one that it was edited from
     * @return the equal variable of this model
     */
    public Variable own(Variable variable) {
        return columns.get(columnOf(variable));
    }

    /**
     * Finds this model's version of a constraint, whose sides or place an edit may have changed.
     *
     * @param constraint a constraint of this model, or of one that it was edited from
     * @return the equal member of {@link #constraints()}
     */
    public Constraint own(Constraint constraint) {
        int index = constraint.index();
        if (index < constraints.size() && constraints.get(index).equals(constraint)) {
            return constraints.get(index);
        }
        return constraint(constraint.name()).filter(constraint::equals).orElseThrow(() -> foreign(constraint));
    }

    /** {@return a builder for a new model} */
    public static ModelBuilder builder() {
        return new ModelBuilder();
    }

    /** {@return the model's name, which may be empty} */
    public String name() {
        return name;
    }

    /** {@return the direction of the first objective} */
    public Sense sense() {
        return objectives.get(0).sense();
    }

    /** {@return the variables, in the order of their creation} */
    public List<Variable> variables() {
        return variables;
    }

    /** {@return the constraints, in the order of their creation} */
    public List<Constraint> constraints() {
        return constraints;
    }

    /** {@return the special ordered sets, in the order of their creation} */
    public List<OrderedSet> orderedSets() {
        return orderedSets;
    }

    /** {@return whether the model is continuous: no integer or semi-continuous variable, set, or function that needs a binary} */
    public boolean isContinuous() {
        for (Variable variable : variables) {
            if (variable.isInteger() || variable.isSemiContinuous()) {
                return false;
            }
        }
        return orderedSets.isEmpty() && (!columns.hasFunctions() || expanded().isContinuous());
    }

    /** {@return whether an objective has {@link Quadratic} terms} */
    public boolean isQuadratic() {
        for (Objective objective : objectives) {
            if (objective.isQuadratic()) {
                return true;
            }
        }
        return false;
    }

    /**
     * Looks a variable up.
     *
     * @param variableName its exact name
     * @return the variable, if there is one
     */
    public Optional<Variable> variable(String variableName) {
        Map<String, Variable> known = variablesByName;
        if (known == null) {
            known = byName(variables, Variable::name);
            variablesByName = known;
        }
        return Optional.ofNullable(known.get(variableName));
    }

    /**
     * Looks a constraint up.
     *
     * @param constraintName its exact name
     * @return the constraint, if there is one
     */
    public Optional<Constraint> constraint(String constraintName) {
        Map<String, Constraint> known = constraintsByName;
        if (known == null) {
            known = byName(constraints, Constraint::name);
            constraintsByName = known;
        }
        return Optional.ofNullable(known.get(constraintName));
    }

    private static <T> Map<String, T> byName(List<T> items, Function<T, String> name) {
        Map<String, T> map = new HashMap<>();
        for (T item : items) {
            map.put(name.apply(item), item);
        }
        return map;
    }

    /**
     * Gives a variable's coefficient in the first objective.
     *
     * @param variable a variable of this model
     * @return the coefficient
     */
    public double cost(Variable variable) {
        return objectives.get(0).costs[columnOf(variable)];
    }

    /** {@return the constant term of the first objective} */
    public double objectiveConstant() {
        return objectives.get(0).constant;
    }

    /**
     * Gives the left side of a constraint.
     *
     * @param constraint a constraint of this model
     * @return its nonzero terms, in the order of the variables; those on results of functions come last
     */
    public List<Term> terms(Constraint constraint) {
        return new MatrixLine<>(rows, own(constraint).index()) {
            @Override
            protected Term entry(int column, double coefficient) {
                return new Term(coefficient, columns.get(column));
            }
        };
    }

    /** {@return the number of integer variables, binaries included} */
    public int integerCount() {
        int count = 0;
        for (Variable variable : variables) {
            count += variable.isInteger() ? 1 : 0;
        }
        return count;
    }

    /** {@return the number of nonzero coefficients in the constraints} */
    public int nonzeroCount() {
        return rows.nonzeros();
    }

    /**
     * Makes a point of this model. It need not be feasible: {@link Solution#check()} tells.
     *
     * @param values a finite value for each variable, in the order of {@link #variables()}; they are copied
     * @return the point
     */
    public Solution solution(double[] values) {
        if (values.length != variables.size()) {
            throw new IllegalArgumentException(values.length + " values for " + variables.size() + " variables");
        }
        double[] copy = Arrays.copyOf(values, columns.count());
        for (int j = 0; j < values.length; j++) {
            if (!Double.isFinite(copy[j])) {
                throw new IllegalArgumentException("the value of '" + variables.get(j) + "' is " + copy[j]);
            }
        }
        columns.evaluate(copy);
        return new Solution(this, copy);
    }

    int columnOf(Variable variable) {
        int column = columns.find(Objects.requireNonNull(variable, "the variable is null"));
        if (column < 0) {
            throw new IllegalArgumentException("variable '" + variable + "' belongs to another model");
        }
        return column;
    }

    static IllegalArgumentException foreign(Constraint constraint) {
        return new IllegalArgumentException("constraint '" + constraint + "' belongs to another model");
    }

    List<Constraint> softConstraints() {
        return softConstraints;
    }

    /** {@return the compact serial form} */
    private Object writeReplace() {
        return new SerialForm(ModelCodec.pack(this), null);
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

    SparseMatrix rows() {
        return rows;
    }

    @Override
    public String toString() {
        return (name.isEmpty() ? "model" : name) + ": " + constraints.size() + " rows, " + variables.size()
                + " columns (" + integerCount() + " integer), " + nonzeroCount() + " nonzeros";
    }
}
