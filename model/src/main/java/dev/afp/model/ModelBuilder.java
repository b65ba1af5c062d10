package dev.afp.model;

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
    private final Set<String> variableNames = new HashSet<>();
    private final List<@Nullable ConstraintBuilder> constraints = new ArrayList<>();
    private final Map<String, ConstraintBuilder> constraintsByName = new HashMap<>();
    private final Map<String, OrderedSet> sets = new LinkedHashMap<>();
    private final List<ObjectiveBuilder> objectives = new ArrayList<>();
    private final FunctionTable functions;

    /** While a model is expanded: the first of the variables that stand in for the results of its functions. Else -1. */
    private final int firstStandIn;

    private String name = "";

    final Entries entries = new Entries();

    ModelBuilder() {
        functions = new FunctionTable();
        firstStandIn = -1;
    }

    /** Starts from a model. If {@code expanding}, the next variables that are added stand in for its functions. */
    ModelBuilder(Model model, boolean expanding) {
        name = model.name();
        functions = model.columns.hasFunctions() ? model.columns.functions().copy() : new FunctionTable();
        firstStandIn = expanding ? model.variables().size() : -1;
        model.variables().forEach(this::add);
        model.constraints().forEach(row -> add(row.name(), new ConstraintBuilder(this, row)));
        model.orderedSets().forEach(set -> sets.put(set.name(), set));
        int plain = expanding ? Integer.MAX_VALUE : variables.size();
        entries.addAll(model.rows(), plain);
        // A model that was given no objective has an empty one, which must not settle the direction.
        boolean unset = model.objectives().size() == 1
                && model.sense() == Sense.MINIMIZE
                && model.objectives().get(0).isEmpty();
        for (Objective objective : unset ? List.<Objective>of() : model.objectives()) {
            ObjectiveBuilder copy = nextObjective(objective.sense()).copy(objective, plain);
            if (!expanding) {
                objective.parts().forEach(copy::name);
                objective.quadratics.forEach(copy::addTo);
            }
        }
    }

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

    Variable variable(String variableName, double lower, double upper, boolean integer, boolean orZero) {
        return add(new Variable(variables.size(), checked(variableName), lower, upper, integer, orZero));
    }

    private Variable add(Variable variable) {
        if (!variableNames.add(variable.name())) {
            throw new IllegalArgumentException("there is already a variable named '" + variable + "'");
        }
        variables.add(variable);
        return variable;
    }

    /**
     * Declares binary variables that are indexed by your own objects, as in {@code binaries("works").over(nurses, days)}.
     *
     * @param family the start of their names
     * @return the family, to give its keys
     */
    public VariableFamily binaries(String family) {
        return integers(family, 0, 1);
    }

    /**
     * Declares indexed integer variables.
     *
     * @param family the start of their names
     * @param lower the lower bound of each, or negative infinity
     * @param upper the upper bound of each, or positive infinity
     * @return the family, to give its keys
     */
    public VariableFamily integers(String family, double lower, double upper) {
        return new VariableFamily(this, checked(family), lower, upper, true);
    }

    /**
     * Declares indexed continuous variables.
     *
     * @param family the start of their names
     * @param lower the lower bound of each, or negative infinity
     * @param upper the upper bound of each, or positive infinity
     * @return the family, to give its keys
     */
    public VariableFamily reals(String family, double lower, double upper) {
        return new VariableFamily(this, checked(family), lower, upper, false);
    }

    /**
     * Opens a constraint. Several may be open at once, so a model can also be written column by column.
     *
     * @param constraintName a name that no other constraint has
     * @return the constraint, to add terms to and close
     */
    public ConstraintBuilder constraint(String constraintName) {
        return add(constraintName, new ConstraintBuilder(this, constraints.size(), checked(constraintName)));
    }

    private ConstraintBuilder add(String constraintName, ConstraintBuilder constraint) {
        if (constraintsByName.putIfAbsent(constraintName, constraint) != null) {
            throw new IllegalArgumentException("there is already a constraint named '" + constraintName + "'");
        }
        constraints.add(constraint);
        return constraint;
    }

    /**
     * Opens a constraint of a family, which conflicts and reports keep together. It is named as an
     * {@linkplain VariableFamily indexed variable} is: {@code cover[mon,early]}.
     *
     * @param family the start of its name
     * @param key its first key
     * @param moreKeys any further keys
     * @return the constraint, to add terms to and close
     */
    public ConstraintBuilder constraint(String family, Object key, Object... moreKeys) {
        return constraint(KeyText.name(family, key, moreKeys));
    }

    /**
     * Opens a constraint that is named by its position: {@code _C1}, {@code _C2} and so on.
     *
     * @return the constraint, to add terms to and close
     */
    public ConstraintBuilder constraint() {
        String generated = "_C" + (constraints.size() + 1);
        while (constraintsByName.containsKey(generated)) {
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

    OrderedSet orderedSet(String setName, int type, List<Variable> members) {
        OrderedSet set = new OrderedSet(checked(setName), type, List.copyOf(members));
        Set<Variable> seen = new HashSet<>();
        for (Variable member : set.members()) {
            if (!seen.add(current(member, "set '" + setName + "'"))) {
                throw new IllegalArgumentException("variable '" + member + "' is in set '" + setName + "' twice");
            }
        }
        if (sets.putIfAbsent(setName, set) != null) {
            throw new IllegalArgumentException("there is already a set named '" + setName + "'");
        }
        return set;
    }

    /** {@return the first objective, to be made as small as possible; each call returns the same sum, so it adds to it} */
    public ObjectiveBuilder minimize() {
        return firstObjective(Sense.MINIMIZE);
    }

    /** {@return the first objective, to be made as large as possible; each call returns the same sum, so it adds to it} */
    public ObjectiveBuilder maximize() {
        return firstObjective(Sense.MAXIMIZE);
    }

    /** {@return a new objective, to be made as small as the earlier ones allow} */
    public ObjectiveBuilder thenMinimize() {
        return laterObjective(Sense.MINIMIZE);
    }

    /** {@return a new objective, to be made as large as the earlier ones allow} */
    public ObjectiveBuilder thenMaximize() {
        return laterObjective(Sense.MAXIMIZE);
    }

    /**
     * Drops all objectives, so that {@link #minimize()} or {@link #maximize()} starts a new one. Soft constraints keep
     * their prices.
     *
     * @return this builder
     */
    public ModelBuilder clearObjectives() {
        objectives.clear();
        return this;
    }

    private ObjectiveBuilder firstObjective(Sense wanted) {
        if (!objectives.isEmpty() && objectives.get(0).sense() != wanted) {
            throw new IllegalStateException(
                    "the objective already has the other direction: replace it after clearObjectives, or rank a second with thenMinimize or thenMaximize");
        }
        return objectives.isEmpty() ? nextObjective(wanted) : objectives.get(0);
    }

    /** Without a first objective, the prices of the soft constraints are the first. */
    private ObjectiveBuilder laterObjective(Sense wanted) {
        if (objectives.isEmpty()) {
            minimize();
        }
        return nextObjective(wanted);
    }

    ObjectiveBuilder objective(int rank) {
        return objectives.get(rank);
    }

    ObjectiveBuilder nextObjective(Sense wanted) {
        objectives.add(new ObjectiveBuilder(this, wanted));
        return objectives.get(objectives.size() - 1);
    }

    /**
     * Changes a variable's bounds. One that is semi-continuous may still be zero.
     *
     * @param variable a variable of this builder
     * @param lower the lower bound, or negative infinity
     * @param upper the upper bound, or positive infinity
     * @return this builder
     */
    public ModelBuilder setBounds(Variable variable, double lower, double upper) {
        return rebound(variable, lower, upper, true);
    }

    /**
     * Gives a variable one value.
     *
     * @param variable a variable of this builder
     * @param value its value
     * @return this builder
     */
    public ModelBuilder fix(Variable variable, double value) {
        return rebound(variable, value, value, false);
    }

    /**
     * Gives some variables one value.
     *
     * @param some variables of this builder, such as a slice
     * @param value their value
     * @return this builder
     */
    public ModelBuilder fix(Iterable<Variable> some, double value) {
        some.forEach(variable -> fix(variable, value));
        return this;
    }

    private ModelBuilder rebound(Variable variable, double lower, double upper, boolean keepsZero) {
        Variable old = current(variable, "a change of bounds");
        if (old.isFunction()) {
            throw new IllegalArgumentException("'" + old + "' is the result of a function; bound it by a constraint");
        }
        variables.set(old.index(), old.withBounds(lower, upper, keepsZero && old.isSemiContinuous()));
        return this;
    }

    /**
     * Opens a constraint again, to add terms, give it a price, or close it with other sides.
     *
     * @param constraint a constraint of this builder
     * @return the constraint, with its terms, condition and price, but no sides
     */
    public ConstraintBuilder edit(Constraint constraint) {
        return builderOf(constraint).reopen();
    }

    /**
     * Removes a constraint. Those after it move up.
     *
     * @param constraint a constraint of this builder
     * @return this builder
     */
    public ModelBuilder remove(Constraint constraint) {
        constraints.set(builderOf(constraint).index(), null);
        constraintsByName.remove(constraint.name());
        return this;
    }

    private ConstraintBuilder builderOf(Constraint constraint) {
        ConstraintBuilder found = constraintsByName.get(constraint.name());
        if (found == null || !found.constraint().equals(constraint)) {
            throw Model.foreign(constraint);
        }
        return found;
    }

    /**
     * Builds the model.
     *
     * @return an immutable copy of what was added so far
     * @throws IllegalStateException if a constraint is still open
     */
    public Model build() {
        Columns columns = new Columns(
                List.copyOf(variables), functions.copy(), firstStandIn < 0 ? variables.size() : firstStandIn);
        List<Constraint> closed = new ArrayList<>(constraints.size());
        int[] places = new int[constraints.size()];
        for (int i = 0; i < places.length; i++) {
            ConstraintBuilder constraint = constraints.get(i);
            places[i] = constraint == null ? -1 : closed.size();
            if (constraint != null) {
                closed.add(constraint.placedAt(places[i]));
            }
        }
        List<OrderedSet> ordered = new ArrayList<>();
        for (OrderedSet set : sets.values()) {
            ordered.add(set.on(columns));
        }
        List<Objective> ranked = new ArrayList<>();
        for (ObjectiveBuilder objective :
                objectives.isEmpty() ? List.of(new ObjectiveBuilder(this, Sense.MINIMIZE)) : objectives) {
            ranked.add(objective.build(columns));
        }
        functions.requireBinaryConditions(columns);
        return new Model(
                name,
                List.copyOf(closed),
                List.copyOf(ordered),
                entries.toMatrix(places, closed.size(), columns),
                List.copyOf(ranked));
    }

    /** The variable's column, as {@link Entries} numbers it. {@code user} is named if it is refused. */
    int columnOf(Variable variable, Object user) {
        if (variable == null) {
            throw new NullPointerException("in " + user + ", a variable is null");
        }
        if (variable.isIn(variables)) {
            return variable.index();
        }
        if (!variable.isFunction()) {
            throw new IllegalArgumentException("in " + user + ", variable '" + variable + "' belongs to another model");
        }
        int place = functions.enter(variable, argument -> columnOf(argument, user));
        return firstStandIn < 0 ? ~place : firstStandIn + place;
    }

    /** The variable with its present bounds. */
    Variable current(Variable variable, Object user) {
        int column = columnOf(variable, user);
        return column < 0 ? variable : variables.get(column);
    }

    /** A name that no variable or constraint has. */
    String unusedName(String wanted) {
        return variableNames.contains(wanted) || constraintsByName.containsKey(wanted)
                ? unusedName("_" + wanted)
                : wanted;
    }

    @Override
    public String toString() {
        return "builder with " + constraintsByName.size() + " rows and " + variables.size() + " columns";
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
