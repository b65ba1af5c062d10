package dev.afp.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.Improvement;
import dev.afp.Listener;
import dev.afp.Options;
import dev.afp.model.Solution;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.IntermediateSolver;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Optimisation.State;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;

class AfpIntegrationTest {
    private static ExpressionsBasedModel randomLp(long seed, boolean integer) {
        Random random = new Random(seed);
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        for (int j = 0; j < 5; j++) {
            model.addVariable()
                    .lower(0)
                    .upper(9)
                    .weight(random.nextInt(-999, 999) / 10.0)
                    .integer(integer && j < 3);
        }
        for (int i = 0; i < 3; i++) {
            Expression row = model.addExpression();
            double scale = i == 0 ? 10 : 0.1;
            model.getVariables().forEach(x -> row.set(x, scale * random.nextInt(1, 100)));
            double side = scale * random.nextInt(400, 1200);
            switch (random.nextInt(4)) {
                case 0 -> row.level(side);
                case 1 -> row.lower(side);
                case 2 -> row.upper(side);
                default -> row.lower(side).upper(1.3 * side);
            }
        }
        return model;
    }

    private static Map<String, Double> duals(Optimisation.Result result) {
        return result.getDualValues().stream()
                .filter(each -> each.getKey().getKey() instanceof Expression)
                .collect(Collectors.toMap(
                        each -> each.getKey().getKey().getName() + each.getKey().getValue(),
                        each -> each.doubleValue()));
    }

    @Property(seed = "1", tries = 200)
    void statesValuesAndPricesAreThoseOfOjAlgo(
            @ForAll Random random, @ForAll Optimisation.Sense sense, @ForAll boolean integer) {
        long seed = random.nextLong();
        Optimisation.Result theirs = sense.solve(randomLp(seed, integer));
        ExpressionsBasedModel model = randomLp(seed, integer);
        Optimisation.Result ours = sense.solve(model, AfpIntegration.INSTANCE);
        assertThat(ours.getState())
                .isIn(
                        theirs.getState().isFeasible() || model.validate(ours)
                                ? List.of(State.OPTIMAL)
                                : List.of(State.INFEASIBLE));
        if (theirs.getState().isOptimal()) {
            assertThat(model.validate(ours)).isTrue();
            // ojAlgo misses some integer optima, so only a worse value is a fault.
            assertThat((sense == Optimisation.Sense.MIN ? 1 : -1) * (ours.getValue() - theirs.getValue()))
                    .isLessThan(2e-4 * Math.abs(theirs.getValue()) + 1e-7);
        }
        if (theirs.getState().isOptimal() && !integer) {
            assertThat(duals(ours))
                    .hasSameSizeAs(duals(theirs))
                    .allSatisfy((key, dual) ->
                            assertThat(dual).isCloseTo(duals(theirs).get(key), within(1e-6)));
            assertThat(ours.getReducedGradient().orElseThrow().get().toRawCopy1D())
                    .containsExactly(
                            theirs.getReducedGradient().orElseThrow().get().toRawCopy1D(), within(1e-6));
        }
    }

    private static ExpressionsBasedModel knapsack() {
        Random random = new Random(1);
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        IntStream.range(0, 200).forEach(j -> model.addVariable().binary().weight(random.nextInt(500, 700)));
        for (int i = 0; i < 15; i++) {
            Expression row = model.addExpression().upper(30_000);
            model.getVariables().forEach(x -> row.set(x, random.nextInt(1, 1000)));
        }
        return model;
    }

    @Test
    void eachOfOjAlgosLimitsEndsASearchThatWouldTakeHours() {
        ExpressionsBasedModel model = knapsack();
        model.options.time_abort = 0;
        assertThat(model.maximise(AfpIntegration.INSTANCE).getState()).isEqualTo(State.FAILED);
        model = knapsack();
        model.options.time_suffice = 0;
        assertThat(model.maximise(AfpIntegration.INSTANCE).getState()).isEqualTo(State.FEASIBLE);
        model = knapsack();
        model.options.integer(IntegerStrategy.DEFAULT.withGapTolerance(NumberContext.of(2)));
        assertThat(model.maximise(AfpIntegration.INSTANCE).getState()).isEqualTo(State.OPTIMAL);
    }

