package dev.afp.presolve;

import dev.afp.lp.engine.BasisSnapshot;
import dev.afp.lp.engine.Simplex;
import dev.afp.lp.firstorder.FirstOrderLp;
import dev.afp.lp.state.Outcome;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.structure.Ranking;

/**
 * A cold solve that the first-order method takes over if the simplex is slow. Once that gains digits only slowly,
 * the simplex goes on from the basis that it suggests, so the result is always an exact vertex.
 */
final class Crossover {
    /** The simplex works alone for so long, and for so many passes over the matrix. */
    private static final long SOLO_WORK = 300_000_000;

    private static final int SOLO_PASSES = 100;

    /** It goes on alone while so many pivots for each violated bound would take fewer passes than the other method does. */
    private static final double PIVOTS_PER_VIOLATION = 10;

    private static final double USUAL_PASSES = 4000;

    /** The first-order method is given up if its error is not even below 1 after so many iterations. */
    private static final int GLANCE_ITERATIONS = 128;

    /** The first-order method is given up if its first two digits take more iterations, and more work than the simplex had. */
    private static final int TRIAL_ITERATIONS = 800;

    /** It ends when the next digit would multiply its iterations by more. */
    private static final double PATIENCE = 2.5;

    private static final double COARSEST = 1e-2;
    private static final int MORE_DIGITS = 4;

    /** A brief try takes this share of the work that led to its guess. */
    private static final double BRIEF = 0.3;

    /** A value further from its bounds is taken to be basic. */
    private static final double OFF_BOUND = 1e-6;

    private final Problem problem;
    private final Simplex lp;
    private final Budget budget;

    Crossover(Problem problem, Simplex lp, Budget budget) {
        this.problem = problem;
        this.lp = lp;
        this.budget = budget;
    }

    Outcome solve() {
        long solo = SOLO_WORK + SOLO_PASSES * problem.size();
        long firstPivot = budget.pivots();
        double remainingWork;
        do {
            long pivotsBefore = budget.pivots();
            Outcome outcome = pivotFor(solo);
            if (outcome != Outcome.LIMIT || budget.exhausted()) {
                return outcome;
            }
            remainingWork = PIVOTS_PER_VIOLATION * lp.violatedCount() * solo / (budget.pivots() - pivotsBefore + 1);
        } while (remainingWork < USUAL_PASSES * problem.size() && budget.pivots() - firstPivot < problem.rowCount);
        // A simplex that has already exchanged half of its basis mostly ends sooner than it would from a guess.
        boolean farToGo = 2 * (budget.pivots() - firstPivot) < problem.rowCount;
        Outcome outcome = farToGo ? approach(Math.max(TRIAL_ITERATIONS, solo / problem.size())) : Outcome.LIMIT;
        return outcome == Outcome.LIMIT ? lp.solveCarefully() : outcome;
    }

    /** If the method comes near an optimum, tries its second and third guesses briefly, and leaves the simplex at its last. */
    private Outcome approach(long trialIterations) {
        long start = budget.work();
        FirstOrderLp approximate = new FirstOrderLp(problem, budget);
        if (!approximate.solve(1, GLANCE_ITERATIONS)) {
            return Outcome.LIMIT;
        }
        double tolerance = COARSEST;
        int digits = 0;
        long lastIteration = trialIterations;
        Outcome outcome = Outcome.LIMIT;
        while (outcome == Outcome.LIMIT && digits <= MORE_DIGITS && approximate.solve(tolerance, lastIteration)) {
            digits++;
            tolerance /= 10;
            lastIteration = Math.max(trialIterations, (long) (PATIENCE * approximate.iterations()));
            lastIteration += digits == 1 ? trialIterations : 0;
            if (digits == 2 || digits == 3) {
                startFrom(approximate);
                outcome = pivotFor((long) (BRIEF * (budget.work() - start)));
            }
        }
        if (outcome == Outcome.LIMIT && digits >= 2 && !budget.exhausted()) {
            startFrom(approximate);
        }
        return outcome;
    }

    private void startFrom(FirstOrderLp approximate) {
        lp.setBasis(
                guessBasis(problem, approximate.values(), approximate.duals(), approximate.reducedCosts(), OFF_BOUND));
    }

    private Outcome pivotFor(long work) {
        long previous = budget.narrow(work);
        Outcome outcome = lp.solveCarefully();
        budget.restore(previous);
        return outcome;
    }

    /** The basis that the point suggests: what is off its bounds, and then what has no price. The simplex repairs it. */
    static BasisSnapshot guessBasis(
            Problem problem, double[] values, double[] duals, double[] reducedCosts, double tolerance) {
        int n = problem.columnCount;
        double[] key = new double[n + problem.rowCount];
        boolean[] atUpper = new boolean[key.length];
        int[] order = new int[key.length];
        for (int j = 0; j < key.length; j++) {
            double value = j < n ? values[j] : -problem.rows.dot(j - n, values);
            double aboveLower = value - (j < n ? problem.lower[j] : -problem.rowUpper[j - n]);
            double belowUpper = (j < n ? problem.upper[j] : -problem.rowLower[j - n]) - value;
            boolean inside = Math.min(aboveLower, belowUpper) > tolerance * (1 + Math.abs(value));
            key[j] = inside ? -1 : Math.abs(j < n ? reducedCosts[j] : duals[j - n]);
            atUpper[j] = belowUpper < aboveLower;
            order[key.length - 1 - j] = j;
        }
        Ranking.sort(order, order.length, key);
        BasisSnapshot basis = new BasisSnapshot(key.length);
        for (int k = 0; k < order.length; k++) {
            basis.set(order[k], k < problem.rowCount, atUpper[order[k]]);
        }
        return basis;
    }
}
