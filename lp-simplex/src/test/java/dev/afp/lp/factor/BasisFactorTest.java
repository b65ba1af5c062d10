package dev.afp.lp.factor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.sparse.Budget;
import dev.afp.sparse.LinePool;
import dev.afp.sparse.MatrixBuilder;
import dev.afp.sparse.SparseMatrix;
import dev.afp.sparse.SparseVector;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.junit.jupiter.api.Test;

class BasisFactorTest {
    @Property(seed = "10")
    void solvesAgreeWithDenseLuAfterUpdates(@ForAll Random random) {
        int size = 1 + random.nextInt(40);
        SparseMatrix columns = randomColumns(random, size);
        BasisFactor factor = new BasisFactor(LinePool.of(columns), columns.width(), Budget.unlimited());
        // Columns drawn with replacement: many of these bases are singular, and have to be repaired.
        int[] head = random.ints(size, 0, columns.lines()).toArray();
        assertThat(factor.factorise(head)).isTrue();
        Arrays.setAll(head, slot -> factor.replacement(slot) < 0 ? head[slot] : factor.replacement(slot));
        for (int step = 0; step < 12; step++) {
            compare(factor, dense(columns, head), random);
            exchange(factor, columns, head, random);
        }
    }

    @Property(seed = "11")
    void updatesCanBeRolledBack(@ForAll Random random) {
        int size = 1 + random.nextInt(30);
        SparseMatrix columns = randomColumns(random, size);
        BasisFactor factor = new BasisFactor(LinePool.of(columns), columns.width(), Budget.unlimited());
        int[] head = IntStream.range(columns.lines(), columns.lines() + size).toArray();
        factor.factorise(head);
        IntStream.range(0, 8).forEach(step -> exchange(factor, columns, head, random));
        int kept = factor.updates();
        int[] later = head.clone();
        IntStream.range(0, 8).forEach(step -> exchange(factor, columns, later, random));
        factor.rollBack(kept);
        exchange(factor, columns, head, random);
        compare(factor, dense(columns, head), random);
    }

    /** Only many updates make solves follow the etas by position, and only a large basis has several blocks of marks. */
    @Property(seed = "12", tries = 8)
    void sparseSolvesHoldAfterManyUpdatesAndRollBacks(@ForAll Random random) {
        int size = random.nextBoolean() ? 150 : 3000;
        SparseMatrix columns = shortColumns(random, size);
        BasisFactor factor = new BasisFactor(LinePool.of(columns), columns.width(), Budget.unlimited());
        int[] head = IntStream.range(columns.lines(), columns.lines() + size).toArray();
        for (int step = 0; step < 250; step++) {
            if (step % 100 == 0) {
                factor.factorise(head);
            }
            int kept = factor.updates();
            int[] later = head.clone();
            IntStream.range(0, random.nextInt(4)).forEach(trial -> exchange(factor, columns, later, random));
            factor.rollBack(kept);
            exchange(factor, columns, head, random);
            assertSolvesForAUnitVector(factor, columns, head, random.nextInt(150) * (size / 150));
        }
    }

    @Test
    void factorsWithMuchFillOutliveTheArraysOfTheirElimination() {
        int size = 1250;
        Random random = new Random(1);
        MatrixBuilder builder = new MatrixBuilder();
        for (int j = 0; j < size + 10; j++) {
            IntStream.range(0, size).forEach(row -> builder.add(row, random.nextGaussian()));
            builder.endLine();
        }
        SparseMatrix columns = builder.build(size);
        BasisFactor factor = new BasisFactor(LinePool.of(columns), columns.width(), Budget.unlimited());
        int[] head = IntStream.range(0, size).toArray();
        for (int round = 0; round < 2; round++) {
            factor.factorise(head);
            assertThat(factor.fill()).isEqualTo((size - 1 - 4L) * size);
            exchange(factor, columns, head, random);
            assertSolvesForAUnitVector(factor, columns, head, round);
        }
        Arrays.setAll(head, slot -> columns.lines() + slot);
        factor.factorise(head);
        assertThat(factor.fill()).isZero();
        exchange(factor, columns, head, random);
        assertSolvesForAUnitVector(factor, columns, head, 0);
    }

