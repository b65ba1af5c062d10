package dev.afp.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.SmallMips;
import dev.afp.StructuredMips;
import dev.afp.core.Search;
import dev.afp.model.Model;
import dev.afp.problem.Problem;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class SymmetryProverTest {
    @Property(seed = "1", tries = 200)
    void aloneItProvesTheOptimumOfASymmetricModel(@ForAll Random random) {
        Model model = StructuredMips.symmetric(random);
        Search search = SmallMips.search(Problem.of(model), random.nextLong());
        search.budget.charge(1_000_000_000);
        SymmetryProver prover = new SymmetryProver(search, Plan.usual(1 << 26));
        while (prover.isReady() && search.isOpen()) {
            prover.run(1000);
        }
        Statistics.label("closed")
                .collect(search.isClosed())
                .coverage(seen -> seen.check(true).percentage(share -> share > 60));
        assertThat(search.objective())
                .isEqualTo(search.isClosed() ? SmallMips.optimum(model) : Double.POSITIVE_INFINITY);
    }
}
