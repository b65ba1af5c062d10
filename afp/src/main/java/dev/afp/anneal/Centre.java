package dev.afp.anneal;

import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Rng;
import org.jspecify.annotations.Nullable;

/**
 * The solution that runs start from. It is each new incumbent, and moves to where a run ends by the Metropolis rule, so it
 * may be worse than the incumbent.
 */
final class Centre {
    /** The α at which a usual rise is accepted with probability p_h^(1/α). */
    private static final double ALPHA = 0.1;

    /** The factor by which the tether tightens after a run that went too far, and else slackens. */
    private static final double TETHER_STEP = 1.4;

    private final Problem problem;
    private final double acceptance;
    private double @Nullable [] point;
    private double @Nullable [] followed;
    private double usualRise;
    private double tether = 1;

    /** With an {@code acceptance} p_h of 0, it never moves to a worse point. */
    Centre(Problem problem, double acceptance) {
        this.problem = problem;
        this.acceptance = acceptance;
    }

    /** Null without an incumbent. */
    double @Nullable [] point(double @Nullable [] incumbent) {
        if (incumbent != followed) {
            followed = incumbent;
            point = incumbent;
        }
        return point;
    }

    /** The pull towards it, as a share of that at which the relaxation's optimum would be as good. */
    double tether() {
        return tether;
    }

    void adjustTether(boolean wentTooFar) {
        tether = Tolerances.clamp(wentTooFar ? tether * TETHER_STEP : tether / TETHER_STEP, 1e-3, 1e3);
    }

    /** Only the rises of runs that {@code startedHere} set the scale of the temperature. */
    void consider(double[] solution, boolean startedHere, Rng random) {
        if (point == null) {
            return;
        }
        double rise = problem.objective(solution) - problem.objective(point);
        if (rise > 0 && startedHere) {
            usualRise = usualRise == 0 ? rise : Math.sqrt(usualRise * rise);
        }
        double allowed = acceptance == 0
                ? 0
                : ALPHA * usualRise * StrictMath.log(1 - random.nextDouble()) / StrictMath.log(acceptance);
        point = rise <= allowed ? solution : point;
    }
}
