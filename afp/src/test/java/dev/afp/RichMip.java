package dev.afp;

import dev.afp.model.Constraint;
import dev.afp.model.ConstraintBuilder;
import dev.afp.model.Expression;
import dev.afp.model.Functions;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.ObjectiveBuilder;
import dev.afp.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A random model that uses every construct, and beside it the same model as plain Java on the points of a small grid. */
final class RichMip {
    private static final int REACH = 3;

    /** An expression, and its value at a point. */
    record Twin(Expression expression, ToDoubleFunction<double[]> value) {
        double at(double[] point) {
            return value.applyAsDouble(point);
        }
    }

    /** A constraint, its price or 0, and by how much a point misses it. */
    record Rule(Constraint constraint, double price, ToDoubleFunction<double[]> missed) {}

    /** An objective in minimisation form, and its tolerance. */
    record Goal(Twin twin, double sign, double tolerance) {}

    final Model model;
    final List<Rule> rules = new ArrayList<>();
    final List<Goal> goals = new ArrayList<>();

    private final Random random;
    private final ModelBuilder builder = Model.builder();
    private final List<Twin> binaries = new ArrayList<>();
    private final List<Twin> numbers = new ArrayList<>();

    RichMip(Random random, int objectives) {
        this.random = random;
        for (int j = 0; j < 5; j++) {
            boolean free = j >= 3 && random.nextInt(3) == 0;
            double reach = free ? Double.POSITIVE_INFINITY : REACH;
            Variable x = j < 3 ? builder.binary("b " + j) : builder.integer("x[" + j + "]", -reach, reach);
            Twin twin = new Twin(x, point -> point[x.index()]);
            (j < 3 ? binaries : numbers).add(twin);
            if (free) {
                rules.add(new Rule(
                        builder.constraint().add(x).between(-REACH, REACH),
                        0,
                        point -> excess(twin.at(point), -REACH, REACH)));
            }
        }
        numbers.addAll(binaries);
        for (int i = random.nextInt(1, 5); i > 0; i--) {
            addRule(builder.constraint("rule", i));
        }
        for (int rank = 0; rank < objectives; rank++) {
            Goal goal = new Goal(sum(2), random.nextBoolean() ? 1 : -1, random.nextInt(3));
            ObjectiveBuilder objective = rank == 0
                    ? goal.sign() > 0 ? builder.minimize() : builder.maximize()
                    : goal.sign() > 0 ? builder.thenMinimize() : builder.thenMaximize();
            objective.add("all", goal.twin().expression()).tolerance(goal.tolerance(), 0);
            goals.add(goal);
        }
        model = builder.build();
    }

    private static double excess(double value, double lower, double upper) {
        return Math.max(0, Math.max(lower - value, value - upper));
    }

    private void addRule(ConstraintBuilder row) {
        double price = random.nextInt(3) == 0 ? random.nextInt(1, 5) : 0;
        Twin guard = random.nextInt(3) == 0 ? condition(1) : null;
        if (guard != null) {
            if (random.nextBoolean()) {
                row.onlyIf(guard.expression());
            } else {
                row.onlyIfNot(Functions.not(guard.expression()));
            }
        }
        if (price > 0) {
            row.soft(price);
        }
        Rule rule = close(row, price);
        rules.add(new Rule(
                rule.constraint(),
                price,
                point -> guard == null || guard.at(point) == 1 ? rule.missed().applyAsDouble(point) : 0));
    }

    private Rule close(ConstraintBuilder row, double price) {
        Twin a = sum(2);
        Twin b = sum(1);
        Twin p = condition(2);
        Twin q = condition(1);
        List<Expression> both = List.of(p.expression(), q.expression());
        double side = random.nextInt(-3, 4);
        return switch (random.nextInt(9)) {
            case 0 ->
                new Rule(
                        row.eitherOr(
                                a.expression().atMost(side),
                                b.expression().atLeast(a.expression().plus(2)),
                                b.expression().equalTo(1)),
                        price,
                        x -> a.at(x) <= side || b.at(x) >= a.at(x) + 2 || b.at(x) == 1 ? 0 : 1);
            case 1 -> new Rule(row.implication(p.expression(), q.expression()), price, x -> p.at(x) > q.at(x) ? 1 : 0);
            case 2 -> new Rule(row.atMostOne(both), price, x -> p.at(x) * q.at(x));
            case 3 -> new Rule(row.exactlyOne(both), price, x -> p.at(x) == q.at(x) ? 1 : 0);
            case 4 -> new Rule(row.atLeastOne(both), price, x -> p.at(x) + q.at(x) == 0 ? 1 : 0);
            case 5 ->
                new Rule(row.add(a.expression()).equalTo(b.expression()), price, x -> Math.abs(a.at(x) - b.at(x)));
            case 6 ->
                new Rule(row.add(a.expression()).between(side, side + 2), price, x -> excess(a.at(x), side, side + 2));
            case 7 -> new Rule(row.add(a.expression()).atLeast(side), price, x -> Math.max(0, side - a.at(x)));
            default -> new Rule(row.add(a.expression()).atMost(side), price, x -> Math.max(0, a.at(x) - side));
        };
    }

