package dev.afp;

import dev.afp.model.Constraint;
import dev.afp.model.ConstraintBuilder;
import dev.afp.model.Expression;
import dev.afp.model.Functions;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Term;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Small random MIPs with the structures that the rules of proving look for. Integer variables come first. */
public final class StructuredMips {
    private StructuredMips() {}

    /** A fixed-charge network with one source, and arcs that open at 1 or at 0. In one of three, flows cost nothing. */
    public static Model network(Random random) {
        ModelBuilder builder = Model.builder();
        int nodes = random.nextInt(3, 6);
        int flowCost = random.nextInt(3);
        List<Variable> switches = IntStream.range(0, 8)
                .mapToObj(arc -> builder.binary("open" + arc))
                .toList();
        List<ConstraintBuilder> balances =
                IntStream.range(0, nodes).mapToObj(node -> builder.constraint()).toList();
        for (Variable open : switches) {
            int to = 1 + open.index() % (nodes - 1);
            int from = open.index() < nodes - 1 ? random.nextInt(to) : (to + random.nextInt(1, nodes)) % nodes;
            Variable flow = builder.continuous("flow" + open.index(), 0, Double.POSITIVE_INFINITY);
            Expression isOpen = random.nextInt(4) == 0 ? Functions.not(open) : open;
            builder.constraint().add(flow).atMost(isOpen.times(random.nextBoolean() ? 500 : random.nextInt(4, 30)));
            balances.get(from).add(-1, flow);
            balances.get(to).add(random.nextInt(6) == 0 ? 0.5 : 1, flow);
            builder.minimize().add(random.nextInt(5, 40), isOpen).add(flowCost * random.nextInt(3), flow);
        }
        balances.get(0).atLeast(-200);
        balances.subList(1, nodes).forEach(balance -> balance.equalTo(random.nextInt(3) * random.nextInt(1, 9) / 2.0));
        return builder.build();
    }

    /** Short rows with small whole coefficients, as in packing, covering and parity problems. */
    public static Model parities(Random random, int count) {
        ModelBuilder builder = Model.builder();
        List<Variable> x = IntStream.range(0, count)
                .mapToObj(j -> builder.integer("x" + j, 0, j == 0 ? 2 : 1))
                .toList();
        for (int i = 0; i < count; i++) {
            ConstraintBuilder row = builder.constraint();
            random.ints(0, count)
                    .distinct()
                    .limit(random.nextInt(2, 5))
                    .forEach(j -> row.add(random.nextInt(6) == 0 ? random.nextInt(-3, 4) : 1, x.get(j)));
            int side = random.nextInt(1, 3);
            row.between(
                    random.nextInt(3) == 0 ? 1 : Double.NEGATIVE_INFINITY,
                    random.nextInt(5) == 0 ? Double.POSITIVE_INFINITY : side);
        }
        builder.maximize().sum(x, each -> random.nextInt(5, 12), each -> each);
        return builder.build();
    }

    /** A model that turns into itself when its blocks move round by one; now and then a single cost spoils that. */
    public static Model symmetric(Random random) {
        ModelBuilder builder = Model.builder();
        int blocks = random.nextInt(3, 6);
        int width = blocks == 3 ? 4 : blocks == 4 ? 3 : 2;
        int most = blocks == 5 && random.nextBoolean() ? 2 : 1;
        List<Variable> x = IntStream.range(0, blocks * width)
                .mapToObj(j -> builder.integer("x" + j, 0, j % width == 0 ? most : 1))
                .toList();
        for (int kind = random.nextInt(2, 5); kind > 0; kind--) {
            int[] columns = random.ints(0, x.size())
                    .distinct()
                    .limit(random.nextInt(3, 7))
                    .toArray();
            int[] weights = random.ints(columns.length, 2, 9).toArray();
            double side = Arrays.stream(weights).sum() / 2;
            boolean covers = random.nextInt(4) == 0;
            for (int turn = 0; turn < blocks; turn++) {
                ConstraintBuilder row = builder.constraint();
                for (int k = 0; k < columns.length; k++) {
                    row.add(weights[k], x.get((columns[k] + turn * width) % x.size()));
                }
                row.between(covers ? side - 2 : 0, covers ? 99 : side);
            }
        }
        int[] costs = random.ints(width, 3, 9).toArray();
        builder.maximize()
                .sum(x, each -> costs[each.index() % width], each -> each)
                .add(random.nextInt(8) == 0 ? 1 : 0, x.get(1));
        return builder.build();
    }

