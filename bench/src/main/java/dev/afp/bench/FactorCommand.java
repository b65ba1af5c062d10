package dev.afp.bench;

import dev.afp.bench.generate.Commitment;
import dev.afp.bench.support.Table;
import dev.afp.lp.cholesky.EliminationTree;
import dev.afp.lp.cholesky.Ldlt;
import dev.afp.lp.cholesky.Supernodes;
import dev.afp.lp.interior.InteriorPoint;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.MatrixBuilder;
import dev.afp.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures the factorisation beside EJML's dense Cholesky, and how an iteration of the interior-point method grows with the horizon. */
@Command(
        name = "factor",
        description =
                "Time the sparse factorisation on dense matrices beside EJML, and interior-point iterations on growing horizons.")
final class FactorCommand implements Callable<Integer> {
    private static final int REPEATS = 5;
    private static final int UNITS = 20;

    @Option(names = "--sizes", split = ",")
    List<Integer> sizes = List.of(300, 1000, 2000);

    @Option(names = "--hours", split = ",", description = "The horizons of a unit commitment.")
    List<Integer> horizons = List.of(260, 2600);

    @Override
    public Integer call() {
        Table dense = new Table("size", "GFLOP/s", "EJML");
        sizes.forEach(size -> dense.add(List.of(size, rate(size, ours(size)), rate(size, ejml(size)))));
        Table growth = new Table("hours", "nonzeros", "iterations", "seconds for each", "work for each");
        for (int hours : horizons) {
            Problem problem = Problem.of(new Commitment(UNITS, 0).model(0, hours, false, name -> null));
            Budget budget = Budget.unlimited();
            InteriorPoint method = Objects.requireNonNull(InteriorPoint.of(
                    problem, new MatrixBuilder().build(0), Runtime.getRuntime().maxMemory(), 1, budget));
            method.advance(0.1);
            int before = method.iterations();
            long work = budget.work();
            double seconds = seconds(() -> method.advance(1e-6)) / (method.iterations() - before);
            growth.add(List.of(
                    hours,
                    problem.nonzeros(),
                    method.iterations(),
                    seconds,
                    (budget.work() - work) / Budget.WORK_PER_SECOND / (method.iterations() - before)));
        }
        System.out.println(dense + "\n" + growth);
        return 0;
    }

    private static double entry(int i, int j, int size) {
        return i == j ? size : 1.0 / (1 + Math.abs(i - j));
    }

    private static Runnable ours(int size) {
        MatrixBuilder lines = new MatrixBuilder();
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                if (i != j) {
                    lines.add(j, entry(i, j, size));
                }
            }
            lines.endLine();
        }
        SparseMatrix matrix = lines.build(size);
        Budget budget = Budget.unlimited();
        Ldlt factor = new Ldlt(
                matrix,
                new Supernodes(
                        matrix,
                        new EliminationTree(matrix, IntStream.range(0, size).toArray(), budget),
                        budget),
                1,
                budget);
        double[] diagonal =
                IntStream.range(0, size).mapToDouble(i -> entry(i, i, size)).toArray();
        return () -> {
            factor.begin(diagonal, 0);
            factor.advance();
        };
    }

    private static Runnable ejml(int size) {
        DMatrixRMaj matrix = new DMatrixRMaj(size, size);
        Arrays.setAll(matrix.data, k -> entry(k / size, k % size, size));
        return () -> DecompositionFactory_DDRM.chol(size, true).decompose(matrix.copy());
    }

    /** Of the fastest of some runs, counting size³/3 operations. */
    private static double rate(int size, Runnable factorisation) {
        double least = IntStream.range(0, REPEATS + 10_000 / size)
                .mapToDouble(k -> seconds(factorisation))
                .min()
                .orElseThrow();
        return (double) size * size * size / 3 / least / 1e9;
    }

    private static double seconds(Runnable step) {
        long began = System.nanoTime();
        step.run();
        return (System.nanoTime() - began) / 1e9;
    }
}
