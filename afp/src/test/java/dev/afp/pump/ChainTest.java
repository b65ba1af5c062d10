package dev.afp.pump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.SmallMips;
import dev.afp.StructuredMips;
import dev.afp.core.Search;
import dev.afp.model.ConstraintBuilder;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Sense;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

class ChainTest {
    private static Chain chainAtOrigin(Problem problem, long seed) {
        Chain chain = new Chain(new Hinges(problem, Budget.unlimited()), Budget.unlimited(), new Rng(seed));
        chain.load(new double[problem.columnCount], problem.lower, problem.upper);
        return chain;
    }

    /** A small model in which some rows may be missed at a price, by whole or continuous amounts, with or without a limit. */
    private static Model withSlacks(Random random) {
        Model plain = SmallMips.generate(random, 2);
        ModelBuilder builder = plain.toBuilder();
        for (int row = 0; row < 2; row++) {
            ConstraintBuilder sum = builder.constraint();
            plain.variables().forEach(variable -> sum.add(random.nextInt(-2, 3), variable));
            for (int sign = -1; sign <= 1; sign += 2) {
                Variable slack = random.nextBoolean()
                        ? builder.integer("slack" + row + sign, 0, 2)
                        : builder.continuous("slack" + row + sign, 0, random.nextBoolean() ? 1.5 : 100);
                sum.add(sign, slack);
                (plain.sense() == Sense.MINIMIZE ? builder.minimize() : builder.maximize())
                        .add(Problem.sign(plain) * random.nextInt(4), slack);
            }
            sum.equalTo(random.nextInt(-2, 3));
        }
        return builder.build();
    }

    private static Problem problem(Random random) {
        return Problem.of(random.nextBoolean() ? withSlacks(random) : StructuredMips.network(random))
                .withWholeBounds(0);
    }

    @Property(seed = "1", tries = 300)
    void itsRunningSumsAgreeWithTheProblemAtEverySweep(@ForAll Random random) {
        Problem problem = problem(random);
        Chain chain = chainAtOrigin(problem, random.nextLong());
        for (int sweep = 0; sweep < 30; sweep++) {
            chain.sweep(0, true);
            double[] point = chain.state.x.clone();
            chain.state.hinges.slacks.fill(point);

            assertThat(problem.rounded(point)).containsExactly(point, within(1e-9));
            if (chain.state.violated.size == 0) {
                assertThat(problem.satisfies(point)).isTrue();
                assertThat(chain.state.objective()).isCloseTo(problem.objective(point), within(1e-5));
            } else {
                assertThat(problem.satisfies(point, 1e-8)).isFalse();
            }
            Statistics.label("holds")
                    .collect(chain.state.violated.size == 0)
                    .coverage(seen -> seen.check(true).percentage(share -> share > 20 && share < 98));
        }
    }

    @Property(seed = "2", tries = 300)
    void aMoveKnowsItsChangeOfEnergyAndCanBeUndone(@ForAll Random random) {
        Problem problem = problem(random);
        ChainState state = chainAtOrigin(problem, 0).state;
        Assume.that(!state.movable.isEmpty());
        CompoundMove move = new CompoundMove(state);
        Repairs repairs = new Repairs(state, move, new Rng(1));
        for (int step = 0; step < 30; step++) {
            double[] point = state.x.clone();
            double[] terms = state.term.clone();
            double energy = state.energy();
            int j = state.movable.getInt(random.nextInt(state.movable.size()));
            move.add(
                    j,
                    state.x[j] < state.upper[j]
                            ? Math.min(1, state.room(j, true))
                            : -Math.min(1, state.room(j, false)));
            int worst = move.worstHinge();
            if (worst >= 0) {
                repairs.ease(worst, move.secondWorst, 2);
            }
            double change = move.change;
            if (random.nextBoolean()) {
                move.commit();
                assertThat(state.energy() - energy).isCloseTo(change, within(1e-6 + 1e-9 * Math.abs(energy)));
            } else {
                move.undo();
                assertThat(state.x).containsExactly(point);
                assertThat(state.term).containsExactly(terms);
            }
        }
    }

    private static Problem freeBinaries() {
        ModelBuilder builder = Model.builder();
        IntStream.range(0, 200).forEach(j -> builder.minimize().add(1000, builder.binary("x" + j)));
        return Problem.of(builder.build());
    }

    @Test
    void withoutHeatItNeverGoesUphill() {
        Chain chain = chainAtOrigin(freeBinaries(), 0);
        for (int sweep = 0; sweep < 300; sweep++) {
            chain.sweep(0, false);
        }

        assertThat(chain.moves).isGreaterThan(10_000);
        assertThat(chain.accepted).isZero();
    }

    /** As many moves go down as up, and none is level. */
    @Test
    void theTemperatureIsSteeredToTheRungsShareOfUphillMoves() {
        Chain chain = chainAtOrigin(freeBinaries(), 0);
        chain.rung = new Rung(0.1, 1);
        IntStream.range(0, 300).forEach(sweep -> chain.sweep(0, true));
        long moves = chain.moves;
        long accepted = chain.accepted;
        IntStream.range(0, 300).forEach(sweep -> chain.sweep(0, true));

        assertThat((chain.accepted - accepted) / (2.0 * (chain.moves - moves))).isCloseTo(0.1, within(0.01));
    }

    private static Search annealed(Problem problem, long seed, long work) {
        Search search = SmallMips.search(problem, seed);
        Annealer annealer = new Annealer(new AnnealedPump(search, PumpPlan.USUAL));
        while (search.budget.work() < work) {
            annealer.run(work / 20);
        }
        return search;
    }

    @Property(seed = "3", tries = 150)
    void aloneItFindsNearlyAllOptimaOfSmallModels(@ForAll Random random) {
        Model model = SmallMips.generate(random, 1);
        double optimum = SmallMips.optimum(model);
        Search search = annealed(Problem.of(model).withWholeBounds(0), random.nextLong(), 3_000_000);

        assertThat(search.objective()).isGreaterThanOrEqualTo(optimum - 1e-5);
        Statistics.label("holds")
                .collect(search.objective() <= optimum + 1e-5)
                .coverage(seen -> seen.check(true).percentage(share -> share > 95));
    }

    /** By the rearrangement inequality, the best assignment pairs the largest factor with the smallest. */
    @Test
    void swapsAcrossGroupsReachTheBestAssignment() {
        int n = 20;
        ModelBuilder builder = Model.builder();
        List<ConstraintBuilder> groups =
                IntStream.range(0, 2 * n).mapToObj(k -> builder.constraint()).toList();
        for (int k = 0; k < n * n; k++) {
            Variable pair = builder.binary("pair" + k);
            groups.get(k / n).add(pair);
            groups.get(n + k % n).add(pair);
            builder.minimize().add((k / n) * (k % n), pair);
        }
        groups.forEach(group -> group.equalTo(1));

        assertThat(annealed(Problem.of(builder.build()), 0, 200_000_000).objective())
                .isEqualTo(IntStream.range(0, n).map(k -> k * (n - 1 - k)).sum());
    }
}
