package dev.afp.pump;

import dev.afp.core.RelaxedPoint;
import dev.afp.core.Search;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;

/** The rung, the shape of moves and the core of a chain's next run. One that gains passes them on; else two are left to chance. */
final class RunSettings {
    /** The most changes in a move and the samples for each, by shape. A chain that seeks a first solution doubles both. */
    private static final int[] LINKS = {4, 2, 8, 4};

    private static final int[] SAMPLES = {6, 4, 6, 20};
    /** A core holds the columns whose reduced cost is above this share of the gap. */
    private static final double[] CORES = {Double.POSITIVE_INFINITY, 0.5, 0.06, 0.008};

    private static final int[] CHOICES = {Rung.LADDER.length, LINKS.length, CORES.length};

    private final Search search;
    private int[] current = new int[CHOICES.length];
    private int[] proven = current;

    RunSettings(Search search) {
        this.search = search;
    }

    void advance(boolean gained) {
        proven = gained ? current : proven;
        current = proven.clone();
        for (int k = 0; k < 2 && !gained; k++) {
            int which = search.random.nextInt(CHOICES.length);
            current[which] = search.random.nextInt(CHOICES[which]);
        }
    }

    /** Moves do not see switches, so those stay as the incumbent has them. */
    void load(Chain chain, double[] point) {
        Problem problem = search.problem;
        double[] incumbent = search.incumbent();
        Problem within = incumbent == null ? problem : problem.withControlsAs(incumbent);
        double[] lower = within.lower.clone();
        double[] upper = within.upper.clone();
        RelaxedPoint guide = search.pool.guide();
        if (guide != null && incumbent != null) {
            double limit = CORES[current[2]] * (search.objective() - problem.objective(guide.values()));
            for (int j : problem.integers) {
                if (Math.abs(guide.reducedCosts()[j]) > limit && Math.abs(guide.values()[j] - point[j]) < 0.01) {
                    lower[j] = Tolerances.clamp(Math.rint(point[j]), lower[j], upper[j]);
                    upper[j] = lower[j];
                }
            }
        }
        chain.seeks = incumbent == null;
        chain.rung = Rung.LADDER[current[0]];
        chain.links = (chain.seeks ? 2 : 1) * LINKS[current[1]];
        chain.samples = (chain.seeks ? 2 : 1) * SAMPLES[current[1]];
        chain.cutoff = search.cutoff();
        chain.load(point, lower, upper);
    }
}
