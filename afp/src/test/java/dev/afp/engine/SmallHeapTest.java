package dev.afp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.SmallMips;
import dev.afp.StructuredMips;
import dev.afp.core.Search;
import dev.afp.core.Verdict;
import dev.afp.lp.LpMethod;
import dev.afp.memory.Footprint;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import dev.afp.pump.PumpPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SmallHeapTest {
    private final List<Part> leftOut = new ArrayList<>();

    /** About the least heap that has room for each part alone, so that every turn shelves the other tasks. */
    private Plan tightest(Problem problem) {
        leftOut.clear();
        for (long heap = 100; ; heap += heap / 20) {
            Plan plan = new Plan(Set.of(), false, LpMethod.AUTO, heap, PumpPlan.USUAL, false, leftOut::add);
            Plan rest = plan.beside(Footprint.model(problem) + Footprint.problem(problem));
            if (Arrays.stream(Part.values()).allMatch(part -> rest.fits(part, problem))) {
                assertThat(rest.spare(problem)).isNegative();
                return plan;
            }
        }
    }

    @Property(seed = "1", tries = 300)
    void tasksThatTakeTurnsAtTheHeapProveTheOptimum(@ForAll Random random) {
        Model model = random.nextBoolean() ? StructuredMips.network(random) : SmallMips.generate(random, 2);
        Problem problem = Problem.of(model);
        Search search = SmallMips.search(problem, 0);
        assertThat(Workers.run(search, tightest(problem), 1)).isEqualTo(Verdict.CLOSED);
        assertThat(Math.min(search.objective(), 1e9)).isCloseTo(Math.min(SmallMips.optimum(model), 1e9), within(1e-5));
    }

    /** Each row holds a quarter of the items. That is too sparse for the lattice, so the tree must give the proof. */
    private static Model sparseKnapsack() {
        Random random = new Random(1);
        ModelBuilder builder = Model.builder();
        List<Variable> items =
                IntStream.range(0, 48).mapToObj(j -> builder.binary("item" + j)).toList();
        List<Variable> shuffled = new ArrayList<>(items);
        for (int i = 0; i < 20; i++) {
            Collections.shuffle(shuffled, random);
            builder.constraint("limit" + i)
                    .sum(shuffled.subList(0, 12), x -> random.nextInt(1, 1000), x -> x)
                    .atMost(2500);
        }
        builder.maximize().sum(items, x -> random.nextInt(500, 700), x -> x);
        return builder.build();
    }

    @Test
    void aTreeOutlivesTheShelvingOfItsLpAndThePumpStillRuns() {
        Problem problem = Problem.of(sparseKnapsack());
        Search roomy = SmallMips.search(problem, 0);
        Workers.run(roomy, Plan.usual(1 << 26), 1);
        Search tight = SmallMips.search(problem, 0);
        assertThat(Workers.run(tight, tightest(problem), 1)).isEqualTo(Verdict.CLOSED);
        assertThat(tight.objective()).isEqualTo(roomy.objective());
        assertThat(tight.counters.nodes).isGreaterThan(100);
        assertThat(tight.counters.runs).isPositive();
        assertThat(leftOut).isEmpty();
    }
}
