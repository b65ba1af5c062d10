package dev.afp.pump;

import dev.afp.core.RootSolution;
import dev.afp.lp.state.Outcome;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;

/** Minimises cᵀx + Σ pull·|x − target| on the root's LP with its cuts, within a {@link Core}, each time from the last basis. */
final class WeightedProjection {
    final RootSolution root;

    private final DistanceLp distance;
    private final int[] held;
    private final Core core;
    private final Rng random;
    private boolean moved = true;

    /** Only the {@code held} columns are pulled. */
    WeightedProjection(RootSolution root, int[] held, Budget budget, Rng random) {
        this.random = random;
        this.root = root;
        this.held = held;
        distance = new DistanceLp(root.problem(), held, budget);
        core = new Core(root, held, distance.lp, budget);
        reset();
    }

    /** Goes back to the root's basis, on a new core. */
    void reset() {
        if (moved) {
            moved = false;
            core.renew(random);
            distance.startFrom(root.basis());
        }
    }

    /** Sets the next projection. Its costs are scaled so that the strongest pull is 1. */
    void aim(double[] target, double[] pull) {
        moved = true;
        core.admit(target);
        double strongest = 0;
        for (int j : held) {
            strongest = Math.max(strongest, pull[j]);
        }
        double scale = strongest > 0 ? 1 / strongest : 1;
        distance.weigh(scale);
        for (int j : held) {
            distance.attract(j, target[j], scale * pull[j]);
        }
        distance.lp.setCosts(distance.costs);
    }

    /** Works on the projection, and writes it once it is optimal. After {@link Outcome#LIMIT} the next call goes on. */
    Outcome advance(double[] x) {
        Outcome outcome = distance.lp.solve();
        if (outcome == Outcome.OPTIMAL) {
            distance.lp.values(x);
        }
        return outcome;
    }
}
