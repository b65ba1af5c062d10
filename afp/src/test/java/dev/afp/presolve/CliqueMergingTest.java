package dev.afp.presolve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.model.ConstraintBuilder;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class CliqueMergingTest {
    @Property(seed = "1", tries = 200)
    void keepsExactlyTheSameIntegerPointsInNoMoreNonzeros(@ForAll Random random) {
        ModelBuilder builder = Model.builder();
        List<Variable> x =
                IntStream.range(0, 7).mapToObj(j -> builder.binary("x" + j)).toList();
        for (int row = random.nextInt(4, 16); row > 0; row--) {
            ConstraintBuilder sum = builder.constraint();
            int side = 1;
            for (int j :
                    random.ints(0, 7).distinct().limit(random.nextInt(2, 4)).toArray()) {
                boolean negated = random.nextInt(8) == 0;
                sum.add(negated ? -1 : 1, x.get(j));
                side -= negated ? 1 : 0;
            }
            sum.between(random.nextInt(10) == 0 ? side : Double.NEGATIVE_INFINITY, side);
        }
        Problem problem = Problem.of(builder.build());
        Problem merged = CliqueMerging.apply(problem, Budget.unlimited());
        Statistics.label("merged")
                .collect(merged.rowCount < problem.rowCount)
                .coverage(seen -> seen.check(true).percentage(share -> share > 50));
        assertThat(merged.rows.nonzeros()).isLessThanOrEqualTo(problem.rows.nonzeros());
        for (int bits = 0; bits < 128; bits++) {
            int chosen = bits;
            double[] point =
                    IntStream.range(0, 7).mapToDouble(j -> chosen >> j & 1).toArray();
            assertThat(merged.satisfies(point)).isEqualTo(problem.satisfies(point));
        }
    }
}
