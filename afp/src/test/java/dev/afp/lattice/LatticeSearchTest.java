package dev.afp.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.Options;
import dev.afp.Result;
import dev.afp.SmallMips;
import dev.afp.Solver;
import dev.afp.Status;
import dev.afp.StructuredMips;
import dev.afp.core.Search;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class LatticeSearchTest {
    /** Short turns, so that every step is also resumed. */
    private static void assertRightAlone(Model model, double leastClosed) {
        double optimum = SmallMips.optimum(model);
        Search search = SmallMips.search(Problem.of(model), 0);
        search.budget.charge(LatticeSearch.HEAD_START);
        search.raiseBound(Math.min(optimum, 0) - 50);
        LatticeSearch lattice = new LatticeSearch(search);
        for (int turn = 0; turn < 5000 && lattice.isReady() && search.isOpen(); turn++) {
            lattice.run(2000);
            assertThat(search.bound()).isLessThanOrEqualTo(optimum + 1e-6);
        }
        Statistics.label("closed")
                .collect(search.isClosed())
                .coverage(seen -> seen.check(true).percentage(share -> share > leastClosed));
        if (search.isClosed()) {
            assertThat(search.objective()).isCloseTo(optimum, within(1e-5));
        }
    }

    @Property(seed = "1", tries = 300)
    void aloneItProvesTheOptimumOfDenseEquations(@ForAll Random random) {
        assertRightAlone(StructuredMips.balances(random), 85);
    }

    @Property(seed = "2", tries = 300)
    void onAnyModelItClaimsOnlyWhatIsTrue(@ForAll Random random) {
        assertRightAlone(SmallMips.generate(random, 2), 80);
    }

    /** A tree would need about a billion nodes. */
    @Property(seed = "3", tries = 5)
    void theDefaultSolverMatchesPaymentsToInvoices(@ForAll Random random) {
        ModelBuilder builder = Model.builder();
        List<Variable> paid =
                IntStream.range(0, 36).mapToObj(j -> builder.binary("paid" + j)).toList();
        for (int kind = 0; kind < 2; kind++) {
            int[] cents = random.ints(paid.size(), 1000, 900_000).toArray();
            int total =
                    IntStream.range(0, cents.length / 2).map(j -> cents[2 * j]).sum();
            builder.constraint()
                    .sum(paid, each -> cents[each.index()] / 100.0, each -> each)
                    .equalTo(total / 100.0);
        }
        Result result = Solver.solve(builder.build(), Options.defaults().withWorkLimit(0.5));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    }
}