    /**
     * Binaries that open others, by inequalities or by an equation, and continuous columns that are whole at an optimum. Now and
     * then a cost, a coefficient or a second row spoils that.
     */
    public static Model followers(Random random) {
        ModelBuilder builder = Model.builder();
        List<Variable> x = IntStream.range(0, 8)
                .mapToObj(j -> builder.integer("x" + j, 0, j == 7 ? 2 : 1))
                .toList();
        List<Variable> all = new ArrayList<>(x);
        for (int k = 0; k < 2; k++) {
            all.add(builder.continuous("y" + k, 0, random.nextInt(2, 9) / (random.nextInt(6) == 0 ? 2.0 : 1)));
        }
        for (int leader = 0; leader < 2; leader++) {
            List<Variable> led = random.ints(2, all.size())
                    .distinct()
                    .limit(random.nextInt(1, 4))
                    .mapToObj(all::get)
                    .toList();
            double range = led.stream().mapToDouble(Variable::upper).sum()
                    + (random.nextInt(5) == 0 ? random.nextInt(-1, 2) : 0);
            Expression open = random.nextInt(4) == 0 ? Functions.not(x.get(leader)) : x.get(leader);
            builder.constraint()
                    .sum(led, each -> 1, each -> each)
                    .add(open.times(-range))
                    .between(random.nextInt(4) == 0 ? 0 : Double.NEGATIVE_INFINITY, 0);
        }
        for (int i = random.nextInt(2, 5); i > 0; i--) {
            ConstraintBuilder row = builder.constraint();
            random.ints(2, all.size())
                    .distinct()
                    .limit(3)
                    .forEach(j -> row.add(random.nextInt(8) == 0 ? random.nextInt(-2, 4) : 1, all.get(j)));
            row.atLeast(random.nextInt(1, 3) - (random.nextInt(8) == 0 ? 0.5 : 0));
        }
        builder.minimize()
                .sum(
                        all,
                        each -> each.index() < 2 ? random.nextInt(1, 9) : random.nextInt(3) * random.nextInt(-1, 4),
                        each -> each);
        return builder.build();
    }

    /** Few rows with small coefficients, so that columns differ little, and one is often better than another in every way. */
    public static Model nearTwins(Random random) {
        ModelBuilder builder = Model.builder();
        List<Variable> x = new ArrayList<>();
        for (int j = 0; j < 6; j++) {
            x.add(builder.integer("x" + j, j == 0 ? -1 : 0, j == 1 ? 2 : 1));
        }
        for (int j = random.nextInt(3); j > 0; j--) {
            x.add(builder.continuous("y" + j, 0, random.nextInt(1, 6) / 2.0));
        }
        for (int i = random.nextInt(2, 5); i > 0; i--) {
            int sign = random.nextInt(4) == 0 ? -1 : 1;
            ConstraintBuilder row = builder.constraint()
                    .sum(x, each -> sign * (random.nextInt(12) == 0 ? -1 : random.nextInt(5) / 2), each -> each);
            double side = sign * random.nextInt(1, 7) / 2.0;
            switch (random.nextInt(5)) {
                case 0 -> row.between(side - 1, side);
                case 1, 2 -> row.atMost(side);
                default -> row.atLeast(side);
            }
        }
        builder.minimize().sum(x, each -> random.nextInt(-3, 7), each -> each);
        return builder.build();
    }

