package dev.afp.bench.modelling;

import dev.afp.model.ConstraintBuilder;
import dev.afp.model.Expression;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.model.Variables2;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The time to build one model in three ways. It has a variable for every ten nonzeros, and a hundred terms in each row. */
public enum BuildTimes {
    /** Arrays of variables, and terms added to each row. */
    TERMS,
    /** Indexed variables, and a sum of products for each row. */
    SUMS,
    /** Indexed variables, and an expression that grows term by term. */
    CHAINS;

    private static final List<Integer> COLUMNS = IntStream.range(0, 100).boxed().toList();
    private static final int ROWS_PER_GROUP = 10;
    private static final int REPEATS = 5;
    private static final int HUGE = 10_000_000;

    /** The least of a few tries. */
    public double seconds(int nonzeros) {
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < (nonzeros > HUGE ? 2 : REPEATS); k++) {
            System.gc();
            long began = System.nanoTime();
            List<Integer> groups = IntStream.range(0, nonzeros / COLUMNS.size() / ROWS_PER_GROUP)
                    .boxed()
                    .toList();
            if ((this == TERMS ? byTerms(groups) : byExpressions(groups)).nonzeroCount() != nonzeros) {
                throw new IllegalStateException("the model has the wrong size");
            }
            least = Math.min(least, (System.nanoTime() - began) / 1e9);
        }
        return least;
    }

    private static Model byTerms(List<Integer> groups) {
        ModelBuilder builder = Model.builder();
        Variable[][] x = new Variable[groups.size()][COLUMNS.size()];
        groups.forEach(group -> Arrays.setAll(x[group], column -> builder.binary("x[" + group + "," + column + "]")));
        for (int group : groups) {
            for (int k = 0; k < ROWS_PER_GROUP; k++) {
                ConstraintBuilder row = builder.constraint("row[" + group + "," + k + "]");
                for (int column : COLUMNS) {
                    row.add(1 + column + k, x[(group + k) % groups.size()][column]);
                }
                row.atMost(1000);
            }
        }
        return builder.build();
    }

    private Model byExpressions(List<Integer> groups) {
        ModelBuilder builder = Model.builder();
        Variables2<Integer, Integer> x = builder.binaries("x").over(groups, COLUMNS);
        for (int group : groups) {
            for (int k = 0; k < ROWS_PER_GROUP; k++) {
                builder.constraint("row", group, k)
                        .add(sum(x, (group + k) % groups.size(), k))
                        .atMost(1000);
            }
        }
        return builder.build();
    }

    private Expression sum(Variables2<Integer, Integer> x, int group, int shift) {
        if (this == SUMS) {
            return Expression.sum(COLUMNS, column -> 1 + column + shift, column -> x.get(group, column));
        }
        Expression sum = Expression.of(0);
        for (int column : COLUMNS) {
            sum = sum.plus(1 + column + shift, x.get(group, column));
        }
        return sum;
    }
}
