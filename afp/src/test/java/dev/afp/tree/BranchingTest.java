package dev.afp.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.SmallMips;
import dev.afp.core.PseudoCosts;
import dev.afp.core.propagation.Domain;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BranchingTest {
    /** Each binary is 1/2 in the relaxation. Rounding it either way costs half of its price. */
    private static Root halves(double... prices) {
        ModelBuilder builder = Model.builder();
        List<Variable> x = IntStream.range(0, prices.length)
                .mapToObj(j -> builder.binary("x" + j))
                .toList();
        for (int j = 0; j < prices.length; j++) {
            Variable off = builder.continuous("off" + j, 0, Double.isInfinite(prices[j]) ? 0.25 : 1);
            builder.constraint().add(off).add(-1, x.get(j)).atLeast(-0.5);
            builder.constraint()
                    .add(Double.isInfinite(prices[j]) ? 4 : 1, off)
                    .add(x.get(j))
                    .atLeast(0.5);
            builder.minimize().add(Double.isInfinite(prices[j]) ? 1 : prices[j], off);
        }
        Root root = new Root(SmallMips.search(Problem.of(builder.build()), 0));
        root.lp.solve();
        return root;
    }

    private static int choose(Root root, Branching branching) {
        double[] x = new double[root.search.problem.columnCount];
        root.lp.values(x);
        int[] candidates = root.search.problem.integers.clone();
        assertThat(Arrays.stream(candidates).mapToDouble(j -> x[j])).allMatch(value -> Math.abs(value - 0.5) < 1e-9);
        return branching.choose(candidates, candidates.length, x, 0);
    }

    @Property(seed = "1", tries = 50)
    void strongBranchingFindsTheLargestGainsAndRecordsThem(@ForAll Random random) {
        double[] prices =
                random.ints(1, 100).distinct().limit(6).asDoubleStream().toArray();
        int largest = random.nextInt(prices.length);
        prices[largest] = 5000;
        Root root = halves(prices);
        PseudoCosts costs = root.search.pseudoCosts();

        int chosen = choose(root, new Branching(root, costs, 1, null));

        assertThat(chosen).isEqualTo(largest);
        for (int j = 0; j < prices.length; j++) {
            assertThat(costs.expected(j, 0.5, true)).isCloseTo(prices[j] / 2, within(1e-5));
            assertThat(costs.expected(j, 0.5, false)).isCloseTo(prices[j] / 2, within(1e-5));
        }
    }

    @Test
    void reliablePseudoCostsAreTrustedWithoutAPivot() {
        Root root = halves(50, 1);
        PseudoCosts costs = root.search.pseudoCosts();
        for (int side = 0; side < 4; side++) {
            costs.recordGain(side, side < 2 ? 1 : 50, 0.5);
        }
        long pivots = root.search.budget.pivots();

        assertThat(choose(root, new Branching(root, costs, 1, null))).isEqualTo(1);
        assertThat(root.search.budget.pivots()).isEqualTo(pivots);
    }

    @Test
    void anInfeasibleBranchTightensTheBoundInstead() {
        Root root = halves(Double.POSITIVE_INFINITY);
        Branching branching = new Branching(root, root.search.pseudoCosts(), 1, null);

        assertThat(choose(root, branching)).isEqualTo(Branching.TIGHTENED);
        assertThat(branching.tightenedSide()).isEqualTo(Domain.side(0, true));
        assertThat(root.domain.upper[0]).isZero();
    }
}
