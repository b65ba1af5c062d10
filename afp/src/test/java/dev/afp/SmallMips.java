package dev.afp;

import dev.afp.core.CheckingSink;
import dev.afp.core.Counters;
import dev.afp.core.Gap;
import dev.afp.core.Search;
import dev.afp.lp.LinearProgram;
import dev.afp.lp.LpStatus;
import dev.afp.model.ConstraintBuilder;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Random MIPs that are small enough to enumerate, and the enumeration. */
public final class SmallMips {
    /** Every integer variable lies within this distance of zero, by its bounds or by a row. */
    private static final int REACH = 3;

    private static final double NONE = Double.POSITIVE_INFINITY;

    private SmallMips() {}

    /** Knapsacks, equations, ranges and big-M rows around a hidden point; now and then infeasible, never unbounded. */
    public static Model generate(Random random, int mostContinuous) {
        ModelBuilder builder = Model.builder();
        List<Variable> variables = new ArrayList<>();
        for (int points = 1; points < 150; ) {
            Variable x = integer(builder, "x" + variables.size(), random);
            variables.add(x);
            points *= (int) Math.min(2 * REACH, x.upper() - x.lower()) + 1;
        }
        for (int k = random.nextInt(mostContinuous + 1); k > 0; k--) {
            variables.add(builder.continuous("y" + k, -random.nextInt(3), 1 + random.nextInt(9)));
        }
        double[] hidden = variables.stream()
                .mapToDouble(x -> Math.max(x.lower(), Math.min(x.upper(), random.nextInt(-1, 3))))
                .toArray();
        for (int i = random.nextInt(1, 7); i > 0; i--) {
            addRow(builder, variables, hidden, random);
        }
        (random.nextBoolean() ? builder.minimize() : builder.maximize())
                .sum(variables, x -> random.nextInt(-20, 21) / (x.index() == 0 ? 4.0 : 1), x -> x)
                .addConstant(random.nextInt(3) * 7.5);
        return builder.build();
    }

    private static Variable integer(ModelBuilder builder, String name, Random random) {
        return switch (random.nextInt(8)) {
            case 0 -> builder.integer(name, -random.nextInt(REACH + 1), random.nextInt(REACH + 1));
            case 1 -> {
                Variable free = builder.integer(name, -NONE, NONE);
                builder.constraint().add(2, free).between(-2 * REACH - 1, 2 * REACH + 1);
                yield free;
            }
            default -> builder.binary(name);
        };
    }

    private static void addRow(ModelBuilder builder, List<Variable> variables, double[] hidden, Random random) {
        int kind = random.nextInt(7);
        int largest = random.nextInt(3) == 0 ? 1 : 12;
        int least = random.nextBoolean() ? 0 : -largest;
        double[] a = random.doubles(hidden.length)
                .map(draw -> draw < 0.6 ? random.nextInt(least, largest + 1) : 0)
                .toArray();
        if (kind == 0) {
            a[0] = -10_000;
        }
        double side =
                IntStream.range(0, a.length).mapToDouble(j -> a[j] * hidden[j]).sum()
                        + (random.nextInt(8) == 0 ? random.nextInt(-9, 10) : 0);
        ConstraintBuilder row = builder.constraint().sum(variables, x -> a[x.index()], x -> x);
        switch (kind) {
            case 1 -> row.equalTo(side);
            case 2 -> row.between(side - random.nextInt(4), side + random.nextInt(4));
            case 3 -> row.atLeast(side - random.nextInt(4) / 2.0);
            default -> row.atMost(side + random.nextInt(4) / 2.0);
        }
    }

    /** For each feasible choice of the integer variables, its best point. */
    public static List<double[]> feasiblePoints(Model model) {
        List<double[]> found = new ArrayList<>();
        enumerate(model, LinearProgram.of(model), new double[model.variables().size()], 0, found);
        return found;
    }

    private static void enumerate(Model model, LinearProgram lp, double[] point, int next, List<double[]> found) {
        if (next < model.integerCount()) {
            Variable x = model.variables().get(next);
            for (point[next] = Math.max(-REACH, x.lower()); point[next] <= Math.min(REACH, x.upper()); point[next]++) {
                lp.setBounds(x, point[next], point[next]);
                enumerate(model, lp, point, next + 1, found);
            }
        } else if (next == point.length) {
            if (model.solution(point).check().isFeasible()) {
                found.add(point.clone());
            }
        } else if (lp.solve() == LpStatus.OPTIMAL) {
            found.add(model.variables().stream()
                    .mapToDouble(x -> x.isInteger() ? point[x.index()] : lp.value(x))
                    .toArray());
        }
    }

    /** In minimisation form; infinite if the model is infeasible. */
    public static double optimum(Model model) {
        return feasiblePoints(model).stream()
                .mapToDouble(Problem.of(model)::objective)
                .min()
                .orElse(NONE);
    }

    /** A knapsack with several rows, which takes a long search to close. */
    public static Model hardKnapsack(int items) {
        Random random = new Random(items);
        ModelBuilder builder = Model.builder();
        List<Variable> chosen = IntStream.range(0, items)
                .mapToObj(j -> builder.binary("item" + j))
                .toList();
        for (int i = 0; i < 8; i++) {
            builder.constraint("limit" + i)
                    .sum(chosen, x -> random.nextInt(1, 1000), x -> x)
                    .atMost(150.0 * items);
        }
        builder.maximize().sum(chosen, x -> random.nextInt(500, 700), x -> x);
        return builder.build();
    }

    public static Search search(Problem problem, long seed) {
        return new Search(
                problem, Budget.unlimited(), new Rng(seed), new Counters(), Gap.NONE, new CheckingSink(problem));
    }

    /** Whether a point meets a clause, which is pairs of a side and its signed value. */
    public static boolean meets(double[] point, int[] clause) {
        return IntStream.range(0, clause.length / 2)
                .anyMatch(k -> (clause[2 * k] % 2 == 0 ? 1 : -1) * point[clause[2 * k] / 2] >= clause[2 * k + 1]);
    }
}
