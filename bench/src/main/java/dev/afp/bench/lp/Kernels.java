package dev.afp.bench.lp;

import dev.afp.bench.generate.Family;
import dev.afp.lp.Basis;
import dev.afp.lp.LinearProgram;
import dev.afp.lp.LpStatus;
import dev.afp.lp.state.ScaledLp;
import dev.afp.lp.state.Tableau;
import dev.afp.model.Model;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import dev.afp.sparse.SparseVector;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** JMH benchmarks of the simplex's kernels and of warm re-solves, at the optimal basis of a network design LP. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class Kernels {
    private final Model model = Family.NETWORK_DESIGN.generate(10_000, 0);
    private final Problem problem = Problem.of(model);
    private final Rng random = new Rng(0);
    private final LinearProgram program = LinearProgram.of(model);
    private final Tableau tableau = new Tableau(ScaledLp.of(problem, Budget.unlimited()), Budget.unlimited());
    private final SparseVector vector = new SparseVector(problem.rowCount);

    public Kernels() {
        program.solve();
        Basis basis = program.basis();
        tableau.resetToLogicals();
        int slot = 0;
        for (int j = 0; j < tableau.lp.variables; j++) {
            if (j < problem.columnCount
                    ? basis.isBasic(model.variables().get(j))
                    : basis.isRowBasic(j - problem.columnCount)) {
                tableau.makeBasic(j, slot++);
            }
        }
        tableau.rebuild();
    }

    @Benchmark
    public boolean factorise() {
        return tableau.factor.factorise(tableau.head);
    }

    @Benchmark
    public int solveColumn() {
        vector.clear();
        tableau.lp.addColumn(vector, random.nextInt(problem.columnCount), 1);
        tableau.factor.solveEntering(vector);
        return vector.count;
    }

    @Benchmark
    public int solveRowAndPrice() {
        tableau.factor.solveLeaving(random.nextInt(problem.rowCount), vector);
        tableau.pivotRow.compute(vector);
        return tableau.pivotRow.count;
    }

    @Benchmark
    public LpStatus resolveAfterCosts() {
        for (int k = 0; k < 20; k++) {
            Variable variable = model.variables().get(random.nextInt(problem.columnCount));
            program.setCost(variable, model.cost(variable) * (0.2 + 1.6 * random.nextDouble()));
        }
        return program.solve();
    }

    @Benchmark
    public LpStatus resolveAfterBounds() {
        Variable variable = model.variables().get(problem.integers[random.nextInt(problem.integers.length)]);
        program.setBounds(variable, random.nextInt(2), 1);
        return program.solve();
    }
}
