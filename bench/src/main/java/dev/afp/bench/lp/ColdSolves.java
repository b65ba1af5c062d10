package dev.afp.bench.lp;

import dev.afp.Options;
import dev.afp.Result;
import dev.afp.Solver;
import dev.afp.Status;
import dev.afp.bench.peers.Highs;
import dev.afp.bench.peers.OjAlgo;
import dev.afp.model.Model;
import dev.afp.problem.Problem;
import java.time.Duration;

/** One solve from scratch by each solver. The clock covers set-up and solving, but not reading. */
public final class ColdSolves {
    private static final double LIMIT = 120;

    private ColdSolves() {}

    public static Timing afp(Model model, boolean presolve) {
        Options options = Options.defaults()
                .withRelaxation(true)
                .withPresolve(presolve)
                .withTimeLimit(Duration.ofSeconds((long) LIMIT));
        return Timing.fastest(() -> {
            long began = System.nanoTime();
            Result result = Solver.solve(model, options);
            return result.status() != Status.OPTIMAL
                    ? Timing.FAILED
                    : new Timing(
                            Timing.since(began),
                            result.statistics().simplexIterations(),
                            Problem.sign(model) * result.objective().orElseThrow());
        });
    }

    public static Timing highs(Problem problem, boolean presolve) {
        return Timing.fastest(() -> {
            try (Highs highs = simplex(problem, Highs.DUAL_SIMPLEX)
                    .set("presolve", presolve ? "on" : "off")
                    .set("time_limit", LIMIT)) {
                long began = System.nanoTime();
                return highs.run().equals("optimal")
                        ? new Timing(Timing.since(began), highs.iterations(), highs.objective())
                        : Timing.FAILED;
            }
        });
    }

    static Highs simplex(Problem problem, int strategy) {
        return new Highs()
                .set("solver", "simplex")
                .set("simplex_strategy", strategy)
                .set("presolve", "off")
                .load(problem);
    }

    public static Timing ojAlgo(Problem problem, double limit) {
        return Timing.fastest(() -> {
            try {
                OjAlgo solver = new OjAlgo(problem, limit);
                long began = System.nanoTime();
                return solver.run().equals("optimal")
                        ? new Timing(Timing.since(began), 0, solver.objective())
                        : Timing.FAILED;
            } catch (RuntimeException | OutOfMemoryError failure) {
                return Timing.FAILED;
            }
        });
    }
}
