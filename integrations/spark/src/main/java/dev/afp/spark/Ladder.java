package dev.afp.spark;

import dev.afp.Options;
import dev.afp.model.Model;
import dev.afp.model.Sense;
import dev.afp.model.Solution;
import dev.afp.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The replicas' solutions, from the coldest to the hottest. A temperature is a share of the objective by which a replica
 * readily accepts a worse solution, and also the share of its solution that a replica gives up before it searches. The
 * coldest has none, and always holds the best solution.
 */
final class Ladder {
    private static final double HOTTEST = 0.1;

    /** The temperatures rise as this power of the rung, so that most replicas stay near the best solution. */
    private static final int STEEPNESS = 3;

    /** From so many replicas on, one starts from what the best few agree on. */
    private static final int FEWEST_TO_MERGE = 4;

    private static final int MERGED = 3;

    private final Model model;
    private final @Nullable Solution[] held;
    private final SplittableRandom random;

    Ladder(Model model, int replicas, long seed) {
        this.model = model;
        held = new Solution[replicas];
        random = new SplittableRandom(seed);
    }

    @Nullable
    Solution best() {
        return held[0];
    }

    private double temperature(int rung) {
        return HOTTEST * StrictMath.pow(rung / (double) Math.max(FEWEST_TO_MERGE, held.length), STEEPNESS);
    }

    private double cost(@Nullable Solution solution) {
        return solution == null
                ? Double.POSITIVE_INFINITY
                : model.sense() == Sense.MAXIMIZE ? -solution.objective() : solution.objective();
    }

    List<Replica> nextRound(Options options) {
        List<Replica> replicas = new ArrayList<>();
        for (int rung = 0; rung < held.length; rung++) {
            Solution own = held[rung];
            boolean merges = rung == 1 && held.length >= FEWEST_TO_MERGE;
            replicas.add(new Replica(
                    options.withSeed(random.nextLong()),
                    own == null ? new double[0] : merges ? agreed(own) : shaken(own, temperature(rung))));
        }
        return replicas;
    }

    /** Moves that share of the integers in use down by one, which the solver then has to make up for. */
    private double[] shaken(Solution solution, double share) {
        double[] values = solution.values();
        for (Variable variable : model.variables()) {
            if (variable.isInteger() && values[variable.index()] > variable.lower() && random.nextDouble() < share) {
                values[variable.index()]--;
            }
        }
        return values;
    }

    private double[] agreed(Solution own) {
        double[] values = own.values();
        Arrays.stream(held)
                .filter(Objects::nonNull)
                .distinct()
                .sorted(Comparator.comparingDouble(this::cost))
                .limit(MERGED)
                .forEach(other -> model.variables().stream()
                        .filter(variable -> other.value(variable) != own.value(variable))
                        .forEach(variable -> values[variable.index()] = Double.NaN));
        return values;
    }

    /** Takes each replica's new solution by the Metropolis rule, then lets neighbours swap. */
    void update(List<@Nullable Solution> found) {
        Solution best = best();
        for (Solution each : found) {
            best = cost(each) < cost(best) ? each : best;
        }
        if (best == null) {
            return;
        }
        double unit = Math.max(Math.abs(best.objective()), Double.MIN_NORMAL);
        for (int rung = 1; rung < held.length; rung++) {
            Solution own = accepts((cost(found.get(rung)) - cost(held[rung])) / unit / temperature(rung))
                    ? found.get(rung)
                    : held[rung];
            // A replica that has fallen far behind for its temperature goes on from the shared best.
            held[rung] = accepts((cost(own) - cost(best)) / unit / temperature(rung)) ? own : best;
        }
        held[0] = best;
        for (int rung = held.length - 1; rung > 1; rung--) {
            Solution hotter = held[rung];
            if (accepts((cost(hotter) - cost(held[rung - 1]))
                    / unit
                    * (1 / temperature(rung - 1) - 1 / temperature(rung)))) {
                held[rung] = held[rung - 1];
                held[rung - 1] = hotter;
            }
        }
    }

    /** For a loss in units of the temperature. */
    private boolean accepts(double loss) {
        return random.nextDouble() < StrictMath.exp(-loss);
    }
}
