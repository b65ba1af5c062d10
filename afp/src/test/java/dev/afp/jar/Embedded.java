package dev.afp.jar;

import dev.afp.Solver;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A user's program: it builds a model in memory, solves it through the API, and gives the result. */
public final class Embedded implements Supplier<String> {
    static final String EXPECTED = "OPTIMAL, objective 22.0";

    @Override
    public String get() {
        ModelBuilder builder = Model.builder();
        List<Variable> items = IntStream.range(0, 6)
                .mapToObj(j -> builder.integer("item" + j, 0, 1))
                .toList();
        builder.constraint()
                .sum(items, item -> 3 + 2 * item.index(), item -> item)
                .atMost(20);
        builder.maximize().sum(items, item -> 4 + 2 * item.index(), item -> item);
        return Solver.solve(builder.build()).toString();
    }

    public static void main(String[] args) {
        System.out.print(new Embedded().get());
    }
}
