package dev.afp.bench.score;

import dev.afp.bench.support.Means;
import java.util.Comparator;
import java.util.List;

/**
 * What a solver did on a model.
 *
 * @param points the time and the objective of each solution
 * @param bound its final bound; NaN if it has none, or does not tell
 * @param seconds when it ended; 0 if that is not known
 */
public record History(String status, List<double[]> points, double bound, double seconds) {
    private static final double NO_SOLUTION = 2;

    /** Berthold's primal gap; an objective within 1e-6 of the best counts as the best. */
    public static double primalGap(double objective, double best) {
        if (Means.agree(objective, best, 1e-6)) {
            return 0;
        }
        return objective * best < 0 ? 1 : Math.abs(objective - best) / Math.max(Math.abs(objective), Math.abs(best));
    }

    /** The least primal gap up to a time; 2 without a solution. */
    public double gapAt(double seconds, double best) {
        return points.stream()
                .filter(point -> point[0] <= seconds)
                .mapToDouble(point -> primalGap(point[1], best))
                .min()
                .orElse(NO_SOLUTION);
    }

    /** The mean of the primal gap over the time limit. */
    public double integral(double limit, double best) {
        double area = 0;
        double since = 0;
        double gap = NO_SOLUTION;
        for (double[] point : points.stream()
                .sorted(Comparator.comparingDouble(each -> each[0]))
                .toList()) {
            if (point[0] <= limit) {
                area += gap * (point[0] - since);
                since = point[0];
                gap = Math.min(gap, primalGap(point[1], best));
            }
        }
        return (area + gap * (limit - since)) / limit;
    }

    /** The gap between its last solution and its bound; infinity without either. */
    public double provedGap() {
        double gap = points.stream()
                .mapToDouble(point -> Math.abs(point[1] - bound) / Math.max(Math.abs(point[1]), Double.MIN_NORMAL))
                .min()
                .orElse(Double.NaN);
        return Double.isNaN(gap) ? Double.POSITIVE_INFINITY : gap;
    }

    public double firstSeconds() {
        return points.stream().mapToDouble(point -> point[0]).min().orElse(Double.POSITIVE_INFINITY);
    }

    public boolean isProved() {
        return status.equals("optimal") || status.equals("infeasible");
    }

    /** The time to its verdict, or NaN for a saved run that does not have it. */
    public double proofSeconds(double limit) {
        return seconds > 0 ? Math.min(seconds, limit) : Double.NaN;
    }
}
