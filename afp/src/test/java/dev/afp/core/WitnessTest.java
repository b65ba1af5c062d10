package dev.afp.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.SmallMips;
import dev.afp.StructuredMips;
import dev.afp.engine.Part;
import dev.afp.engine.Plan;
import dev.afp.engine.Workers;
import dev.afp.lp.LpMethod;
import dev.afp.model.Model;
import dev.afp.problem.Problem;
import dev.afp.pump.PumpPlan;
import dev.afp.tree.Root;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

class WitnessTest {
    private static final class Audit implements Witness.Auditor {
        private final Set<String> passed = new HashSet<>();
        private final Set<String> failed = new HashSet<>();

        @Override
        public void checked(String step, boolean kept) {
            (kept ? passed : failed).add(step);
        }

        @Override
        public void replaced() {}
    }

    private static Audit follow(Problem problem, double[] point) {
        Audit audit = new Audit();
        Search search = SmallMips.search(problem, 0);
        search.witness = new Witness(problem, point, audit);
        Set<Part> heuristics =
                Set.of(Part.LOCAL_SEARCH, Part.LEARNING, Part.LNS, Part.PUMP, Part.DIVES, Part.FIRST_ORDER);
        Workers.run(search, new Plan(heuristics, false, LpMethod.AUTO, 1 << 24, PumpPlan.USUAL, false, null), 1);
        return audit;
    }

    @Property(seed = "1", tries = 200)
    void noStepRulesOutAnOptimum(@ForAll Random random) {
        Model model = StructuredMips.network(random);
        Problem problem = Problem.of(model);
        Optional<double[]> optimum =
                SmallMips.feasiblePoints(model).stream().min(Comparator.comparingDouble(problem::objective));
        Assume.that(optimum.isPresent());
        Audit audit = follow(problem, optimum.orElseThrow());
        assertThat(audit.failed).isEmpty();
        Statistics.label("cuts")
                .collect(audit.passed.contains("the cuts"))
                .coverage(seen -> seen.check(true).percentage(share -> share > 30));
    }

    @Test
    void aPointThatIsNoSolutionIsReportedAsRuledOut() {
        Problem problem = Problem.of(SmallMips.hardKnapsack(12));
        Search search = SmallMips.search(problem, 0);
        Audit audit = new Audit();
        search.witness = new Witness(problem, problem.upper, audit);
        new Root(search).advance();
        assertThat(audit.failed).containsExactlyInAnyOrder("the cuts", "the root's bound");
    }
}