    /** An equation, and rows that hold a multiple of all its terms, or of nearly all. */
    public static Model nestedRows(Random random) {
        ModelBuilder builder = Model.builder();
        List<Variable> x = new ArrayList<>();
        for (int j = 0; j < 6; j++) {
            x.add(builder.integer("x" + j, j == 0 ? -1 : 0, 1));
        }
        x.add(builder.continuous("y", 0, 3));
        int[] base = random.ints(x.size(), -1, 3).toArray();
        builder.constraint().sum(x, each -> base[each.index()], each -> each).equalTo(random.nextInt(1, 4));
        for (int i = random.nextInt(1, 4); i > 0; i--) {
            double factor = random.nextInt(-4, 5) / 2.0;
            double side = 2 * factor + random.nextInt(-2, 3);
            builder.constraint()
                    .sum(
                            x,
                            each -> base[each.index()] == 0 || random.nextInt(8) == 0
                                    ? random.nextInt(-1, 2)
                                    : factor * base[each.index()],
                            each -> each)
                    .between(random.nextBoolean() ? side - random.nextInt(4) : Double.NEGATIVE_INFINITY, side);
        }
        builder.minimize().sum(x, each -> random.nextInt(-5, 7), each -> each);
        return builder.build();
    }

    /** The models side by side, with the sum of their objectives in minimisation form. They have no logic. */
    public static Model sideBySide(List<Model> models) {
        ModelBuilder builder = Model.builder();
        for (int part = 0; part < models.size(); part++) {
            Model model = models.get(part);
            String prefix = "part" + part;
            List<Variable> x = model.variables().stream()
                    .map(old -> old.isInteger()
                            ? builder.integer(prefix + old.name(), old.lower(), old.upper())
                            : builder.continuous(prefix + old.name(), old.lower(), old.upper()))
                    .toList();
            copyRows(model, builder, x);
            builder.minimize()
                    .sum(model.variables(), old -> Problem.sign(model) * model.cost(old), old -> x.get(old.index()))
                    .addConstant(Problem.sign(model) * model.objectiveConstant());
        }
        return builder.build();
    }

    /** Switches that each toggle some lamps, with an integer for each lamp that counts the pairs of toggles. */
    public static Model lights(Random random) {
        ModelBuilder builder = Model.builder();
        List<Variable> x = IntStream.range(0, 4)
                .mapToObj(j ->
                        builder.integer("x" + j, j == 0 ? -1 : 0, j == 0 ? 0 : j == 1 && random.nextBoolean() ? 2 : 1))
                .toList();
        for (int lamp = random.nextInt(2, 5); lamp > 0; lamp--) {
            int side = random.nextInt(-1, 2);
            builder.constraint()
                    .sum(
                            x,
                            each -> random.nextInt(8) == 0 ? random.nextInt(-6, 7) / 2.0 : random.nextInt(2),
                            each -> each)
                    .add(-2, builder.integer("pairs" + lamp, -1, 1))
                    .between(side, side + (random.nextInt(10) == 0 ? 1 : 0));
        }
        builder.minimize().sum(x, each -> random.nextInt(-3, 7), each -> each);
        return builder.build();
    }

    /** Rows of few large weights, whose sums leave gaps. Now and then a weight or a side is not whole. */
    public static Model sparseSums(Random random) {
        ModelBuilder builder = Model.builder();
        List<Variable> x = IntStream.range(0, 5)
                .mapToObj(j -> builder.integer("x" + j, j == 0 ? -1 : 0, j == 1 ? 3 : 1))
                .toList();
        for (int i = random.nextInt(1, 3); i > 0; i--) {
            double unit = random.nextInt(10) == 0 ? 0.5 : 1;
            double side = unit * random.nextInt(-50, 300);
            ConstraintBuilder row = builder.constraint().sum(x, each -> unit * random.nextInt(-40, 140), each -> each);
            switch (random.nextInt(4)) {
                case 0 -> row.atMost(side);
                case 1 -> row.atLeast(side);
                default -> row.between(side - random.nextInt(3) * random.nextInt(20), side);
            }
        }
        builder.minimize().sum(x, each -> random.nextInt(-9, 10), each -> each);
        return builder.build();
    }

