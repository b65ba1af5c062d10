package dev.afp.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RowPoolTest {
    private static final int COLUMNS = 8;

    private static Cut row(Random random) {
        int[] index =
                IntStream.range(0, COLUMNS).filter(j -> random.nextBoolean()).toArray();
        return Cut.of(
                index,
                random.ints(index.length, 1, 5)
                        .mapToDouble(a -> random.nextBoolean() ? a : -a)
                        .toArray(),
                random.nextInt(-2, 6));
    }

    /** Rows keep arriving while a cursor reads them for a restriction. */
    @Property(seed = "1")
    void aRestrictionRulesOutWhatTheWholeRowsDo(@ForAll Random random) {
        int[] kept =
                IntStream.range(0, COLUMNS).filter(j -> random.nextBoolean()).toArray();
        double[] fixed = random.ints(COLUMNS, -1, 3).asDoubleStream().toArray();
        ModelBuilder builder = Model.builder();
        for (int j : kept) {
            fixed[j] = 0;
            builder.integer("x" + j, 0, 2);
        }
        RowPool whole = new RowPool(COLUMNS, 1000, Budget.unlimited());
        RowPool part = new RowPool(kept.length, 1000, Budget.unlimited());
        PoolCursor cursor = new PoolCursor(whole, Problem.of(builder.build()), kept, fixed, Budget.unlimited());
        List<Cut> rows = new ArrayList<>();
        for (int step = 0; step < 4; step++) {
            rows.add(row(random));
            whole.addAll(rows);
            part.addAll(cursor.next());
            double[] values = random.ints(kept.length, 0, 3).asDoubleStream().toArray();
            double[] point = fixed.clone();
            IntStream.range(0, kept.length).forEach(k -> point[kept[k]] = values[k]);
            List<Cut> broken = rows.stream()
                    .filter(row -> row.dot(point) > row.side)
                    .distinct()
                    .toList();
            assertThat(whole.violatedBy(point, 9, row -> true)).containsExactlyInAnyOrderElementsOf(broken);
            assertThat(part.rulesOut(values)).isEqualTo(!broken.isEmpty());
        }
    }

    @Test
    void aFullPoolKeepsTheRowsInUse() {
        RowPool pool = new RowPool(COLUMNS, 100, Budget.unlimited());
        Cut used = Cut.of(new int[] {0}, new double[] {1}, -1);
        pool.addAll(List.of(used));
        for (int k = 0; k < 500; k++) {
            pool.addAll(List.of(Cut.of(new int[] {1}, new double[] {1}, k)));
            assertThat(pool.violatedBy(new double[COLUMNS], 9, row -> true)).containsExactly(used);
        }
        assertThat(pool.size()).isLessThan(25);
    }

    @Test
    void aThreadPassesOnItsOwnRowsOnceAndNotThoseOfOthers() {
        RowPool own = new RowPool(COLUMNS, 100, Budget.unlimited());
        RowPool other = new RowPool(COLUMNS, 100, Budget.unlimited());
        Cut row = Cut.of(new int[] {0}, new double[] {1}, -1);
        own.takeNews();
        other.takeNews();

        own.addAll(List.of(row, row));
        other.receive(own.takeNews());

        assertThat(other.violatedBy(new double[COLUMNS], 9, any -> true)).containsExactly(row);
        assertThat(own.takeNews()).isEmpty();
        assertThat(other.takeNews()).isEmpty();
    }
}
