package dev.afp.lp.cholesky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.afp.sparse.Budget;
import dev.afp.sparse.MatrixBuilder;
import dev.afp.sparse.SparseMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

class LdltTest {
    /** Quasi-definite: two diagonally dominant blocks of opposite signs, with any entries between them. */
    private static DMatrixRMaj quasiDefinite(int size, double density, Random random) {
        DMatrixRMaj matrix = new DMatrixRMaj(size, size);
        int split = random.nextInt(size + 1);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                if (random.nextDouble() < density) {
                    double entry = (i < split == j < split ? 1.0 / size : 3) * (2 * random.nextDouble() - 1);
                    matrix.set(i, j, entry);
                    matrix.set(j, i, entry);
                }
            }
            matrix.set(i, i, (i < split ? -1 : 1) * (1 + random.nextDouble()));
        }
        return matrix;
    }

    private static Ldlt begun(DMatrixRMaj dense, int threads, Budget budget) {
        int size = dense.numRows;
        MatrixBuilder lines = new MatrixBuilder();
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                if (i != j && dense.get(i, j) != 0) {
                    lines.add(j, dense.get(i, j));
                }
            }
            lines.endLine();
        }
        SparseMatrix matrix = lines.build(size);
        int[] order = MinimumDegree.of(matrix, new boolean[size], 0.8 * size, Double.POSITIVE_INFINITY, budget);
        assertThat(order).doesNotHaveDuplicates().hasSize(size);
        Ldlt factor = new Ldlt(
                matrix, new Supernodes(matrix, new EliminationTree(matrix, order, budget), budget), threads, budget);
        factor.begin(IntStream.range(0, size).mapToDouble(i -> dense.get(i, i)).toArray(), 0);
        return factor;
    }

    @Property(seed = "1", tries = 200)
    void itSolvesAsADenseLuDoesHoweverOftenItIsInterrupted(@ForAll Random random) {
        int size = 1 + random.nextInt(random.nextInt(10) == 0 ? 250 : 40);
        DMatrixRMaj dense = quasiDefinite(size, Math.pow(random.nextDouble(), 3), random);
        double[] side = random.doubles(size, -1, 1).toArray();
        DMatrixRMaj expected = new DMatrixRMaj(size, 1);
        CommonOps_DDRM.solve(dense, new DMatrixRMaj(side), expected);

        Budget budget = Budget.unlimited();
        Ldlt factor = begun(dense, 1, budget);
        for (boolean done = false; !done; ) {
            long previous = budget.narrow(1 + random.nextInt(500));
            done = factor.advance();
            budget.restore(previous);
        }
        factor.solve(side);
        assertThat(side).containsExactly(expected.data, within(1e-8));
        assertThat(factor.lostPivot()).isNegative();
    }

    @Test
    void threadsChangeNoBitOfTheResult() {
        DMatrixRMaj dense = quasiDefinite(1600, 0.004, new Random(1));
        List<double[]> results = new ArrayList<>();
        for (int threads : new int[] {1, 3}) {
            Budget budget = Budget.unlimited();
            Ldlt factor = begun(dense, threads, budget);
            long before = budget.work();
            assertThat(factor.advance()).isTrue();
            assertThat(budget.work() - before).as("enough work for threads").isGreaterThan(3_000_000);
            results.add(new Random(2).doubles(1600).toArray());
            factor.solve(results.get(results.size() - 1));
        }
        assertThat(results.get(1)).isEqualTo(results.get(0));
    }

    @Test
    void aFinalStopEndsAFactorisationMidway() {
        AtomicLong stopAt = new AtomicLong(Long.MAX_VALUE);
        Budget budget = new Budget(work -> work >= stopAt.get());
        Ldlt factor = begun(quasiDefinite(600, 0.5, new Random(1)), 1, budget);
        stopAt.set(budget.work() + 1_000_000);
        assertThat(factor.advance()).isFalse();
    }
}
