package dev.afp.heuristics.lns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.Plans;
import dev.afp.SmallMips;
import dev.afp.core.Search;
import dev.afp.core.structure.Periods;
import dev.afp.engine.Engine;
import dev.afp.engine.Plan;
import dev.afp.model.Model;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import dev.afp.tree.Root;
import org.junit.jupiter.api.Test;

class RelaxAndFixTest {
    private static int periodOf(Variable variable) {
        return Integer.parseInt(variable.name().replaceAll(".*\\[|]", ""));
    }

    @Test
    void theOrderOfPeriodsIsFoundFromTheMatrix() {
        Model model = Plans.overPeriods(300);
        Periods periods = SmallMips.search(Problem.of(model), 0).structure.periods();
        assertThat(periods.linking).containsExactly(0);
        boolean forwards = periodOf(model.variables().get(periods.order[0])) < 150;
        for (int place = 0; place < periods.order.length; place++) {
            int period = periodOf(model.variables().get(periods.order[place]));
            assertThat(forwards ? period : 299 - period).isCloseTo(300 * place / periods.order.length, within(4));
        }
    }

    @Test
    void aKnapsackHasNoPeriods() {
        assertThat(SmallMips.search(Problem.of(SmallMips.hardKnapsack(50)), 0)
                        .structure
                        .periods()
                        .order)
                .isEmpty();
    }

    /** Returns the work for each period. */
    private static double roundFromTheRoot(int periods) {
        Search search = SmallMips.search(Problem.of(Plans.overPeriods(periods)), 0);
        new Root(search).advance();
        long before = search.budget.work();
        RelaxAndFix task = new RelaxAndFix(Engine.subMips(search, Plan.usual(1 << 27)));
        assertThat(task.isReady()).isTrue();
        do {
            task.run(search.usualTurn());
        } while (task.isMidway());
        assertThat(search.objective()).isBetween(search.bound(), 1.02 * search.bound());
        return (double) (search.budget.work() - before) / periods;
    }

    @Test
    void itRoundsTheRootAtACostThatFollowsTheHorizon() {
        assertThat(roundFromTheRoot(6000)).isLessThan(1.3 * roundFromTheRoot(3000));
    }
}
