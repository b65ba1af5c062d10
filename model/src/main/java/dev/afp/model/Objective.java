package dev.afp.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;

/** One of a model's ranked objectives. It is immutable. */
public final class Objective {

    static final String UNNAMED = "other";

    final Columns columns;
    final double[] costs;
    final double constant;
    final double absoluteTolerance;
    final double relativeTolerance;

    /** The quadratic terms by the name of their part; those without one are under {@link #UNNAMED}, as in a report. */
    final Map<String, Quadratic> quadratics;

    private final Sense sense;
    private final Map<String, Expression> parts;

    Objective(
            Columns columns,
            Sense sense,
            double[] costs,
            double constant,
            double absoluteTolerance,
            double relativeTolerance,
            Map<String, Expression> parts,
            Map<String, Quadratic> quadratics) {
        this.quadratics = quadratics;
        this.columns = columns;
        this.sense = sense;
        this.costs = costs;
        this.constant = constant;
        this.absoluteTolerance = absoluteTolerance;
        this.relativeTolerance = relativeTolerance;
        this.parts = parts;
    }

    /** {@return its direction} */
    public Sense sense() {
        return sense;
    }

    /** {@return its linear terms and constant, without the prices of soft constraints} */
    public Expression expression() {
        TermList.Collector terms = new TermList.Collector();
        for (int column = 0; column < costs.length; column++) {
            if (costs[column] != 0) {
                terms.term(costs[column], columns.get(column));
            }
        }
        return terms.build(constant);
    }

    /** {@return whether it has quadratic terms} */
    public boolean isQuadratic() {
        return !quadratics.isEmpty();
    }

    /** {@return its quadratic terms, of all parts} */
    public Quadratic quadratic() {
        return Quadratic.sum(quadratics.values(), part -> part);
    }

    /** The value of those at a point. */
    double quadraticAt(Solution point) {
        double sum = 0;
        for (Quadratic part : quadratics.values()) {
            sum += part.valueAt(point);
        }
        return sum;
    }

    /** {@return the linear terms of its named parts, in the order of their creation} */
    public Map<String, Expression> parts() {
        return Collections.unmodifiableMap(parts);
    }

    /**
     * Tells how much worse later objectives may make this one.
     *
     * @param best its best value
     * @return the amount
     */
    public double toleranceAt(double best) {
        return Math.max(absoluteTolerance, relativeTolerance * Math.abs(best));
    }

    boolean isEmpty() {
        return constant == 0
                && parts.isEmpty()
                && !isQuadratic()
                && absoluteTolerance + relativeTolerance == 0
                && Arrays.stream(costs).allMatch(cost -> cost == 0);
    }

    /** The factor that makes it an objective to minimise. */
    double sign() {
        return sense == Sense.MAXIMIZE ? -1 : 1;
    }

    @Override
    public String toString() {
        return sense.name().toLowerCase(Locale.ROOT) + " " + expression() + (isQuadratic() ? " + " + quadratic() : "");
    }
}
