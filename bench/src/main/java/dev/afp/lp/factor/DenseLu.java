package dev.afp.lp.factor;

import dev.afp.sparse.Budget;
import dev.afp.sparse.LinePool;
import dev.afp.sparse.Rng;
import java.util.concurrent.TimeUnit;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.LUDecomposition_F64;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The dense nucleus's own elimination beside EJML's, on a full matrix. It sits in the package that it measures. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up method.
public class DenseLu {
    @Param({"30", "100", "400"})
    public int size;

    private final LUDecomposition_F64<DMatrixRMaj> ejml = DecompositionFactory_DDRM.lu();
    private DMatrixRMaj matrix;
    private LinePool columns;
    private Pivots pivots;
    private DenseNucleus own;

    @Setup
    public void fill() {
        Rng random = new Rng(0);
        matrix = new DMatrixRMaj(size, size);
        columns = new LinePool(size);
        for (int j = 0; j < size; j++) {
            columns.open(j, size);
            for (int i = 0; i < size; i++) {
                matrix.set(i, j, random.nextDouble() - 0.5);
                columns.append(j, i, matrix.get(i, j));
            }
        }
        pivots = new Pivots(size, size);
        own = new DenseNucleus(size, pivots, Budget.unlimited());
    }

    @Benchmark
    public int own() {
        pivots.clear();
        own.eliminate(columns);
        return pivots.count;
    }

    /** With the listing of the factors that the simplex would need from it. */
    @Benchmark
    public int ejml() {
        pivots.clear();
        ejml.decompose(matrix);
        DMatrixRMaj lower = ejml.getLower(null);
        DMatrixRMaj upper = ejml.getUpper(null);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                pivots.lower.add(i, j, lower.unsafe_get(i, j));
                pivots.upper.add(j, i, upper.unsafe_get(j, i));
            }
        }
        return pivots.lower.count;
    }
}
