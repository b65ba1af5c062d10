package dev.afp.quadratic;

import dev.afp.lp.interior.InteriorPoint;
import dev.afp.lp.interior.OptimalFace;
import dev.afp.lp.state.Outcome;
import dev.afp.presolve.LinearSolve;
import dev.afp.problem.Problem;
import dev.afp.problem.RowScale;
import dev.afp.problem.RowsBuilder;
import dev.afp.sparse.Abandoned;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves a continuous problem with a convex objective: by the interior-point method, and then on the face that it ends near, so
 * that values at bounds are exact. Whatever the method says, only the {@link Certificate} of a point counts.
 */
public final class QuadraticProgram {
    /** The method goes on to the next of these while its point is not proved. */
    private static final double[] TOLERANCES = {1e-9, 1e-12, 1e-15};

    private final Problem problem;
    private final SparseMatrix hessian;
    private final Budget budget;

    /** It ignores integrality and switches. {@code hessian} may have fewer lines than the problem has columns. */
    public QuadraticProgram(Problem problem, SparseMatrix hessian, Budget budget) {
        this.problem = problem;
        this.hessian = hessian.padded(problem.columnCount);
        this.budget = budget;
    }

    /**
     * The feasible point with the best certificate; null if it finds none.
     *
     * @throws OutOfMemoryError if the factor would not fit into so many bytes
     */
    public @Nullable Certificate solve(long bytes, int threads) {
        if (problem.hasCrossedBounds()
                || IntStream.range(0, problem.rowCount)
                        .anyMatch(row -> problem.rowLower[row] > problem.rowUpper[row])) {
            return null;
        }
        InteriorPoint method = InteriorPoint.of(problem, hessian, bytes, threads, budget);
        if (method == null) {
            if (budget.stopped()) {
                throw new Abandoned();
            }
            throw new OutOfMemoryError("the factor of a quadratic program has no room");
        }
        Certificate first = attempt(method);
        if ((first != null && first.isTight()) || budget.exhausted()) {
            return first;
        }
        method.restartDamped();
        Certificate second = attempt(method);
        return first == null || (second != null && second.slack() < first.slack()) ? second : first;
    }

    /** Of points that are equally well proved, one with exact bounds is preferred. */
    private @Nullable Certificate attempt(InteriorPoint method) {
        Certificate best = null;
        for (double tolerance : TOLERANCES) {
            InteriorPoint.State state = method.advance(tolerance);
            OptimalFace face = new OptimalFace(method);
            best = better(
                    certify(face.values(), method.duals()), better(certify(method.values(), method.duals()), best));
            if (state != InteriorPoint.State.OPEN && face.polish()) {
                best = better(certify(face.values(), face.duals()), best);
            }
            if (state != InteriorPoint.State.CONVERGED || (best != null && best.isTight())) {
                break;
            }
        }
        return best;
    }

    private static @Nullable Certificate better(@Nullable Certificate preferred, @Nullable Certificate other) {
        return preferred != null && (other == null || preferred.isTight() || preferred.slack() <= other.slack())
                ? preferred
                : other;
    }

    private @Nullable Certificate certify(double[] values, double[] duals) {
        budget.charge(6 * problem.size() + 3L * hessian.nonzeros());
        return problem.satisfies(values) ? Certificate.of(problem, hessian, values, duals) : null;
    }

    /** A direction that keeps to the rows and bounds, has no curvature, and lowers the objective; null if none is found. */
    public double @Nullable [] ray() {
        RowsBuilder rows = new RowsBuilder();
        rows.addAll(new Problem.Rows(
                problem.rows,
                recession(problem.rowLower, Double.NEGATIVE_INFINITY),
                recession(problem.rowUpper, Double.POSITIVE_INFINITY)));
        rows.addAll(new Problem.Rows(hessian, new double[hessian.lines()], new double[hessian.lines()]));
        Problem.Columns columns = new Problem.Columns(
                recession(problem.lower, Double.NEGATIVE_INFINITY),
                recession(problem.upper, Double.POSITIVE_INFINITY),
                new boolean[problem.columnCount]);
        Problem cone = new Problem(rows.build(problem.columnCount), columns, problem.cost, 0);
        LinearSolve solve = new LinearSolve(new RowScale(cone.rows).apply(cone), budget);
        return solve.solve(false) == Outcome.UNBOUNDED ? solve.values() : null;
    }

    private static double[] recession(double[] bounds, double none) {
        return Arrays.stream(bounds)
                .map(bound -> Double.isFinite(bound) ? 0 : none)
                .toArray();
    }
}
