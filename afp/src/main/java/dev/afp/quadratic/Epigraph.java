package dev.afp.quadratic;

import dev.afp.core.Cut;
import dev.afp.numerics.Tolerances;
import java.util.Map;
import java.util.TreeMap;

/** A convex term of the objective, measured from its centre, and the column t that must be at least that term. */
interface Epigraph {
    int column();

    /** The term at a whole point. */
    double valueAt(double[] point);

    /** The most that any of its cuts asks of t at a relaxed point. */
    default double requiredAt(double[] point) {
        return valueAt(point);
    }

    /** The cut that asks for that. */
    Cut tangentAt(double[] point);

    /** The row Σ value·x[index] − t ≤ side, whose side allows for the rounding of its numbers. */
    default Cut cut(int[] index, double[] value, double side) {
        Map<Integer, Double> terms = new TreeMap<>(Map.of(column(), -1.0));
        for (int k = 0; k < index.length; k++) {
            terms.merge(index[k], value[k], Double::sum);
        }
        terms.values().removeIf(coefficient -> coefficient == 0);
        return Cut.of(
                terms.keySet().stream().mapToInt(Integer::intValue).toArray(),
                terms.values().stream().mapToDouble(Double::doubleValue).toArray(),
                side + Tolerances.SUM_ROUNDING * Math.abs(side));
    }
}
