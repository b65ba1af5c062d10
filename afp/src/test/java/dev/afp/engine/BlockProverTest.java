package dev.afp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.Options;
import dev.afp.Result;
import dev.afp.SmallMips;
import dev.afp.Solver;
import dev.afp.Status;
import dev.afp.StructuredMips;
import dev.afp.core.Search;
import dev.afp.core.Verdict;
import dev.afp.core.structure.Components;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.problem.Problem;
import dev.afp.problem.Switches;
import dev.afp.sparse.Budget;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

class BlockProverTest {
    private static List<Model> parts(Random random) {
        return IntStream.range(0, random.nextInt(2, 5))
                .mapToObj(part -> random.nextBoolean() ? StructuredMips.network(random) : SmallMips.generate(random, 2))
                .toList();
    }

    @Property(seed = "1", tries = 100)
    void whatItFixesKeepsTheSumOfTheOptima(@ForAll Random random) {
        List<Model> parts = parts(random);
        double optimum = parts.stream().mapToDouble(SmallMips::optimum).sum();
        Plan plan = Plan.usual(1 << 26);
        BlockProver prover = BlockProver.of(SmallMips.search(Problem.of(StructuredMips.sideBySide(parts)), 0), plan);
        while (prover.isReady()) {
            prover.run(1000);
        }
        Statistics.label("fixed")
                .collect(prover.isOver())
                .coverage(seen -> seen.check(true).percentage(share -> share > 80));
        Search rest = SmallMips.search(prover.restart(), 0);
        assertThat(Workers.run(rest, plan, 1)).isEqualTo(Verdict.CLOSED);
        assertThat(Math.min(rest.objective(), 1e9)).isCloseTo(Math.min(optimum, 1e9), within(1e-5));
    }

    @Test
    void theTreesOfIndependentKnapsacksAddUp() {
        Model one = SmallMips.hardKnapsack(20);
        Options options = Options.defaults().withGap(0).withThreads(1).withWorkLimit(1);
        Result eight = Solver.solve(StructuredMips.sideBySide(Collections.nCopies(8, one)), options);
        assertThat(eight.status()).isEqualTo(Status.OPTIMAL);
        assertThat(eight.objective())
                .hasValue(-8 * Solver.solve(one, options).objective().orElseThrow());
    }

    @Test
    void aSwitchJoinsItsColumns() {
        ModelBuilder builder = Model.builder();
        builder.continuous("alone", 0, 1);
        builder.continuous("flow", 0, 9);
        builder.binary("open");
        Switches.Builder switches = new Switches.Builder();
        switches.add(2, 0, false, 1, true, 0);
        Components parts =
                new Components(Problem.of(builder.build()).withSwitches(switches.build(3)), Budget.unlimited());
        assertThat(parts.columns(1)).containsExactly(1, 2);
        assertThat(parts.problem(1).switches.holdAt(new double[] {5, 0}, 0)).isFalse();
        assertThat(parts.problem(1).switches.holdAt(new double[] {5, 1}, 0)).isTrue();
    }
}