    private Twin condition(int depth) {
        if (depth == 0 || random.nextInt(3) == 0) {
            return binaries.get(random.nextInt(binaries.size()));
        }
        Twin p = condition(depth - 1);
        Twin q = condition(depth - 1);
        return switch (random.nextInt(3)) {
            case 0 -> new Twin(Functions.not(p.expression()), x -> 1 - p.at(x));
            case 1 -> new Twin(Functions.and(p.expression(), q.expression()), x -> p.at(x) * q.at(x));
            default -> new Twin(Functions.or(p.expression(), q.expression()), x -> Math.signum(p.at(x) + q.at(x)));
        };
    }

    private Twin sum(int depth) {
        Twin a = term(depth);
        Twin b = term(depth);
        double first = random.nextInt(-4, 5) / 2.0;
        double second = random.nextInt(-2, 3);
        double constant = random.nextInt(-2, 3);
        return new Twin(
                a.expression().times(first).plus(second, b.expression()).plus(constant),
                x -> first * a.at(x) + second * b.at(x) + constant);
    }

    /** Results are used again now and then, so that one may be pressed from both sides. */
    private Twin term(int depth) {
        if (depth == 0 || random.nextBoolean()) {
            return numbers.get(random.nextInt(numbers.size()));
        }
        Twin a = sum(depth - 1);
        Twin b = sum(0);
        Twin p = condition(1);
        Twin result = switch (random.nextInt(6)) {
            case 0 ->
                new Twin(
                        Functions.max(a.expression(), b.expression(), p.expression()),
                        x -> Math.max(a.at(x), Math.max(b.at(x), p.at(x))));
            case 1 -> new Twin(Functions.min(a.expression(), 1), x -> Math.min(a.at(x), 1));
            case 2 -> new Twin(Functions.abs(a.expression()), x -> Math.abs(a.at(x)));
            case 3 -> new Twin(Functions.product(p.expression(), a.expression()), x -> p.at(x) * a.at(x));
            case 4 -> p;
            default -> piecewise(a);
        };
        numbers.add(result);
        return result;
    }

    /** As a line plus a hinge at each inner corner. */
    private Twin piecewise(Twin a) {
        double[] x = {-2, 0, 1, 3};
        double[] y = random.ints(4, -3, 4).asDoubleStream().toArray();
        double[] slope = IntStream.range(0, 3)
                .mapToDouble(k -> (y[k + 1] - y[k]) / (x[k + 1] - x[k]))
                .toArray();
        return new Twin(
                Functions.piecewise(a.expression(), x, y),
                point -> y[0]
                        + slope[0] * (a.at(point) - x[0])
                        + (slope[1] - slope[0]) * Math.max(0, a.at(point) - x[1])
                        + (slope[2] - slope[1]) * Math.max(0, a.at(point) - x[2]));
    }

    /** Every point with whole values up to this far from zero; the binaries stay binary. */
    static List<double[]> grid(int reach) {
        List<double[]> points = new ArrayList<>();
        for (int bits = 0; bits < 8; bits++) {
            for (int x = -reach; x <= reach; x++) {
                for (int y = -reach; y <= reach; y++) {
                    points.add(new double[] {bits & 1, bits >> 1 & 1, bits >> 2, x, y});
                }
            }
        }
        return points;
    }

    double violation(double[] point) {
        return rules.stream()
                .filter(rule -> rule.price() == 0)
                .mapToDouble(rule -> rule.missed().applyAsDouble(point))
                .sum();
    }

    List<double[]> feasiblePoints() {
        return grid(REACH).stream().filter(point -> violation(point) == 0).toList();
    }

    /** In minimisation form. */
    double cost(int rank, double[] point) {
        double penalties = rank > 0
                ? 0
                : rules.stream()
                        .mapToDouble(rule -> rule.price() * rule.missed().applyAsDouble(point))
                        .sum();
        return goals.get(rank).sign() * goals.get(rank).twin().at(point) + penalties;
    }
}
