package dev.afp.model;

import dev.afp.sparse.Bounds;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link Model}. A bound of 1e20 or more in size is infinite, NaN is refused, and crossed bounds make the model
 * infeasible. A builder is not thread-safe; it may go on after {@link #build()}, which leaves earlier models unchanged.
 */
public final class ModelBuilder {
    private final List<Variable> variables = new ArrayList<>();
    private final Map<String, Variable> variablesByName = new HashMap<>();
    private final List<ConstraintBuilder> constraints = new ArrayList<>();
    private final Set<String> constraintNames = new HashSet<>();
    private final Map<String, OrderedSet> sets = new LinkedHashMap<>();
    private final IntArrayList entryRow = new IntArrayList();
    private final IntArrayList entryColumn = new IntArrayList();
    private final DoubleArrayList entryValue = new DoubleArrayList();
    private final ObjectiveBuilder objective = new ObjectiveBuilder(variables);
    private @Nullable Sense sense;
    private String name = "";

    ModelBuilder() {}

    /**
     * Names the model.
     *
     * @param modelName any text
     * @return this builder
     */
    public ModelBuilder name(String modelName) {
        name = Objects.requireNonNull(modelName);
        return this;
    }

    /**
     * Adds a variable that is 0 or 1.
     *
     * @param variableName a name that no other variable has
     * @return the variable
     */
    public Variable binary(String variableName) {
        return variable(variableName, 0, 1, true, false);
    }

    /**
     * Adds a variable that takes whole values.
     *
     * @param variableName a name that no other variable has
     * @param lower the lower bound, or negative infinity
     * @param upper the upper bound, or positive infinity
     * @return the variable
     */
    public Variable integer(String variableName, double lower, double upper) {
        return variable(variableName, lower, upper, true, false);
    }

    /**
     * Adds a variable that takes any value between its bounds.
     *
     * @param variableName a name that no other variable has
     * @param lower the lower bound, or negative infinity
     * @param upper the upper bound, or positive infinity
     * @return the variable
     */
    public Variable continuous(String variableName, double lower, double upper) {
        return variable(variableName, lower, upper, false, false);
    }

    /**
     * Adds a variable that is zero or between its bounds, such as an order with a minimum size.
     *
     * @param variableName a name that no other variable has
     * @param lower the lower bound, or negative infinity
     * @param upper the upper bound, or positive infinity
     * @return the variable
     */
    public Variable semiContinuous(String variableName, double lower, double upper) {
        return variable(variableName, lower, upper, false, true);
    }

    /**
     * Adds a variable that is zero or a whole number between its bounds.
     *
     * @param variableName a name that no other variable has
     * @param lower the lower bound, or negative infinity
     * @param upper the upper bound, or positive infinity
     * @return the variable
     */
    public Variable semiInteger(String variableName, double lower, double upper) {
        return variable(variableName, lower, upper, true, true);
    }

    private Variable variable(String variableName, double lower, double upper, boolean integer, boolean orZero) {
        Variable variable = new Variable(
                variables.size(),
                checked(variableName),
                Bounds.lower(lower, variableName),
                Bounds.upper(upper, variableName),
                integer,
                orZero);
        if (variablesByName.putIfAbsent(variableName, variable) != null) {
            throw new IllegalArgumentException("there is already a variable named '" + variableName + "'");
        }
        variables.add(variable);
        return variable;
    }

    /**
     * Opens a constraint. Several may be open at once, so a model can also be written column by column.
     *
     * @param constraintName a name that no other constraint has
     * @return the constraint, to add terms to and close
     */
    public ConstraintBuilder constraint(String constraintName) {
        if (!constraintNames.add(checked(constraintName))) {
            throw new IllegalArgumentException("there is already a constraint named '" + constraintName + "'");
        }
        ConstraintBuilder constraint = new ConstraintBuilder(this, variables, constraints.size(), constraintName);
        constraints.add(constraint);
        return constraint;
    }

    /**
     * Opens a constraint that is named by its position: {@code _C1}, {@code _C2} and so on.
     *
     * @return the constraint, to add terms to and close
     */
    public ConstraintBuilder constraint() {
        String generated = "_C" + (constraints.size() + 1);
        while (constraintNames.contains(generated)) {
            generated = "_" + generated;
        }
        return constraint(generated);
    }

    /**
     * Adds a set of which at most one variable is nonzero. The variables need no bounds.
     *
     * @param setName a name that no other set has
     * @param members the variables, each once
     * @return the set
     */
    public OrderedSet sos1(String setName, List<Variable> members) {
        return orderedSet(setName, 1, members);
    }

    /**
     * Adds a set of which at most two variables are nonzero, and those are neighbours. The variables need no bounds.
     *
     * @param setName a name that no other set has
     * @param members the variables in their order, each once
     * @return the set
     */
    public OrderedSet sos2(String setName, List<Variable> members) {
        return orderedSet(setName, 2, members);
    }

    private OrderedSet orderedSet(String setName, int type, List<Variable> members) {
        OrderedSet set = new OrderedSet(checked(setName), type, List.copyOf(members));
        Set<Variable> seen = new HashSet<>();
        for (Variable member : set.members()) {
            if (!seen.add(own(member))) {
                throw new IllegalArgumentException("variable '" + member + "' is in set '" + setName + "' twice");
            }
        }
        if (sets.putIfAbsent(setName, set) != null) {
            throw new IllegalArgumentException("there is already a set named '" + setName + "'");
        }
        return set;
    }

    Variable own(Variable variable) {
        return variables.get(variable.indexIn(variables));
    }

    /** {@return the objective, to be made as small as possible; each call returns the same sum} */
    public ObjectiveBuilder minimize() {
        return objective(Sense.MINIMIZE);
    }

    /** {@return the objective, to be made as large as possible; each call returns the same sum} */
    public ObjectiveBuilder maximize() {
        return objective(Sense.MAXIMIZE);
    }

    private ObjectiveBuilder objective(Sense wanted) {
        if (sense != null && sense != wanted) {
            throw new IllegalStateException("a model has one objective: call minimize or maximize, not both");
        }
        sense = wanted;
        return objective;
    }

    /**
     * Builds the model.
     *
     * @return an immutable copy of what was added so far
     * @throws IllegalStateException if a constraint is still open
     */
    public Model build() {
        List<Constraint> closed = new ArrayList<>(constraints.size());
        for (ConstraintBuilder constraint : constraints) {
            closed.add(constraint.constraint());
        }
        return new Model(
                name,
                sense == null ? Sense.MINIMIZE : sense,
                List.copyOf(variables),
                List.copyOf(closed),
                List.copyOf(sets.values()),
                SparseMatrix.ofTriplets(closed.size(), variables.size(), entryRow, entryColumn, entryValue),
                objective.costs(variables.size()),
                objective.constant());
    }

    void addEntry(int row, int column, double value) {
        entryRow.add(row);
        entryColumn.add(column);
        entryValue.add(value);
    }

    /** A solution file holds one name a line, after blanks are trimmed. */
    private static String checked(String name) {
        if (name.isEmpty()
                || name.trim().length() != name.length()
                || name.indexOf('\n') >= 0
                || name.indexOf('\r') >= 0) {
            throw new IllegalArgumentException(
                    "a name must not be empty, hold a line break, or start or end with a blank: '" + name + "'");
        }
        return name;
    }
}
