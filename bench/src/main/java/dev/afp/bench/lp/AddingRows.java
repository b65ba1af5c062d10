package dev.afp.bench.lp;

import dev.afp.bench.generate.Family;
import dev.afp.lp.engine.BasisSnapshot;
import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;
import dev.afp.problem.Problem;
import dev.afp.problem.RowsBuilder;
import dev.afp.sparse.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** JMH benchmarks of adding ten rows to a solved LP of 100,000 nonzeros. Each measurement is the sum of fifty such batches, rebuilds included. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 15, batchSize = AddingRows.BATCHES)
@Measurement(iterations = 10, batchSize = AddingRows.BATCHES)
@Fork(1)
public class AddingRows {
    static final int BATCHES = 50;

    private static final int ROWS = 10;
    private static final int TERMS = 20;

    private final Problem problem = Problem.of(Family.NETWORK_DESIGN.generate(100_000, 0));
    private final List<Problem.Rows> batches = new ArrayList<>();
    private final BasisSnapshot optimum;
    private Simplex lp = new Simplex(problem, Budget.unlimited());
    private int next;

    /** The optimum meets all rows, so that no pivot is measured. */
    public AddingRows() {
        lp.solve();
        optimum = lp.basis();
        Random random = new Random(0);
        while (batches.size() < BATCHES) {
            RowsBuilder rows = new RowsBuilder();
            while (rows.size() < ROWS) {
                int[] columns = random.ints(0, problem.columnCount)
                        .distinct()
                        .limit(TERMS)
                        .toArray();
                Arrays.stream(columns).forEach(j -> rows.term(j, 1));
                rows.endRow(
                        Double.NEGATIVE_INFINITY,
                        Arrays.stream(columns).mapToDouble(lp::value).sum() + 1);
            }
            batches.add(rows.build(problem.columnCount));
        }
    }

    @Setup(Level.Iteration)
    public void startAtTheOptimum() {
        lp = new Simplex(problem, Budget.unlimited());
        lp.setBasis(optimum);
        lp.solve();
        next = 0;
    }

    @Benchmark
    public int add() {
        lp.addRows(batches.get(next++));
        return lp.rowCount();
    }

    @Benchmark
    public Outcome addAndSolve() {
        add();
        return lp.solve();
    }
}
