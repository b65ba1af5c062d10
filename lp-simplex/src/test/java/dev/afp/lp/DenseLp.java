package dev.afp.lp;

import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A minimisation LP in plain arrays, which shares nothing with the solver. */
final class DenseLp {
    static final double NONE = Double.POSITIVE_INFINITY;

    record Row(double[] a, double lower, double upper) {
        double dot(double[] x) {
            return IntStream.range(0, a.length).mapToDouble(j -> a[j] * x[j]).sum();
        }

        /** The sum of the sizes of the terms, against which rounding errors are judged. */
        double magnitude(double[] x) {
            return IntStream.range(0, a.length)
                    .mapToDouble(j -> Math.abs(a[j] * x[j]))
                    .sum();
        }
    }

    final double[] cost;
    final double[] lower;
    final double[] upper;
    final List<Row> rows = new ArrayList<>();

    DenseLp(int columns) {
        cost = new double[columns];
        lower = new double[columns];
        upper = new double[columns];
    }

    int columns() {
        return cost.length;
    }

    Row objective() {
        return new Row(cost, -NONE, NONE);
    }

    Model toModel() {
        ModelBuilder builder = Model.builder();
        List<Variable> variables = new ArrayList<>();
        for (int j = 0; j < columns(); j++) {
            variables.add(builder.continuous("x" + j, lower[j], upper[j]));
            builder.minimize().add(cost[j], variables.get(j));
        }
        for (Row row : rows) {
            builder.constraint().sum(variables, x -> row.a()[x.index()], x -> x).between(row.lower(), row.upper());
        }
        return builder.build();
    }

    @Override
    public String toString() {
        return "min " + Arrays.toString(cost) + " within " + Arrays.toString(lower) + " and " + Arrays.toString(upper)
                + rows.stream()
                        .map(row -> "\n" + row.lower() + " <= " + Arrays.toString(row.a()) + " <= " + row.upper())
                        .collect(Collectors.joining());
    }
}
