package dev.afp.quadratic;

import dev.afp.core.ConstraintHandler;
import dev.afp.core.Cut;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The constraint handler of an {@link OuterApproximation}. A whole point that understates its terms is replaced by the best one with
 * its integers, from a quadratic program. The tangents there close the linear relaxation for those integers.
 */
public final class Tangents implements ConstraintHandler {
    /** What a term's column may fall short by. It is above what the LP leaves of a row that it holds. */
    static final double TOLERANCE = 2 * Tolerances.FEASIBILITY;

    /** A relaxed point gets cuts for the terms that it understates by this share of the worst. */
    private static final double SHARE_OF_WORST = 0.01;

    private final OuterApproximation approximation;
    private final Problem problem;
    private final long bytes;
    private final List<Epigraph> terms;

    /** The fingerprints of the integer values that have had their quadratic program. */
    private final Set<Long> solved = new HashSet<>();

    /** For a problem that begins with the columns and rows of the approximation's model. A quadratic program may take so many bytes. */
    public Tangents(OuterApproximation approximation, Problem problem, long bytes) {
        this.approximation = approximation;
        this.problem = problem;
        this.bytes = bytes;
        terms = approximation.terms.stream()
                .map(term -> term instanceof Square square ? square.in(problem) : term)
                .toList();
    }

    @Override
    public ConstraintHandler forThread() {
        return new Tangents(approximation, problem, bytes);
    }

    @Override
    public boolean corrects() {
        return true;
    }

    @Override
    public int rowsPerRound() {
        return terms.size();
    }

    @Override
    public List<Cut> check(double[] point, Consumer<double[]> corrected, Budget budget) {
        List<Cut> cuts = new ArrayList<>();
        for (Epigraph term : terms) {
            if (term.valueAt(point) > point[term.column()] * (1 + Tolerances.EPSILON) + TOLERANCE) {
                cuts.add(term.tangentAt(point));
            }
        }
        charge(budget);
        if (!cuts.isEmpty()) {
            long fingerprint = Arrays.stream(problem.integers)
                    .mapToLong(j -> Rng.mix(Rng.mix(j) + Double.doubleToLongBits(point[j] + 0.0)))
                    .sum();
            double[] best = solved.add(fingerprint) ? optimumFor(point, budget) : null;
            if (best != null) {
                terms.stream()
                        .filter(term -> best[term.column()] > TOLERANCE)
                        .forEach(term -> cuts.add(term.tangentAt(best)));
                corrected.accept(best);
            }
        }
        return cuts;
    }

    /** The best point with the same integers, or if none is found the point itself; with the true values of its terms. */
    private double[] optimumFor(double[] point, Budget budget) {
        double[] best = point.clone();
        Problem fixed = FixedIntegers.program(problem, approximation, point, budget);
        Certificate found = fixed == null
                ? null
                : new QuadraticProgram(fixed, approximation.convex.hessian(), budget).solve(bytes, 1);
        if (found != null) {
            System.arraycopy(found.values(), 0, best, 0, best.length);
        }
        approximation.complete(best);
        return best;
    }

    @Override
    public List<Cut> separate(double[] point, boolean inSubMip, Budget budget) {
        double[] shortfall = terms.stream()
                .mapToDouble(term -> term.requiredAt(point) - point[term.column()])
                .toArray();
        double least = Math.max(
                TOLERANCE, SHARE_OF_WORST * Arrays.stream(shortfall).max().orElse(0));
        charge(budget);
        return IntStream.range(0, shortfall.length)
                .filter(k -> shortfall[k] > least)
                .mapToObj(k -> terms.get(k).tangentAt(point))
                .toList();
    }

    private void charge(Budget budget) {
        budget.charge(40L * terms.size() + approximation.convex.hessian().nonzeros() / 16);
    }
}
