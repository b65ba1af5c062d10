package dev.afp.model;

import dev.afp.numerics.CompensatedSum;
import dev.afp.sparse.MatrixLine;
import dev.afp.sparse.SparseMatrix;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A mixed-integer linear model. It is immutable and safe to share between threads. */
public final class Model {
    private final String name;
    private final Sense sense;
    private final List<Variable> variables;
    private final List<Constraint> constraints;
    private final List<OrderedSet> orderedSets;
    private final SparseMatrix rows;
    private final double[] costs;
    private final double constant;
    // Built at the first look-up: most solves never ask by name. Two threads may each build one.
    private volatile @Nullable Map<String, Variable> variablesByName;
    private volatile @Nullable Map<String, Constraint> constraintsByName;

    Model(
            String name,
            Sense sense,
            List<Variable> variables,
            List<Constraint> constraints,
            List<OrderedSet> orderedSets,
            SparseMatrix rows,
            double[] costs,
            double constant) {
        this.name = name;
        this.sense = sense;
        this.variables = variables;
        this.constraints = constraints;
        this.orderedSets = orderedSets;
        this.rows = rows;
        this.costs = costs;
        this.constant = constant;
    }

    /** {@return a builder for a new model} */
    public static ModelBuilder builder() {
        return new ModelBuilder();
    }

    /** {@return the model's name, which may be empty} */
    public String name() {
        return name;
    }

    /** {@return the direction of the objective} */
    public Sense sense() {
        return sense;
    }

    /**
     * Turns the objective's direction, and keeps its coefficients.
     *
     * @param newSense the direction
     * @return a model with the same variables and constraints
     */
    public Model withSense(Sense newSense) {
        return new Model(
                name, Objects.requireNonNull(newSense), variables, constraints, orderedSets, rows, costs, constant);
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

    /** {@return whether the model is a linear program: no integer or semi-continuous variable, indicator or set} */
    public boolean isContinuous() {
        for (Variable variable : variables) {
            if (variable.isInteger() || variable.isSemiContinuous()) {
                return false;
            }
        }
        return orderedSets.isEmpty();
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
     * Gives a variable's coefficient in the objective.
     *
     * @param variable a variable of this model
     * @return the coefficient
     */
    public double cost(Variable variable) {
        return costs[variable.indexIn(variables)];
    }

    /** {@return the constant term of the objective} */
    public double objectiveConstant() {
        return constant;
    }

    /**
     * Gives the left side of a constraint.
     *
     * @param constraint a constraint of this model
     * @return its nonzero terms, in the order of the variables
     */
    public List<Term> terms(Constraint constraint) {
        return new MatrixLine<>(rows, indexOf(constraint)) {
            @Override
            protected Term entry(int column, double coefficient) {
                return new Term(coefficient, variables.get(column));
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
        double[] copy = values.clone();

        for (int j = 0; j < copy.length; j++) {
            if (!Double.isFinite(copy[j])) {
                throw new IllegalArgumentException("the value of '" + variables.get(j) + "' is " + copy[j]);
            }
        }
        return new Solution(this, copy, CompensatedSum.dot(costs, copy, constant));
    }

    int indexOf(Constraint constraint) {
        int index = constraint.index();
        if (index >= constraints.size() || constraints.get(index) != constraint) {
            throw new IllegalArgumentException("constraint '" + constraint + "' belongs to another model");
        }
        return index;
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
