package dev.afp.bench.generate;

import dev.afp.model.Constraint;
import dev.afp.model.ConstraintBuilder;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.ObjectiveBuilder;
import dev.afp.model.Sense;
import dev.afp.model.Term;
import dev.afp.model.Variable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Small random models for differential testing, and permutations of given ones. */
public final class RandomMips {
    private RandomMips() {}

    /** Mixed rows around a hidden point; {@code wild} adds coefficients from 1e-9 to 1e9, and huge bounds. */
    public static Model generate(Random random, boolean wild) {
        ModelBuilder builder = Model.builder();
        ObjectiveBuilder objective = random.nextBoolean() ? builder.minimize() : builder.maximize();
        List<Variable> variables = new ArrayList<>();
        double[] hidden = new double[2 + random.nextInt(22)];
        for (int j = 0; j < hidden.length; j++) {
            Variable variable = variable(builder, "x" + j, random, wild);
            variables.add(variable);
            double value = random.nextInt(9) - 3 + (variable.isInteger() ? 0 : random.nextInt(4) / 4.0);
            hidden[j] = Math.max(variable.lower(), Math.min(variable.upper(), value));
            objective.add(
                    random.nextInt(4) == 0 ? 0 : (random.nextInt(41) - 20) / (random.nextBoolean() ? 1.0 : 4.0),
                    variable);
        }
        double[] row = new double[hidden.length];
        for (int i = 1 + random.nextInt(18); i > 0; i--) {
            fill(row, variables, random, wild);
            ConstraintBuilder constraint = builder.constraint();
            double activity = 0;
            for (int j = 0; j < row.length; j++) {
                constraint.add(row[j], variables.get(j));
                activity += row[j] * hidden[j];
            }
            double side = activity + (random.nextInt(25) == 0 ? random.nextInt(9) - 4.5 : 0);
            switch (random.nextInt(7)) {
                case 0 -> constraint.equalTo(side);
                case 1 -> constraint.between(side - random.nextInt(4), side + random.nextInt(4));
                case 2, 3 -> constraint.atLeast(side - random.nextInt(3));
                default -> constraint.atMost(side + random.nextInt(6) / 2.0);
            }
        }
        return builder.build();
    }

    private static Variable variable(ModelBuilder builder, String name, Random random, boolean wild) {
        double huge = wild ? 1e9 : 30;
        double lower = random.nextInt(12) == 0
                ? (random.nextBoolean() ? -huge : Double.NEGATIVE_INFINITY)
                : random.nextInt(3) == 0 ? -random.nextInt(6) : 0;
        double upper =
                random.nextInt(8) == 0 ? (random.nextBoolean() ? huge : Double.POSITIVE_INFINITY) : random.nextInt(12);
        return switch (random.nextInt(4)) {
            case 0 -> builder.continuous(name, lower, upper);
            case 1 -> builder.integer(name, lower, upper);
            default -> builder.binary(name);
        };
    }

    /** A new row, a big-M row, or one that is parallel or nearly parallel to the last. */
    private static void fill(double[] row, List<Variable> variables, Random random, boolean wild) {
        int kind = random.nextInt(10);
        if (kind == 0) {
            row[random.nextInt(row.length)] += wild ? 1e-7 : random.nextInt(2);
            return;
        }
        Arrays.fill(row, 0);
        int spread = random.nextBoolean() ? 2 : 20;
        boolean signed = random.nextBoolean();
        for (int k = kind < 3 ? 2 : 2 + random.nextInt(8); k > 0; k--) {
            int j = random.nextInt(row.length);
            row[j] = (1 + random.nextInt(spread)) * (signed && random.nextBoolean() ? -1 : 1);
            if (kind < 3 && variables.get(j).isInteger() && variables.get(j).upper() == 1) {
                row[j] = wild ? -1e9 : -1000;
            } else if (wild && random.nextInt(6) == 0) {
                row[j] *= Math.pow(10, random.nextInt(18) - 9);
            }
        }
    }

    /** Zero, or as often any power of ten from -12 to -1. */
    public static int rowPower(Random random) {
        return random.nextBoolean() ? 0 : -1 - random.nextInt(12);
    }

    /** The same model, which has no logic, with each row multiplied by a {@link #rowPower}. */
    public static Model withShrunkRows(Model model, Random random) {
        ModelBuilder builder = model.toBuilder();
        for (Constraint row : model.constraints()) {
            int power = model.terms(row).isEmpty() ? 0 : rowPower(random);
            builder.remove(row)
                    .constraint(row.name())
                    .sum(model.terms(row), term -> shifted(term.coefficient(), power), Term::variable)
                    .between(shifted(row.lower(), power), shifted(row.upper(), power));
        }
        return builder.build();
    }

    private static double shifted(double value, int power) {
        return Double.isFinite(value)
                ? Double.parseDouble(
                        BigDecimal.valueOf(value).scaleByPowerOfTen(power).toString())
                : value;
    }

    /** The same model with its rows and columns in another order. */
    public static Model permuted(Model model, Random random) {
        ModelBuilder builder = Model.builder();
        ObjectiveBuilder objective = model.sense() == Sense.MAXIMIZE ? builder.maximize() : builder.minimize();
        objective.addConstant(model.objectiveConstant());
        Variable[] copies = new Variable[model.variables().size()];
        for (Variable variable : shuffled(model.variables(), random)) {
            copies[variable.index()] = variable.isInteger()
                    ? builder.integer("x" + variable.index(), variable.lower(), variable.upper())
                    : builder.continuous("x" + variable.index(), variable.lower(), variable.upper());
            objective.add(model.cost(variable), copies[variable.index()]);
        }
        for (Constraint row : shuffled(model.constraints(), random)) {
            builder.constraint()
                    .sum(
                            model.terms(row),
                            Term::coefficient,
                            term -> copies[term.variable().index()])
                    .between(row.lower(), row.upper());
        }
        return builder.build();
    }

    private static <T> List<T> shuffled(List<T> items, Random random) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }
}
