package dev.afp.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AddedColumnsTest {
    private static DenseLp withColumns(DenseLp whole, List<Integer> columns) {
        DenseLp part = new DenseLp(columns.size());
        for (int k = 0; k < columns.size(); k++) {
            part.cost[k] = whole.cost[columns.get(k)];
            part.lower[k] = whole.lower[columns.get(k)];
            part.upper[k] = whole.upper[columns.get(k)];
        }
        whole.rows.forEach(row -> part.rows.add(
                new DenseLp.Row(columns.stream().mapToDouble(j -> row.a()[j]).toArray(), row.lower(), row.upper())));
        return part;
    }

    @Property(seed = "1", tries = 500)
    void columnsComeAndGoAsIfTheProgramWereBuiltAnew(@ForAll Random random) {
        DenseLp whole = RandomLps.planted(random, 7).lp();
        Assume.that(whole.columns() > 0);
        List<Integer> present = new ArrayList<>(List.of(0));
        LinearProgram lp = LinearProgram.of(withColumns(whole, present).toModel());
        for (int step = 0; step < 12; step++) {
            if (present.size() > 1 && random.nextInt(4) == 0) {
                int doomed = random.nextInt(1, present.size());
                present.remove(doomed);
                lp.removeColumns(doomed);
            } else {
                int j = step % whole.columns();
                Map<Integer, Double> entries = IntStream.range(0, whole.rows.size())
                        .boxed()
                        .collect(Collectors.toMap(i -> i, i -> whole.rows.get(i).a()[j]));
                assertThat(lp.addColumn(whole.cost[j], entries, whole.lower[j], whole.upper[j]))
                        .isEqualTo(present.size());
                present.add(j);
            }
            if (random.nextBoolean()) {
                DenseLp part = withColumns(whole, present);
                LpStatus status = lp.solve();
                Certificates.assertSame(
                        status == LpStatus.OPTIMAL
                                ? part.objective()
                                        .dot(IntStream.range(0, present.size())
                                                .mapToDouble(lp::value)
                                                .toArray())
                                : status == LpStatus.INFEASIBLE ? DenseLp.NONE : -DenseLp.NONE,
                        ExactSimplex.optimum(part));
            }
        }
    }

    @Property(seed = "1", tries = 200)
    void aColumnThatDoesNotPayAndABasisOfARebuiltModelCostNoPivot(@ForAll Random random) {
        DenseLp dense = RandomLps.planted(random, 12).lp();
        LinearProgram first = LinearProgram.of(dense.toModel());
        assertThat(first.solve()).isEqualTo(LpStatus.OPTIMAL);
        long pivots = first.iterations();
        int useless = first.addColumn(1e6, dense.rows.isEmpty() ? Map.of() : Map.of(0, 1.0), 0, 1);
        first.solve();
        assertThat(first.iterations()).isEqualTo(pivots);
        assertThat(first.reducedCost(useless)).isPositive();

        LinearProgram second = LinearProgram.of(dense.toModel());
        second.setBasis(first.basis());
        assertThat(second.solve()).isEqualTo(LpStatus.OPTIMAL);
        assertThat(second.iterations()).isZero();
    }

    @Test
    void aVariableOfTheModelCannotBeRemoved() {
        LinearProgram lp = LinearProgram.of(new DenseLp(1).toModel());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> lp.removeColumns(0))
                .withMessageContaining("'x0'");
        assertThatIllegalArgumentException().isThrownBy(() -> lp.addColumn(Double.NaN, Map.of(), 0, 1));
        assertThat(lp.columnCount()).isOne();
    }
}