    @Test
    void givenValuesAreTheStart() {
        ExpressionsBasedModel model = knapsack();
        model.getVariables().forEach(x -> x.setValue(model.indexOf(x) == 7 ? BigDecimal.ONE : BigDecimal.ZERO));
        model.options.time_suffice = 0;
        List<Improvement> heard = new ArrayList<>();
        model.maximise(AfpIntegration.with(Options.defaults(), new Listener() {
            @Override
            public void improved(Improvement improvement, Solution solution) {
                heard.add(improvement);
            }
        }));
        assertThat(heard.get(0).objective())
                .isEqualTo(model.getVariable(7).getContributionWeight().doubleValue());
    }

    @Test
    void anUnboundedModelComesWithAFeasiblePoint() {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Variable x = model.addVariable().lower(0).integer().weight(1);
        Variable y = model.addVariable().lower(0);
        Variable z = model.addVariable().lower(0);
        model.addExpression().set(x, 1).set(y, -2).set(z, 1).level(3.5);
        Optimisation.Result result = model.maximise(AfpIntegration.INSTANCE);
        assertThat(result.getState()).isEqualTo(State.UNBOUNDED);
        assertThat(model.validate(result)).isTrue();
    }

    @Test
    void quadraticRowsAndOrderedSetsAreLeftToOjAlgo() {
        ExpressionsBasedModel model = Optimisation.newEnvironment().newModel();
        Variable x = model.addVariable().binary();
        assertThat(AfpIntegration.INSTANCE.isCapable(model)).isTrue();
        ExpressionsBasedModel withSet = model.copy();
        withSet.addSpecialOrderedSet(withSet.getVariables(), 0, 1);
        ExpressionsBasedModel.resetPresolvers();
        model.addExpression().set(x, x, 1).upper(1);
        assertThat(List.of(model, withSet)).noneMatch(AfpIntegration.INSTANCE::isCapable);
    }

    @Test
    void aConvexObjectiveIsSolvedAndAnyOtherLeftToOjAlgo() {
        ExpressionsBasedModel model = Optimisation.newEnvironment().newModel();
        Variable x = model.addVariable().lower(0).upper(5).integer().weight(-5.2);
        Variable y = model.addVariable().lower(0).upper(5).weight(-1);
        var curvature = model.addExpression().set(x, x, 1).set(y, y, 1).weight(1);
        Optimisation.Result result = model.minimise(AfpIntegration.INSTANCE);
        assertThat(result.getState()).isEqualTo(State.OPTIMAL);
        assertThat(result.toRawCopy1D()).containsExactly(3, 0.5);

        curvature.set(x, y, 3);
        assertThat(AfpIntegration.INSTANCE.isCapable(model)).isFalse();
    }

    @Test
    void boundsThatAreUpdatedInPlaceHold() {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Variable x = model.addVariable().lower(0).upper(10).weight(3);
        Variable y = model.addVariable().lower(0).upper(10).weight(2);
        model.addExpression().set(x, 1).set(y, 1).upper(12);
        IntermediateSolver solver = model.prepare(Optimisation.Sense.MAX, source -> new IntermediateSolver(source) {
            @Override
            protected ExpressionsBasedModel.Integration<?> getIntegration() {
                return AfpIntegration.INSTANCE;
            }
        });
        assertThat(solver.solve().toRawCopy1D()).containsExactly(10, 2);
        solver.update(0, 0, 4);
        assertThat(solver.solve().toRawCopy1D()).containsExactly(4, 8);
        solver.update(y.level(1));
        assertThat(solver.solve().toRawCopy1D()).containsExactly(4, 1);
    }

    @Test
    void aLimitThatOnlyAfpWouldTakeForInfinityIsLeftToOjAlgo() {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Variable x = model.addVariable().lower(0).upper(1e19).weight(1);
        assertThat(AfpIntegration.INSTANCE.isCapable(model)).isTrue();
        x.upper(1e21);
        assertThat(AfpIntegration.INSTANCE.isCapable(model)).isFalse();
    }
}
