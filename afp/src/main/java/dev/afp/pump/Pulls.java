package dev.afp.pump;

import dev.afp.core.structure.Ranking;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Rng;

/**
 * The target of a projection, and how hard each column is pulled to it. Each column has a weight for either direction.
 * One that resists a pull gets more weight on it, until rounding the other way is the cheaper (Geißler, Morsi, Schewe
 * and Schmidt, 2017). That is how a small fraction of a fixed charge comes to be rounded up, or its flow to move away.
 */
final class Pulls {
    /** The share of its pull that a column keeps where both directions cost the same, so that it may go either way. */
    private static final double UNDECIDED = 0.05;

    final double[] target;
    final double[] pull;

    private final Problem problem;
    private final int[] held;
    private final Rng random;
    private final double[] down;
    private final double[] up;

    /** From 0 for a column that surely goes up to 1 for one that surely goes down; outside that if it is whole. */
    private final double[] leaning;

    Pulls(Problem problem, int[] held, Rng random) {
        this.problem = problem;
        this.held = held;
        this.random = random;
        target = new double[problem.columnCount];
        pull = new double[target.length];
        down = new double[target.length];
        up = new double[target.length];
        leaning = new double[target.length];
    }

    /** Forgets the weights. They start between 1 and 1 + noise. */
    void reset(double noise) {
        for (int j : held) {
            down[j] = 1 + noise * random.nextDouble();
            up[j] = down[j];
        }
    }

    /** Pulls to the whole point that is nearest, each column by a random share of the strength, and the less the more it must move. */
    void aimAt(double[] point, double strength) {
        System.arraycopy(point, 0, target, 0, target.length);
        for (int j : held) {
            target[j] = Math.rint(point[j]);
            pull[j] = 2 * strength * random.nextDouble() * (1 - 2 * Math.abs(point[j] - target[j]));
        }
    }

    /** Raises the weights that the point has resisted, by the factor 1 + least + a random share of the spread. */
    void stiffen(double[] x, double least, double spread) {
        for (int j : held) {
            if (Math.abs(x[j] - target[j]) > Tolerances.INTEGRALITY) {
                (x[j] > target[j] ? down : up)[j] *= 1 + least + spread * random.nextDouble();
            }
        }
    }

    /** Rounds each column the way that its weights make the cheaper. */
    void round(double[] x) {
        System.arraycopy(x, 0, target, 0, target.length);
        for (int j : held) {
            round(j, x[j]);
        }
    }

    private void round(int j, double value) {
        if (Tolerances.isIntegral(value)) {
            target[j] = Math.rint(value);
            leaning[j] = target[j] > problem.lower[j] ? -1 : 2;
        } else {
            double toUpper = up[j] * (Math.ceil(value) - value);
            leaning[j] = toUpper / (toUpper + down[j] * (value - Math.floor(value)));
            target[j] = leaning[j] < 0.5 ? Math.ceil(value) : Math.floor(value);
        }
        target[j] = Tolerances.clamp(target[j], problem.lower[j], problem.upper[j]);
    }

    /** The held columns, those first whose target implies the most and is the surest. */
    int[] order() {
        int[] order = held.clone();
        Ranking.sort(order, order.length, leaning);
        return order;
    }

    /** Sets the pulls. Unless they are {@code firm}, they fade for the columns that hardly lean either way. */
    void weigh(double[] x, double strength, boolean firm) {
        for (int j : held) {
            double share = firm ? 1 : Tolerances.clamp(Math.abs(2 * leaning[j] - 1), UNDECIDED, 1);
            pull[j] = strength * share * (target[j] < x[j] || target[j] <= problem.lower[j] ? down : up)[j];
        }
    }
}
