package dev.afp.bench.paper;

import dev.afp.Algorithm;
import dev.afp.Improvement;
import dev.afp.Listener;
import dev.afp.Options;
import dev.afp.Result;
import dev.afp.Solver;
import dev.afp.Termination;
import dev.afp.bench.support.Means;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.problem.Problem;
import java.time.Duration;
import java.util.List;
import java.util.function.DoublePredicate;

/**
 * One system's run on one model.
 *
 * @param objective in minimisation form; infinite without a solution
 * @param capped whether the time ended it
 */
public record Trial(double objective, double success, double secondsPerRun, boolean capped) {
    /** It also ends once it has an objective, in minimisation form, that is good {@code enough}. */
    public static Trial run(Model model, Algorithm system, long seed, double seconds, DoublePredicate enough) {
        Options options = Options.defaults()
                .withAlgorithm(system)
                .withSeed(seed)
                .withGap(0)
                .withThreads(1)
                .withTimeLimit(Duration.ofNanos((long) (1e9 * seconds)));
        Result result = Solver.solve(model, options, new Listener() {
            private boolean reached;

            @Override
            public void improved(Improvement improvement, Solution solution) {
                reached = enough.test(Problem.sign(model) * solution.objective());
            }

            @Override
            public boolean shouldStop() {
                return reached;
            }
        });
        double runs = Math.max(1, result.statistics().runs());
        return new Trial(
                result.solution()
                        .map(best -> Problem.sign(model) * best.objective())
                        .orElse(Double.POSITIVE_INFINITY),
                result.statistics().successfulRuns() / runs,
                result.seconds() / runs,
                result.termination() == Termination.TIME_LIMIT);
    }

    /** The median of each figure by itself. */
    public static Trial median(List<Trial> trials) {
        return new Trial(
                Means.median(trials.stream().mapToDouble(Trial::objective)),
                Means.median(trials.stream().mapToDouble(Trial::success)),
                Means.median(trials.stream().mapToDouble(Trial::secondsPerRun)),
                2 * trials.stream().filter(Trial::capped).count() >= trials.size());
    }
}
