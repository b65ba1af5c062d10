package dev.afp.bench.generate;

import dev.afp.model.ConstraintBuilder;
import dev.afp.model.Expression;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Quadratic;
import dev.afp.model.Variable;
import dev.afp.sparse.Rng;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Unit commitment with least outputs, ramps, start costs, least times up and down, and a reserve. Names hold the absolute hour. */
public final class Commitment {
    private static final double RESERVE = 1.1;

    private record Unit(
            double least,
            double most,
            double fixedCost,
            double price,
            double curvature,
            double startCost,
            int leastHours) {}

    private final List<Unit> units = new ArrayList<>();
    private final long seed;

    public Commitment(int count, long seed) {
        this.seed = seed;
        Random random = new Random(Rng.mix(seed + count));
        for (int u = 0; u < count; u++) {
            double most = 50 + Math.rint(350 * random.nextDouble());
            units.add(new Unit(
                    Math.rint(most * (0.25 + 0.2 * random.nextDouble())),
                    most,
                    Math.rint(most * (2 + 3 * random.nextDouble())),
                    Math.rint(30 - most / 30 + 8 * random.nextDouble()),
                    (1 + 3 * random.nextDouble()) / most,
                    Math.rint(most * (5 + 10 * random.nextDouble())),
                    1 + (int) (most / 70)));
        }
    }

    private double demand(int hour) {
        double capacity = units.stream().mapToDouble(Unit::most).sum();
        return Math.rint(capacity
                * (0.58 + 0.2 * Math.sin(hour * Math.PI / 12) + 0.04 * new Random(Rng.mix(seed + hour)).nextDouble()));
    }

    /** The hours from the first on. {@code past} tells the value of a variable of an earlier hour by its name, or gives null if that is free. */
    public Model model(int first, int hours, boolean quadratic, Function<String, @Nullable Double> past) {
        ModelBuilder builder = Model.builder().name("commitment-" + units.size() + "x" + hours);
        Map<String, Variable> known = new HashMap<>();
        for (int hour = first; hour < first + hours; hour++) {
            ConstraintBuilder supply = builder.constraint(Family.name("supply", hour));
            ConstraintBuilder reserve = builder.constraint(Family.name("reserve", hour));
            for (int u = 0; u < units.size(); u++) {
                Unit unit = units.get(u);
                Variable on = builder.binary(Family.name("on", u, hour));
                Variable starts = builder.binary(Family.name("starts", u, hour));
                Variable output = builder.continuous(Family.name("output", u, hour), 0, unit.most);
                Stream.of(on, starts, output).forEach(variable -> known.put(variable.name(), variable));
                builder.constraint(Family.name("most", u, hour))
                        .add(output)
                        .add(-unit.most, on)
                        .atMost(0);
                builder.constraint(Family.name("least", u, hour))
                        .add(output)
                        .add(-unit.least, on)
                        .atLeast(0);
                linkToEarlier(
                        builder,
                        u,
                        hour,
                        name -> known.containsKey(name)
                                ? known.get(name)
                                : Optional.ofNullable(past.apply(name))
                                        .map(Expression::of)
                                        .orElse(null));
                supply.add(output);
                reserve.add(unit.most, on);
                builder.minimize()
                        .add(unit.fixedCost, on)
                        .add(unit.startCost, starts)
                        .add(unit.price, output);
                if (quadratic) {
                    builder.minimize().add(Quadratic.square(output).times(unit.curvature));
                }
            }
            supply.equalTo(demand(hour));
            reserve.atLeast(RESERVE * demand(hour));
        }
        return builder.build();
    }

    private void linkToEarlier(ModelBuilder builder, int u, int hour, Function<String, @Nullable Expression> find) {
        Unit unit = units.get(u);
        Expression on = Objects.requireNonNull(find.apply(Family.name("on", u, hour)));
        Expression starts = Objects.requireNonNull(find.apply(Family.name("starts", u, hour)));
        Expression output = Objects.requireNonNull(find.apply(Family.name("output", u, hour)));
        Expression recentStarts = Expression.sum(IntStream.range(0, unit.leastHours)
                .mapToObj(ago -> find.apply(Family.name("starts", u, hour - ago)))
                .filter(Objects::nonNull)
                .toList());
        builder.constraint(Family.name("up", u, hour)).require(recentStarts.atMost(on));
        Expression onBefore = find.apply(Family.name("on", u, hour - 1));
        Expression outputBefore = find.apply(Family.name("output", u, hour - 1));
        if (onBefore != null && outputBefore != null) {
            builder.constraint(Family.name("start", u, hour))
                    .require(on.minus(onBefore).atMost(starts));
            builder.constraint(Family.name("ramp", u, hour))
                    .require(output.minus(outputBefore).between(-unit.most / 2, unit.most / 2));
        }
        Expression onLongAgo = find.apply(Family.name("on", u, hour - unit.leastHours));
        if (onLongAgo != null) {
            builder.constraint(Family.name("down", u, hour))
                    .require(recentStarts.plus(onLongAgo).atMost(1));
        }
    }
}