    private static void assertSolvesForAUnitVector(BasisFactor factor, SparseMatrix columns, int[] head, int row) {
        SparseVector vector = new SparseVector(head.length);
        vector.add(row, 1);
        factor.solve(vector, vector);
        SparseVector residual = new SparseVector(head.length);
        residual.add(row, -1);
        for (int slot = 0; slot < head.length; slot++) {
            if (head[slot] < columns.lines()) {
                residual.add(columns, head[slot], vector.value[slot]);
            } else {
                residual.add(head[slot] - columns.lines(), vector.value[slot]);
            }
        }
        assertThat(residual.squaredNorm()).isLessThan(1e-16);
    }

    /** Their entries lie in 150 rows, which are spread evenly. */
    private static SparseMatrix shortColumns(Random random, int size) {
        MatrixBuilder builder = new MatrixBuilder();
        for (int j = 0; j < 900; j++) {
            random.ints(random.nextInt(1, 4), 0, 150)
                    .distinct()
                    .forEach(k -> builder.add(k * (size / 150), random.nextBoolean() ? 2 : -1));
            builder.endLine();
        }
        return builder.build(size);
    }

    private static SparseMatrix randomColumns(Random random, int size) {
        double density = random.nextBoolean() ? 0.5 : 2.5 / size;
        MatrixBuilder builder = new MatrixBuilder();
        for (int j = 0; j < 6 * size; j++) {
            for (int row = 0; row < size; row++) {
                if (random.nextDouble() < density) {
                    builder.add(row, (1 + random.nextInt(3)) * (random.nextBoolean() ? 1 : -1));
                }
            }
            builder.endLine();
        }
        return builder.build(size);
    }

    /** Pivots a random column in on its largest entry. */
    private static void exchange(BasisFactor factor, SparseMatrix columns, int[] head, Random random) {
        int entering = random.nextInt(columns.lines());
        SparseVector column = new SparseVector(head.length);
        column.add(columns, entering, 1);
        factor.solveEntering(column);
        int slot = IntStream.range(0, head.length)
                .boxed()
                .max(Comparator.comparing(k -> Math.abs(column.value[k])))
                .orElseThrow();
        if (Math.abs(column.value[slot]) > 0.01) {
            factor.solveLeaving(slot, new SparseVector(head.length));
            factor.update(slot, column.value[slot]);
            head[slot] = entering;
        }
    }

    private static DMatrixRMaj dense(SparseMatrix columns, int[] head) {
        DMatrixRMaj basis = new DMatrixRMaj(head.length, head.length);
        for (int slot = 0; slot < head.length; slot++) {
            if (head[slot] >= columns.lines()) {
                basis.set(head[slot] - columns.lines(), slot, 1);
                continue;
            }
            for (int k = columns.start[head[slot]]; k < columns.start[head[slot] + 1]; k++) {
                basis.set(columns.index[k], slot, columns.value[k]);
            }
        }
        return basis;
    }

    private static void compare(BasisFactor factor, DMatrixRMaj basis, Random random) {
        compare(vector -> factor.solve(vector, vector), basis, random);
        compare(factor::solveTransposed, CommonOps_DDRM.transpose(basis, null), random);
    }

    private static void compare(Consumer<SparseVector> solve, DMatrixRMaj matrix, Random random) {
        int size = matrix.numRows;
        SparseVector vector = new SparseVector(size);
        random.ints(random.nextBoolean() ? 1 : size, 0, size).forEach(i -> vector.add(i, 1 + random.nextInt(5)));
        DMatrixRMaj expected = new DMatrixRMaj(size, 1);
        assertThat(CommonOps_DDRM.solve(matrix, new DMatrixRMaj(vector.value), expected))
                .isTrue();
        solve.accept(vector);
        double[] listed = new double[size];
        Arrays.stream(vector.index, 0, vector.count).forEach(i -> listed[i] += vector.value[i]);
        double error = 1e-7 * Math.pow(1 + NormOps_DDRM.normPInf(expected), 2);
        assertThat(listed).containsExactly(expected.data, within(error));
    }
}
