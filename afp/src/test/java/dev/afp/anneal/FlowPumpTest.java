package dev.afp.anneal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.SmallMips;
import dev.afp.StructuredMips;
import dev.afp.heuristics.dive.ApproximateRelaxation;
import dev.afp.heuristics.dive.Rounding;
import dev.afp.local.Mending;
import dev.afp.lp.firstorder.FirstOrderLp;
import dev.afp.lp.firstorder.RoundingFlow;
import dev.afp.model.ConstraintBuilder;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import dev.afp.pump.PumpSettings;
import dev.afp.search.Search;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class FlowPumpTest {
    /** Short turns interrupt its runs. */
    @Property(seed = "1", tries = 150)
    void aloneItFindsMostOptima(@ForAll Random random) {
        Model model = random.nextBoolean() ? StructuredMips.parities(random, 10) : SmallMips.generate(random, 3);
        double optimum = SmallMips.optimum(model);
        Assume.that(Double.isFinite(optimum));
        Search search = SmallMips.search(Problem.of(model), random.nextLong());
        FlowPump pump = new FlowPump(
                search,
                new Rounding(search),
                new Mending(search),
                new ApproximateRelaxation(search),
                PumpSettings.PAPER);
        for (int turn = 0; turn < 40; turn++) {
            pump.run(turn % 2 == 0 ? 300 : 100_000);
        }
        assertThat(model.solution(search.incumbent()).check().violations()).isEmpty();
        assertThat(search.objective()).isGreaterThan(optimum - 1e-5);
        Statistics.label("optimal")
                .collect(search.objective() < optimum + 1e-5)
                .coverage(seen -> seen.check(true).percentage(share -> share > 85));
    }

    /** The relaxation's optimum is 1/8 everywhere, which no rounding turns into a square. */
    @Property(seed = "2", tries = 10)
    void theFlowAloneFreezesIntoALatinSquare(@ForAll long seed) {
        Problem problem = Problem.of(latinSquare(8));
        FirstOrderLp root = new FirstOrderLp(problem, Budget.unlimited());
        root.solve(0, 128);
        assertThat(problem.satisfies(problem.rounded(root.values()))).isFalse();
        Thermostat thermostat = new Thermostat(new RoundingFlow(root), problem.integers, false, Budget.unlimited());
        thermostat.start(1, 100, new Rng(seed));
        for (int round = 0; round < 300 && !thermostat.isSettled(); round++) {
            thermostat.round();
        }
        assertThat(problem.satisfies(problem.rounded(thermostat.nearest))).isTrue();
    }

    private static Model latinSquare(int order) {
        ModelBuilder builder = Model.builder();
        List<ConstraintBuilder> lines = IntStream.range(0, 3 * order * order)
                .mapToObj(line -> builder.constraint())
                .toList();
        for (int cell = 0; cell < order * order; cell++) {
            for (int symbol = 0; symbol < order; symbol++) {
                Variable holds = builder.binary("x" + cell + "_" + symbol);
                lines.get(cell).add(holds);
                lines.get((order + cell / order) * order + symbol).add(holds);
                lines.get((2 * order + cell % order) * order + symbol).add(holds);
            }
        }
        lines.forEach(line -> line.equalTo(1));
        return builder.build();
    }
}
