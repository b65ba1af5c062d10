package dev.afp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.model.Constraint;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Sense;
import dev.afp.model.Solution;
import dev.afp.model.Term;
import dev.afp.model.Variable;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PricesTest {
    private static final Options EXACT = Options.defaults().withGap(0);

    private static Model relaxed(Model mixed) {
        ModelBuilder builder = Model.builder();
        List<Variable> x = mixed.variables().stream()
                .map(each -> builder.continuous(each.name(), each.lower(), each.upper()))
                .toList();
        mixed.constraints()
                .forEach(row -> builder.constraint()
                        .sum(
                                mixed.terms(row),
                                Term::coefficient,
                                term -> x.get(term.variable().index()))
                        .between(row.lower(), row.upper()));
        (mixed.sense() == Sense.MAXIMIZE ? builder.maximize() : builder.minimize())
                .sum(mixed.variables(), mixed::cost, each -> x.get(each.index()));
        return builder.build();
    }

    private static double optimum(ModelBuilder builder) {
        return Solver.solve(builder.build(), EXACT).objective().orElse(Double.NaN);
    }

    @Property(seed = "1", tries = 300)
    void withinItsRangeAChangeMovesTheOptimumByItsPrice(@ForAll Random random) {
        Model model = relaxed(SmallMips.generate(random, 3));
        Solution best = Solver.solve(model, EXACT).solution().orElse(null);
        if (best == null) {
            return;
        }
        Prices prices = Solver.prices(best, EXACT).orElseThrow();
        Variable x = model.variables().get(random.nextInt(model.variables().size()));
        Prices.Range costs = prices.costRange(x).orElseThrow();
        for (double cost : List.of(Math.max(costs.lower(), -100), Math.min(costs.upper(), 100))) {
            ModelBuilder edit = model.toBuilder();
            (model.sense() == Sense.MINIMIZE ? edit.minimize() : edit.maximize()).add(cost - model.cost(x), x);
            assertThat(optimum(edit))
                    .isCloseTo(
                            best.objective()
                                    + (cost - model.cost(x)) * prices.solution().value(x),
                            within(1e-5));
        }
        Constraint row =
                model.constraints().get(random.nextInt(model.constraints().size()));
        boolean upper = row.upper() - prices.solution().activity(row)
                <= prices.solution().activity(row) - row.lower();
        double side = upper ? row.upper() : row.lower();
        Prices.Range sides = prices.sideRange(row).orElseThrow();
        for (double moved : List.of(Math.max(sides.lower(), side - 50), Math.min(sides.upper(), side + 50))) {
            boolean equation = row.lower() == row.upper();
            ModelBuilder edit = model.toBuilder();
            edit.edit(row).between(upper && !equation ? row.lower() : moved, upper || equation ? moved : row.upper());
            assertThat(optimum(edit)).isCloseTo(best.objective() + prices.dual(row) * (moved - side), within(1e-5));
        }
    }

    /** The Wyndor Glass model of Hillier and Lieberman. */
    @Test
    void theRangesOfATextbookModelAreWhole() {
        ModelBuilder builder = Model.builder();
        Variable doors = builder.continuous("doors", 0, Double.POSITIVE_INFINITY);
        Variable windows = builder.continuous("windows", 0, Double.POSITIVE_INFINITY);
        builder.constraint().add(doors).atMost(4);
        builder.constraint().add(2, windows).atMost(12);
        builder.constraint().add(3, doors).add(2, windows).atMost(18);
        builder.maximize().add(3, doors).add(5, windows);
        Model model = builder.build();
        Prices prices = Solver.prices(Solver.solve(model).solution().orElseThrow(), EXACT)
                .orElseThrow();
        double none = Double.POSITIVE_INFINITY;
        assertThat(Stream.concat(
                                model.variables().stream().map(prices::costRange),
                                model.constraints().stream().map(prices::sideRange))
                        .flatMap(range -> Stream.of((float) range.orElseThrow().lower(), (float)
                                range.orElseThrow().upper()))
                        .mapToDouble(end -> Math.rint(1e6 * end) / 1e6 + 0.0)
                        .toArray())
                .containsExactly(0, 7.5, 2, none, 2, none, 6, 18, 12, 24);
    }

    @Test
    void aMixedModelIsPricedWithItsChoicesFixed() {
        ModelBuilder builder = Model.builder();
        Variable open = builder.binary("open");
        Variable made = builder.continuous("made", 0, 100);
        Variable bought = builder.semiContinuous("bought", 5, 50);
        Constraint capacity = builder.constraint().onlyIf(open).add(made).atMost(30);
        Constraint closed = builder.constraint().onlyIfNot(open).add(made).atMost(0);
        Constraint demand = builder.constraint().add(made).add(bought).atLeast(40);
        builder.minimize().add(20, open).add(2, made).add(5, bought);
        Prices prices = Solver.prices(Solver.solve(builder.build()).solution().orElseThrow(), EXACT)
                .orElseThrow();
        assertThat(List.of(prices.dual(capacity), prices.dual(closed), prices.dual(demand), prices.reducedCost(open)))
                .containsExactly(-3.0, 0.0, 5.0, 20.0);
        assertThat(prices.costRange(made)).isEmpty();
    }
}
