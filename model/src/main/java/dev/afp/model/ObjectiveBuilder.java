package dev.afp.model;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** An objective while it is being written. It needs no closing call. */
public final class ObjectiveBuilder extends LinearSum<ObjectiveBuilder> {
    private final DoubleArrayList costs = new DoubleArrayList();
    private final DoubleArrayList functionCosts = new DoubleArrayList();
    private final Map<String, Expression> parts = new LinkedHashMap<>();
    private final Map<String, Quadratic> quadratics = new LinkedHashMap<>();
    private final Sense sense;
    private double absoluteTolerance;
    private double relativeTolerance;

    ObjectiveBuilder(ModelBuilder owner, Sense sense) {
        super(owner);
        this.sense = sense;
    }

    @Override
    ObjectiveBuilder self() {
        return this;
    }

    @Override
    String label() {
        return "the objective";
    }

    @Override
    void record(int column, double coefficient) {
        DoubleArrayList target = column >= 0 ? costs : functionCosts;
        int place = column >= 0 ? column : ~column;
        while (target.size() <= place) {
            target.add(0);
        }
        target.set(place, target.getDouble(place) + coefficient);
    }

    /**
     * Adds an expression as a named part, which {@link Solution#costByPart()} and the report show on its own.
     *
     * @param part the name; a second call with it adds to that part
     * @param expression the expression
     * @return this objective
     */
    public ObjectiveBuilder add(String part, Expression expression) {
        Objects.requireNonNull(part);
        add(expression);
        return name(part, expression);
    }

    /**
     * Adds quadratic terms.
     *
     * @param terms the terms
     * @return this objective
     */
    public ObjectiveBuilder add(Quadratic terms) {
        return addTo(Objective.UNNAMED, terms);
    }

    /**
     * Adds quadratic terms to a named part.
     *
     * @param part the name, as for a linear part, with which it may be shared
     * @param terms the terms
     * @return this objective
     */
    public ObjectiveBuilder add(String part, Quadratic terms) {
        return addTo(Objects.requireNonNull(part), terms).name(part, Expression.of(0));
    }

    ObjectiveBuilder addTo(String part, Quadratic terms) {
        Objects.requireNonNull(terms, "in the objective, the quadratic terms are null")
                .forEachVariable(variable -> owner.columnOf(variable, this));
        quadratics.merge(part, terms, Quadratic::plus);
        return this;
    }

    /** Notes a part whose terms have been added. */
    ObjectiveBuilder name(String part, Expression expression) {
        parts.merge(part, expression, Expression::plus);
        return this;
    }

    /**
     * Lets later objectives make this one worse than its best value, by the larger of two amounts. By default they may not.
     *
     * @param absolute an amount in the units of the objective
     * @param relative a share of the size of its best value, such as 0.02
     * @return this objective
     */
    public ObjectiveBuilder tolerance(double absolute, double relative) {
        if (!(absolute >= 0 && relative >= 0 && Double.isFinite(absolute + relative))) {
            throw new IllegalArgumentException("the tolerances of an objective must be finite and not negative");
        }
        absoluteTolerance = absolute;
        relativeTolerance = relative;
        return this;
    }

    Sense sense() {
        return sense;
    }

    /** Takes over an objective in which the columns from {@code variables} on are results of functions. */
    ObjectiveBuilder copy(Objective source, int variables) {
        for (int j = 0; j < source.costs.length; j++) {
            record(j < variables ? j : ~(j - variables), source.costs[j]);
        }

        return addConstant(source.constant).tolerance(source.absoluteTolerance, source.relativeTolerance);
    }

    Objective build(Columns columns) {
        double[] all = Arrays.copyOf(costs.toDoubleArray(), columns.count());
        functionCosts.getElements(0, all, columns.firstFunction(), functionCosts.size());
        Map<String, Quadratic> flat = new LinkedHashMap<>();
        for (Map.Entry<String, Quadratic> part : quadratics.entrySet()) {
            List<Quadratic.Product> products = part.getValue().products();
            if (!products.isEmpty()) {
                flat.put(part.getKey(), Quadratic.of(products));
            }
        }
        return new Objective(
                columns,
                sense,
                all,
                constant(),
                absoluteTolerance,
                relativeTolerance,
                new LinkedHashMap<>(parts),
                flat);
    }
}