    /** Dense equations that a hidden point meets or just misses, in whole amounts or in cents. Some may be missed at a price. */
    public static Model balances(Random random) {
        ModelBuilder builder = Model.builder();
        List<Variable> x = IntStream.range(0, 7)
                .mapToObj(j -> builder.integer("x" + j, j == 0 ? -1 : 0, j < 2 ? 2 : 1))
                .toList();
        int[] hidden = random.ints(x.size(), 0, 2).toArray();
        for (int i = random.nextInt(1, 4); i > 0; i--) {
            double unit = random.nextBoolean() ? 0.01 : 1;
            int largest = random.nextBoolean() ? 20 : 1_000_000;
            int[] amounts = random.ints(x.size(), -largest / 4, largest).toArray();
            int total = IntStream.range(0, x.size())
                    .map(j -> amounts[j] * hidden[j])
                    .sum();
            ConstraintBuilder row = builder.constraint().sum(x, each -> unit * amounts[each.index()], each -> each);
            for (int slacks = random.nextInt(3); slacks > 0; slacks--) {
                Variable miss = builder.continuous("miss" + i + slacks, 0, Double.POSITIVE_INFINITY);
                row.add(slacks == 1 ? 1 : -1, miss);
                builder.minimize().add(random.nextInt(1, 4), miss);
            }
            row.equalTo(unit * (total + random.nextInt(3) / 2));
        }
        builder.minimize().sum(x, each -> random.nextInt(2) * random.nextInt(-9, 10), each -> each);
        return builder.build();
    }

    /** Customers whose whole demand comes from one depot each, by flows that only propagation ties to the choices. Some may split it. */
    public static Model singleSourcing(Random random) {
        ModelBuilder builder = Model.builder();
        int depots = 3;
        List<Variable> chosen = IntStream.range(0, 2 * depots)
                .mapToObj(k -> builder.binary("chosen" + k))
                .toList();
        List<ConstraintBuilder> loads =
                IntStream.range(0, depots).mapToObj(k -> builder.constraint()).toList();
        for (int first = 0; first < chosen.size(); first += depots) {
            List<Variable> own = chosen.subList(first, first + depots);
            builder.constraint().sum(own, each -> 1, each -> each).between(1, random.nextInt(4) == 0 ? 2 : 1);
            ConstraintBuilder served = builder.constraint();
            for (Variable choice : own) {
                Variable flow = builder.continuous("flow" + choice.index(), 0, Double.POSITIVE_INFINITY);
                builder.constraint().add(random.nextInt(1, 4), flow).atMost(choice.times(random.nextInt(15, 90)));
                served.add(random.nextInt(5) == 0 ? 0.7 : 1, flow);
                loads.get(choice.index() % depots).add(flow);
                builder.minimize().add(random.nextInt(-2, 9), choice).add(random.nextInt(1, 5), flow);
            }
            double demand = random.nextInt(5, 90) / 10.0;
            served.between(demand, demand + (random.nextInt(6) == 0 ? 1 : 0));
        }
        loads.forEach(load -> load.atMost(random.nextInt(4, 16)));
        return builder.build();
    }

    /** A dense graph of conflicts, each between two values of binaries and in a row of its own. */
    public static Model conflicts(Random random) {
        ModelBuilder builder = Model.builder();
        List<Expression> literals = IntStream.range(0, 8)
                .mapToObj(j -> builder.binary("x" + j))
                .<Expression>map(x -> random.nextInt(3) == 0 ? Functions.not(x) : x)
                .toList();
        for (int j = 0; j < literals.size(); j++) {
            builder.maximize().add(random.nextBoolean() ? random.nextInt(5, 9) : -1, literals.get(j));
            for (Expression earlier : literals.subList(0, j)) {
                if (random.nextInt(4) > 0) {
                    builder.constraint().add(earlier).add(literals.get(j)).atMost(1);
                }
            }
        }
        return builder.build();
    }

    /** Adds the model's rows over other variables, which stand for its own by index. */
    public static void copyRows(Model model, ModelBuilder builder, List<Variable> x) {
        for (Constraint row : model.constraints()) {
            builder.constraint()
                    .sum(
                            model.terms(row),
                            Term::coefficient,
                            term -> x.get(term.variable().index()))
                    .between(row.lower(), row.upper());
        }
    }
}
